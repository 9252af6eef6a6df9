//! A suite's signatures, key exchange and hash to the group.

use std::ffi::c_int;

use doubleodd_schemes::Message;

use super::rust::{self, ExchangeKey, Point, Signature, SigningKey, VerifyingKey};
use crate::keys::Key;
use crate::message::DEFAULT;
use crate::pointer::{In, Out};
use crate::status::{Result, Status, guarded};
use crate::verdicts::{verdicts, write_verdicts};

type SignatureBytes = [u8; encoded_length(Signature::to_bytes)];

const fn encoded_length<const N: usize>(_: fn(&Signature) -> [u8; N]) -> usize {
    N
}

fn message(kind: c_int, data: &[u8]) -> Result<Message<'_>> {
    crate::message::message(kind, data, rust::default_message)
}

#[unsafe(export_name = symbol!("signing_key_from_seed"))]
extern "C" fn signing_key_from_seed(key: Out<Key<SigningKey>>, seed: In<[u8; 32]>) -> Status {
    guarded(|| key.store(&SigningKey::from_seed(seed.get()?)))
}

#[unsafe(export_name = symbol!("signing_key_from_bytes"))]
extern "C" fn signing_key_from_bytes(key: Out<Key<SigningKey>>, secret: In<[u8; 32]>) -> Status {
    guarded(|| key.store_decoded(&SigningKey::from_bytes(secret.get()?)))
}

#[unsafe(export_name = symbol!("signing_key_to_bytes"))]
extern "C" fn signing_key_to_bytes(secret: Out<[u8; 32]>, key: In<Key<SigningKey>>) -> Status {
    guarded(|| secret.set_secret(&mut key.key()?.to_bytes()))
}

#[unsafe(export_name = symbol!("signing_key_verifying_key"))]
extern "C" fn signing_key_verifying_key(public: Out<[u8; 32]>, key: In<Key<SigningKey>>) -> Status {
    guarded(|| public.set(key.key()?.verifying_key().as_bytes()))
}

#[unsafe(export_name = symbol!("signing_key_wipe"))]
extern "C" fn signing_key_wipe(key: Out<Key<SigningKey>>) -> Status {
    guarded(|| key.wipe(1))
}

#[unsafe(export_name = symbol!("verifying_key_from_bytes"))]
extern "C" fn verifying_key_from_bytes(
    key: Out<Key<VerifyingKey>>,
    public: In<[u8; 32]>,
) -> Status {
    guarded(|| key.store_decoded(&VerifyingKey::from_bytes(public.get()?)))
}

#[unsafe(export_name = symbol!("sign"))]
extern "C" fn sign(
    signature: Out<SignatureBytes>,
    key: In<Key<SigningKey>>,
    data: In<u8>,
    length: usize,
) -> Status {
    guarded(|| {
        signature.set(&key.key()?.sign_message(message(DEFAULT, data.slice(length)?)?).to_bytes())
    })
}

#[unsafe(export_name = symbol!("sign_message"))]
extern "C" fn sign_message(
    signature: Out<SignatureBytes>,
    key: In<Key<SigningKey>>,
    kind: c_int,
    data: In<u8>,
    length: usize,
    seed: In<u8>,
    seed_length: usize,
) -> Status {
    guarded(|| {
        let (key, seed) = (key.key()?, seed.slice(seed_length)?);
        signature
            .set(&key.sign_message_with_seed(message(kind, data.slice(length)?)?, seed).to_bytes())
    })
}

#[unsafe(export_name = symbol!("verify"))]
extern "C" fn verify(
    public: In<[u8; 32]>,
    data: In<u8>,
    length: usize,
    signature: In<SignatureBytes>,
) -> Status {
    guarded(|| {
        check(
            &VerifyingKey::from_bytes(public.get()?)?,
            message(DEFAULT, data.slice(length)?)?,
            signature.get()?,
        )
    })
}

#[unsafe(export_name = symbol!("verify_message"))]
extern "C" fn verify_message(
    key: In<Key<VerifyingKey>>,
    kind: c_int,
    data: In<u8>,
    length: usize,
    signature: In<SignatureBytes>,
) -> Status {
    guarded(|| check(key.key()?, message(kind, data.slice(length)?)?, signature.get()?))
}

fn check(key: &VerifyingKey, message: Message, signature: &SignatureBytes) -> Result {
    let signature = Signature::from_bytes(signature).or(Err(Status::InvalidSignature))?;
    Ok(key.verify_message(message, &signature)?)
}

#[unsafe(export_name = symbol!("verify_batch"))]
extern "C" fn verify_batch(
    outputs: Out<u8>,
    keys: In<[u8; 32]>,
    kind: c_int,
    data: In<In<u8>>,
    lengths: In<usize>,
    signatures: In<SignatureBytes>,
    count: usize,
) -> Status {
    guarded(|| {
        let (keys, signatures) = (keys.slice(count)?, signatures.slice(count)?);
        let data = data.strings(&lengths, count)?;
        let item = |i: usize| {
            let message = message(kind, data[i])?;
            let decoded = VerifyingKey::from_bytes(&keys[i])
                .ok()
                .zip(Signature::from_bytes(&signatures[i]).ok());
            Ok(decoded.map(|(key, signature)| (key, message, signature)))
        };
        write_verdicts(&outputs, &verdicts(count, item, VerifyingKey::verify_batch)?)
    })
}

#[unsafe(export_name = symbol!("exchange_key_from_seed"))]
extern "C" fn exchange_key_from_seed(key: Out<Key<ExchangeKey>>, seed: In<[u8; 32]>) -> Status {
    guarded(|| key.store(&ExchangeKey::from_seed(seed.get()?)))
}

#[unsafe(export_name = symbol!("exchange_key_from_bytes"))]
extern "C" fn exchange_key_from_bytes(key: Out<Key<ExchangeKey>>, secret: In<[u8; 32]>) -> Status {
    guarded(|| key.store_decoded(&ExchangeKey::from_bytes(secret.get()?)))
}

#[unsafe(export_name = symbol!("exchange_key_to_bytes"))]
extern "C" fn exchange_key_to_bytes(secret: Out<[u8; 32]>, key: In<Key<ExchangeKey>>) -> Status {
    guarded(|| secret.set_secret(&mut key.key()?.to_bytes()))
}

#[unsafe(export_name = symbol!("exchange_key_public_key"))]
extern "C" fn exchange_key_public_key(public: Out<[u8; 32]>, key: In<Key<ExchangeKey>>) -> Status {
    guarded(|| public.set(key.key()?.public_key().as_bytes()))
}

#[unsafe(export_name = symbol!("exchange_key_wipe"))]
extern "C" fn exchange_key_wipe(key: Out<Key<ExchangeKey>>) -> Status {
    guarded(|| key.wipe(1))
}

#[unsafe(export_name = symbol!("diffie_hellman"))]
extern "C" fn diffie_hellman(
    shared: Out<[u8; 32]>,
    key: In<Key<ExchangeKey>>,
    peer: In<[u8; 32]>,
) -> Status {
    guarded(|| {
        // Borrowed, the secret never moves, and its drop wipes our only copy.
        let secret = key.key()?.diffie_hellman(peer.get()?);
        shared.set(secret.as_ref().map_err(|&error| error)?.as_bytes())
    })
}

#[unsafe(export_name = symbol!("hash_to_group"))]
extern "C" fn hash_to_group(point: Out<Point>, kind: c_int, data: In<u8>, length: usize) -> Status {
    guarded(|| {
        let message =
            crate::message::message(kind, data.slice(length)?, |data| Message::raw(data))?;
        point.set(&rust::hash_to_group(message))
    })
}
