//! Poseidon2, and the signatures.

use doubleodd_field::Backend;
use doubleodd_field_goldilocks::Goldilocks5;
use doubleodd_field_goldilocks::internal::P;
use doubleodd_schemes::lighter::{
    MessageHash, Point, Scalar, Signature, SigningKey, SigningKeyOn, VerifyingKey, VerifyingKeyOn,
};
use doubleodd_schemes::testing::permute;
use doubleodd_schemes::{DecodeError, Error};
use doubleodd_test_vectors::own::cases;
use doubleodd_test_vectors::seeded;

use crate::{bytes, decoded, list, public, words};

on_every_backend!(own_vectors, batches_give_each_verdict);

const NON_CANONICAL: Error = Error::Decode(DecodeError::NonCanonical);

/// The library's H gives five elements. The public vectors also ask for other numbers.
fn sponge(input: &[u64], outputs: usize) -> Vec<u64> {
    let (mut state, mut output) = ([0; 12], Vec::new());
    for block in input.chunks(8) {
        state[..block.len()].copy_from_slice(block);
        permute(&mut state);
    }
    while output.len() < outputs {
        output.extend(&state[..8.min(outputs - output.len())]);
        permute(&mut state);
    }
    output
}

#[test]
fn public_hashes() {
    let Some(vectors) = public("signing_hash_poseidon2_vectors") else { return };
    let field = |value| words(&bytes(value));
    for case in list(&vectors["permute"]) {
        let mut state = field(&case["input"]).try_into().unwrap();
        permute(&mut state);
        assert_eq!(state[..], field(&case["output"]));
    }
    for case in list(&vectors["sponge"]) {
        let outputs = case["num_outputs"].as_u64().unwrap() as usize;
        assert_eq!(sponge(&field(&case["input"]), outputs), field(&case["output"]));
    }
    for case in list(&vectors["hash_to_quintic"]) {
        assert_eq!(
            MessageHash::from_elements(&field(&case["input"])),
            Ok(decoded(&case["output"]))
        );
    }
    for case in list(&vectors["hash_n_to_one"]) {
        let pair = |left: Vec<u64>, right| sponge(&[left, right].concat(), 4);
        assert_eq!(
            list(&case["inputs"]).iter().map(field).reduce(pair),
            Some(field(&case["output"]))
        );
    }
}

fn own_vectors<B: Backend<Goldilocks5>>() {
    for case in cases("ecgfp5", "hash") {
        assert_eq!(MessageHash::from_elements(&words(&case.bytes(0))), Ok(case.decoded(1)));
    }
    for case in cases("ecgfp5", "sign") {
        let (key, hash, signature) =
            (case.decoded::<SigningKeyOn<B>>(0), case.decoded(2), case.decoded(3));
        assert_eq!((key.verifying_key(), key.sign_hash(&hash)), (case.decoded(1), signature));
        assert_eq!(key.verifying_key().verify_hash(&hash, &signature), Ok(()));
    }
}

/// No function takes a nonce, so each case's k is checked against its signature's equations.
#[test]
fn public_signatures() {
    let Some(vectors) = public("signing_schnorr_vectors") else { return };
    for case in list(&vectors["keygen"]) {
        assert_eq!(decoded::<SigningKey>(&case["sk"]).verifying_key(), decoded(&case["pk"]));
    }
    for case in list(&vectors["sign"]) {
        let (key, hash): (SigningKey, MessageHash) =
            (decoded(&case["sk"]), decoded(&case["hashed_msg"]));
        assert_eq!(key.verifying_key().verify_hash(&hash, &decoded(&case["sig"])), Ok(()));
        assert_eq!(with_nonce(&key, &hash, decoded(&case["k"])), decoded(&case["sig"]));
    }
}

fn with_nonce(key: &SigningKey, hash: &MessageHash, k: Scalar) -> Signature {
    let elements = words(&[Point::mul_base(&k).to_bytes(), hash.to_bytes()].concat());
    let e = Scalar::from_bytes_reduced(&MessageHash::from_elements(&elements).unwrap().to_bytes());
    let s = k - e * Scalar::from_bytes(&key.to_bytes()).unwrap();
    [s.to_bytes(), e.to_bytes()].as_flattened().try_into().unwrap()
}

#[test]
fn public_tokens_and_transactions() {
    let Some(tokens) = public("signing_auth_token_oracle") else { return };
    for case in list(&tokens) {
        let (text, signature) = case["token"].as_str().unwrap().rsplit_once(':').unwrap();
        assert_eq!(
            text,
            format!("{}:{}:{}", case["deadline"], case["account_index"], case["api_key_index"])
        );
        let padded = [text.as_bytes(), &[0; 7]].concat();
        let hash = MessageHash::from_elements(&words(&padded)).unwrap();
        let key = decoded::<SigningKey>(&case["sk"]).verifying_key();
        assert_eq!(key.verify_hash(&hash, &signature.parse().unwrap()), Ok(()));
    }

    let mut orders = 0;
    for case in list(&public("signing_tx_oracle").unwrap()) {
        let (key, hash) =
            (decoded::<SigningKey>(&case["sk"]).verifying_key(), decoded(&case["tx_hash"]));
        assert_eq!(key.verify_hash(&hash, &decoded(&case["sig"])), Ok(()));
        if case["kind"] == "create_order" && case["fields"]["integrator_account_index"] == 0 {
            let names = "chain_id tx_type nonce expired_at account_index api_key_index market_index \
                client_order_index base_amount price is_ask order_type time_in_force reduce_only \
                trigger_price order_expiry";
            let number = |name| {
                let value = case.get(name).unwrap_or(&case["fields"][name]);
                value.as_u64().or(value.as_bool().map(u64::from)).unwrap()
            };
            let elements = Vec::from_iter(names.split(' ').map(number));
            assert_eq!(MessageHash::from_elements(&elements), Ok(hash));
            orders += 1;
        }
    }
    assert!(orders > 0);
}

#[test]
fn the_nonce_is_hashed_from_the_key_the_hash_and_the_seed() {
    use blake2::{Blake2b512, Digest};
    let (key, hash) =
        (SigningKey::generate(&mut seeded(1)), MessageHash::from_elements(&[7]).unwrap());
    let nonce = |seed: &[u8]| {
        let input =
            [&b"ecgfp5-lighter-nonce:"[..], &key.to_bytes(), &hash.to_bytes(), seed].concat();
        Scalar::from_bytes_reduced(&Blake2b512::digest(input))
    };
    let seed: [u8; 32] = doubleodd_test_vectors::random_bytes(&mut seeded(2));
    assert_eq!(key.sign_hash(&hash), with_nonce(&key, &hash, nonce(&[])));
    assert_eq!(
        key.sign_hash_with_rng(&hash, &mut seeded(2)),
        with_nonce(&key, &hash, nonce(&seed))
    );
    assert_eq!(SigningKey::try_generate(&mut seeded(1)), Ok(key));
}

fn batches_give_each_verdict<B: Backend<Goldilocks5>>() {
    const N: usize = 35;
    let rng = &mut seeded(3);
    let signers: [_; N] = std::array::from_fn(|_| SigningKeyOn::<B>::generate(rng));
    let hashes: [_; N] =
        std::array::from_fn(|i| MessageHash::from_elements(&[i as u64 + 1]).unwrap());
    let mut keys = signers.each_ref().map(SigningKeyOn::verifying_key);
    let mut signatures: [_; N] = std::array::from_fn(|i| signers[i].sign_hash(&hashes[i]));
    let mut verdicts = [false; N];
    assert_eq!(VerifyingKeyOn::verify_batch(&keys, &hashes, &signatures, &mut verdicts), Ok(()));
    assert_eq!(VerifyingKeyOn::<B>::verify_batch(&[], &[], &[], &mut []), Ok(()));

    (keys[2], signatures[17]) = (keys[3], signers[17].sign_hash(&hashes[0]));
    signatures[34] = Signature::from_bytes(&[0; 80]).unwrap();
    let outcome = VerifyingKeyOn::verify_batch(&keys[1..], &hashes, &signatures, &mut verdicts);
    assert_eq!((outcome, verdicts), (Err(Error::LengthMismatch), [true; N]));
    let outcome = VerifyingKeyOn::verify_batch(&keys, &hashes, &signatures, &mut verdicts);
    assert_eq!(outcome, Err(Error::InvalidSignature));
    for i in 0..N {
        let alone = keys[i].verify_hash(&hashes[i], &signatures[i]).is_ok();
        let prepared = keys[i].prepare().verify_hash(&hashes[i], &signatures[i]).is_ok();
        assert_eq!([verdicts[i], alone, prepared], [![2, 17, 34].contains(&i); 3], "{i}");
    }
    assert!(size_of_val(&keys[0].prepare()) <= 96 << 10);
}

#[test]
fn bad_input_names_its_cause() {
    assert_eq!(MessageHash::from_elements(&[1, P]), Err(NON_CANONICAL));
    assert_eq!(MessageHash::from_elements(&[]).unwrap().to_bytes(), [0; 40]);
    assert!(MessageHash::from_elements(&[P - 1; 17]).is_ok());
    for case in cases("ecgfp5", "decode") {
        let expected = match case.text(0) {
            "valid" if case.bytes(1) == [0; 40] => Some(Error::NeutralKey),
            "valid" => None,
            "non-canonical" => Some(NON_CANONICAL),
            _ => Some(DecodeError::NotInGroup.into()),
        };
        assert_eq!(VerifyingKey::from_bytes(&case.decoded(1)).err(), expected);
        assert_eq!(
            MessageHash::from_bytes(&case.decoded(1)).err(),
            expected.filter(|e| *e == NON_CANONICAL)
        );
    }
    for case in cases("ecgfp5", "scalar") {
        let expected = (case.text(0) != "valid").then_some(NON_CANONICAL);
        assert_eq!(SigningKey::from_bytes(&case.decoded(1)).err(), expected);
        for halves in [[case.decoded(1), [0; 40]], [[0; 40], case.decoded(1)]] {
            assert_eq!(Signature::try_from(halves.as_flattened()).err(), expected);
        }
    }
    assert_eq!(SigningKey::from_bytes(&[0; 40]), Err(Error::NeutralKey));
    let length = |expected| Some(DecodeError::WrongLength { expected, found: 41 }.into());
    assert_eq!(SigningKey::try_from(&[1; 41][..]).err(), length(40));
    assert_eq!(VerifyingKey::try_from(&[1; 41][..]).err(), length(40));
    assert_eq!(MessageHash::try_from(&[1; 41][..]).err(), length(40));
    assert_eq!(Signature::try_from(&[1; 41][..]).err(), length(80));
}

#[test]
fn text_takes_a_prefix_and_either_case() {
    let key = SigningKey::generate(&mut seeded(4));
    let (digits, public) = (hex::encode(key.to_bytes()), key.verifying_key());
    let forms = |digits: &str| {
        let upper = digits.to_uppercase();
        [
            digits.into(),
            format!("0x{digits}"),
            format!("0X{upper}"),
            format!(" 0x{digits}\n"),
            upper + "\r\n",
        ]
    };
    assert!(forms(&digits).iter().all(|text| text.parse().as_ref() == Ok(&key)));
    assert!(forms(&public.to_string()).iter().all(|text| text.parse() == Ok(public)));
    assert!(!format!("{key:?}").contains(&digits[..16]));

    for (text, error) in [
        (format!("0x{}", &digits[2..]), DecodeError::WrongLength { expected: 40, found: 39 }),
        (format!("0x{}g", &digits[1..]), DecodeError::InvalidHexDigit { position: 81 }),
        (format!("0x0x{digits}"), DecodeError::InvalidHexDigit { position: 3 }),
        (format!("{digits}0"), DecodeError::OddDigitCount { found: 81 }),
        ("0xé".into(), DecodeError::InvalidHexDigit { position: 2 }),
        (String::new(), DecodeError::WrongLength { expected: 40, found: 0 }),
    ] {
        assert_eq!(text.parse::<SigningKey>(), Err(error.into()), "{text}");
    }
}

#[test]
fn any_word_is_hashed_modulo_p() {
    let hash =
        MessageHash::from_elements_reduced(&[P, P + 1, -1i64 as u64, 3, 4, 5, 6, 7, u64::MAX - 1]);
    assert_eq!(
        MessageHash::from_elements(&[0, 1, (1 << 32) - 2, 3, 4, 5, 6, 7, (1 << 32) - 3]),
        Ok(hash)
    );
    assert_eq!(hash.to_elements()[..], words(&hash.to_bytes()));
}
