//! Two sides derive the same secret. Nothing here authenticates them: a protocol must.

use doubleodd_schemes::Error;
use doubleodd_schemes::jq255e::ExchangeKey;
use getrandom::SysRng;
use getrandom::rand_core::UnwrapErr;

fn main() -> Result<(), Error> {
    let rng = &mut UnwrapErr(SysRng);
    let (client, server) = (ExchangeKey::generate(rng), ExchangeKey::generate(rng));

    let at_client = client.diffie_hellman(&server.public_key().to_bytes())?;
    let at_server = server.diffie_hellman(&client.public_key().to_bytes())?;
    assert_eq!(at_client.as_bytes(), at_server.as_bytes());
    println!("{} and {} share a secret", client.public_key(), server.public_key());

    assert_eq!(client.diffie_hellman(&[0; 32]).err(), Some(Error::NeutralKey));
    Ok(())
}
