//! `sign_file FILE` signs a file of any size with a new key. `sign_file FILE KEY SIGNATURE` verifies.

use std::error::Error;
use std::fs::File;
use std::io::{self, Read};
use std::process::ExitCode;

use blake2::{Blake2s256, Digest};
use doubleodd_schemes::Message;
use doubleodd_schemes::jq255s::{SigningKey, VerifyingKey};
use getrandom::SysRng;
use getrandom::rand_core::UnwrapErr;

fn digest(path: &str) -> io::Result<Message<'static>> {
    let (mut file, mut hasher, mut buffer) = (File::open(path)?, Blake2s256::new(), [0; 8192]);
    loop {
        match file.read(&mut buffer)? {
            0 => return Ok(Message::from_digest(hasher)),
            length => hasher.update(&buffer[..length]),
        }
    }
}

fn run(arguments: &[String]) -> Result<(), Box<dyn Error>> {
    match arguments {
        [path] => {
            let key = SigningKey::generate(&mut UnwrapErr(SysRng));
            println!("{} {}", key.verifying_key(), key.sign_message(digest(path)?));
        }
        [path, key, signature] => {
            key.parse::<VerifyingKey>()?.verify_message(digest(path)?, &signature.parse()?)?;
            println!("valid");
        }
        _ => return Err("usage: sign_file FILE [KEY SIGNATURE]".into()),
    }
    Ok(())
}

fn main() -> ExitCode {
    let arguments = std::env::args_os().skip(1).map(|text| text.to_string_lossy().into_owned());
    run(&arguments.collect::<Vec<_>>())
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
