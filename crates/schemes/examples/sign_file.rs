//! `sign_file FILE` signs a file of any size with a new key. `sign_file FILE KEY SIGNATURE` verifies.

use std::error::Error;
use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::process::ExitCode;

use blake2::{Blake2s256, Digest};
use doubleodd_schemes::Message;
use doubleodd_schemes::jq255s::{SigningKey, VerifyingKey};
use getrandom::SysRng;

const USAGE: &str = "usage: sign_file FILE [KEY SIGNATURE]";

fn read(path: &Path) -> io::Result<Message<'static>> {
    let (mut file, mut hasher, mut buffer) = (File::open(path)?, Blake2s256::new(), [0; 8192]);
    loop {
        match file.read(&mut buffer)? {
            0 => return Ok(Message::from_digest(hasher)),
            length => hasher.update(&buffer[..length]),
        }
    }
}

fn digest(path: &Path) -> Result<Message<'static>, String> {
    read(path).map_err(|cause| format!("{}: {cause}", path.display()))
}

fn run(arguments: &[OsString]) -> Result<(), Box<dyn Error>> {
    match arguments {
        _ if arguments.iter().any(|word| word == "--help" || word == "-h") => println!("{USAGE}"),
        [path] => {
            let key = SigningKey::try_generate(&mut SysRng).map_err(|cause| cause.to_string())?;
            println!("{} {}", key.verifying_key(), key.sign_message(digest(path.as_ref())?));
        }
        [path, key, signature] => {
            let key: VerifyingKey =
                key.to_string_lossy().parse().map_err(|cause| format!("bad key: {cause}"))?;
            let signature = signature
                .to_string_lossy()
                .parse()
                .map_err(|cause| format!("bad signature: {cause}"))?;
            key.verify_message(digest(path.as_ref())?, &signature)?;
            println!("valid");
        }
        _ => return Err(USAGE.into()),
    }
    Ok(())
}

fn main() -> ExitCode {
    run(&Vec::from_iter(std::env::args_os().skip(1)))
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
