//! Signs an authentication token and a new order for the Lighter exchange. It uses no network.
//!
//! `LIGHTER_KEY=0x… cargo run --release -p doubleodd-schemes --features lighter --example lighter`
//!
//! The two layouts are examples. The exchange changes them, so take them from its documentation.

use std::process::ExitCode;
use std::time::{SystemTime, UNIX_EPOCH};

use doubleodd_schemes::lighter::{MessageHash, SigningKey};
use doubleodd_schemes::zeroize::Zeroizing;

const ACCOUNT: u64 = 12345;
const KEY_INDEX: u64 = 5;

/// H of the text as little-endian words, the last padded with zeros.
fn hash_text(text: &str) -> Result<MessageHash, doubleodd_schemes::Error> {
    let word = |chunk: &[u8]| chunk.iter().rfold(0, |word, &byte| word << 8 | u64::from(byte));
    MessageHash::from_elements(&Vec::from_iter(text.as_bytes().chunks(8).map(word)))
}

fn run() -> Result<(), Box<dyn std::error::Error>> {
    // This wipes our copy of the text. The environment keeps its own.
    let text = std::env::var("LIGHTER_KEY").map(Zeroizing::new);
    let key: SigningKey = text.map_err(|_| "set LIGHTER_KEY to a key in hexadecimal")?.parse()?;
    println!("public key: 0x{}", key.verifying_key());

    let now = SystemTime::now().duration_since(UNIX_EPOCH)?.as_secs();
    let token = format!("{}:{ACCOUNT}:{KEY_INDEX}", now + 600);
    println!("token: {token}:{}", key.sign_hash(&hash_text(&token)?));

    let order = MessageHash::from_elements(&[
        300,                   // chain id
        14,                    // type: a new order
        0,                     // nonce
        (now + 600) * 1000,    // expiry of the transaction
        ACCOUNT,               // account
        KEY_INDEX,             // key index
        0,                     // market
        123,                   // client's order index
        1000,                  // base amount
        405_000,               // price
        1,                     // is-ask
        0,                     // order type
        1,                     // time in force
        0,                     // reduce-only
        0,                     // trigger price
        (now + 86_400) * 1000, // expiry of the order
    ])?;
    let signature = key.sign_hash(&order);
    key.verifying_key().verify_hash(&order, &signature)?;
    println!("order hash: {order}\norder signature: {signature}");
    Ok(())
}

fn main() -> ExitCode {
    run().map_or_else(
        |error| {
            eprintln!("{error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
