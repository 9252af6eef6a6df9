//! The Rust party of the test among four languages: see `crates/bindings/tests/test_languages.py`.

use doubleodd_schemes::jq255e::{ExchangeKey, SigningKey, VerifyingKey, default_message};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<_> = std::env::args().skip(1).map(hex::decode).collect::<Result<_, _>>()?;
    let [seed, peer @ ..] = &arguments[..] else { return Err("no seed".into()) };
    let seed = seed[..].try_into()?;
    let (signing, exchange) = (SigningKey::from_seed(seed), ExchangeKey::from_seed(seed));
    if let [key, share, signature] = peer {
        let key = VerifyingKey::try_from(&key[..])?;
        key.verify_message(default_message(share), &signature[..].try_into()?)?;
        println!("{}", hex::encode(exchange.diffie_hellman(share[..].try_into()?)?.as_bytes()));
    } else {
        let share = exchange.public_key();
        let signature = signing.sign_message(default_message(share.as_bytes()));
        println!("{} {share} {signature}", signing.verifying_key());
    }
    Ok(())
}
