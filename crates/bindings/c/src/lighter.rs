//! The Lighter exchange's keys, hashes and signatures.

use doubleodd_schemes::lighter::{MessageHash, Signature, SigningKey, VerifyingKey};
use doubleodd_schemes::rand_core::{TryCryptoRng, TryRng, utils};

use crate::keys::Key;
use crate::pointer::{In, Out};
use crate::status::{Status, guarded};
use crate::verdicts::{verdicts, write_verdicts};

define_symbol!("lighter");

/// The caller's random bytes, as a generator that runs out.
struct Supplied<'a>(&'a [u8]);

impl TryRng for Supplied<'_> {
    type Error = std::fmt::Error;

    fn try_next_u32(&mut self) -> Result<u32, Self::Error> {
        utils::next_word_via_fill(self)
    }

    fn try_next_u64(&mut self) -> Result<u64, Self::Error> {
        utils::next_word_via_fill(self)
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Self::Error> {
        bytes.copy_from_slice(self.0.split_off(..bytes.len()).ok_or(std::fmt::Error)?);
        Ok(())
    }
}

impl TryCryptoRng for Supplied<'_> {}

#[unsafe(export_name = symbol!("signing_key_generate"))]
extern "C" fn signing_key_generate(key: Out<Key<SigningKey>>, random: In<[u8; 64]>) -> Status {
    guarded(|| {
        let made = SigningKey::try_generate(&mut Supplied(random.get()?));
        key.store(made.as_ref().or(Err(Status::InternalError))?)
    })
}

#[unsafe(export_name = symbol!("signing_key_from_bytes"))]
extern "C" fn signing_key_from_bytes(key: Out<Key<SigningKey>>, secret: In<[u8; 40]>) -> Status {
    guarded(|| key.store_decoded(&SigningKey::from_bytes(secret.get()?)))
}

#[unsafe(export_name = symbol!("signing_key_to_bytes"))]
extern "C" fn signing_key_to_bytes(secret: Out<[u8; 40]>, key: In<Key<SigningKey>>) -> Status {
    guarded(|| secret.set_secret(&mut key.key()?.to_bytes()))
}

#[unsafe(export_name = symbol!("signing_key_verifying_key"))]
extern "C" fn signing_key_verifying_key(public: Out<[u8; 40]>, key: In<Key<SigningKey>>) -> Status {
    guarded(|| public.set(key.key()?.verifying_key().as_bytes()))
}

#[unsafe(export_name = symbol!("signing_key_wipe"))]
extern "C" fn signing_key_wipe(key: Out<Key<SigningKey>>) -> Status {
    guarded(|| key.wipe(1))
}

#[unsafe(export_name = symbol!("hash_from_elements"))]
extern "C" fn hash_from_elements(hash: Out<[u8; 40]>, elements: In<u64>, count: usize) -> Status {
    guarded(|| hash.set(&MessageHash::from_elements(elements.slice(count)?)?.to_bytes()))
}

#[unsafe(export_name = symbol!("hash_from_elements_reduced"))]
extern "C" fn hash_from_elements_reduced(
    hash: Out<[u8; 40]>,
    elements: In<u64>,
    count: usize,
) -> Status {
    guarded(|| hash.set(&MessageHash::from_elements_reduced(elements.slice(count)?).to_bytes()))
}

#[unsafe(export_name = symbol!("hash_to_elements"))]
extern "C" fn hash_to_elements(elements: Out<[u64; 5]>, hash: In<[u8; 40]>) -> Status {
    guarded(|| elements.set(&MessageHash::from_bytes(hash.get()?)?.to_elements()))
}

#[unsafe(export_name = symbol!("sign_hash"))]
extern "C" fn sign_hash(
    signature: Out<[u8; 80]>,
    key: In<Key<SigningKey>>,
    hash: In<[u8; 40]>,
) -> Status {
    guarded(|| {
        signature.set(&key.key()?.sign_hash(&MessageHash::from_bytes(hash.get()?)?).to_bytes())
    })
}

#[unsafe(export_name = symbol!("verify_hash"))]
extern "C" fn verify_hash(
    key: In<Key<VerifyingKey>>,
    hash: In<[u8; 40]>,
    signature: In<[u8; 80]>,
) -> Status {
    guarded(|| {
        let (key, hash) = (key.key()?, MessageHash::from_bytes(hash.get()?)?);
        let signature =
            Signature::from_bytes(signature.get()?).or(Err(Status::InvalidSignature))?;
        Ok(key.verify_hash(&hash, &signature)?)
    })
}

#[unsafe(export_name = symbol!("verify_batch"))]
extern "C" fn verify_batch(
    outputs: Out<u8>,
    keys: In<[u8; 40]>,
    hashes: In<[u8; 40]>,
    signatures: In<[u8; 80]>,
    count: usize,
) -> Status {
    guarded(|| {
        let (keys, hashes, signatures) =
            (keys.slice(count)?, hashes.slice(count)?, signatures.slice(count)?);
        let item = |i: usize| {
            let hash = MessageHash::from_bytes(&hashes[i])?;
            let decoded = VerifyingKey::from_bytes(&keys[i])
                .ok()
                .zip(Signature::from_bytes(&signatures[i]).ok());
            Ok(decoded.map(|(key, signature)| (key, hash, signature)))
        };
        write_verdicts(&outputs, &verdicts(count, item, VerifyingKey::verify_batch)?)
    })
}

#[unsafe(export_name = symbol!("verifying_key_from_bytes"))]
extern "C" fn verifying_key_from_bytes(
    key: Out<Key<VerifyingKey>>,
    public: In<[u8; 40]>,
) -> Status {
    guarded(|| key.store_decoded(&VerifyingKey::from_bytes(public.get()?)))
}
