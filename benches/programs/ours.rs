//! A new user's first program: a multiplication with its codec, a sum, a signature and its check.

use do255e::{Point, Scalar};
use doubleodd_schemes::Message;
use doubleodd_schemes::jq255e::SigningKey;

include!("time.rs");

fn main() {
    let scalars = Vec::from_iter((0..64).map(|i| Scalar::from_bytes_reduced(&noise(i))));
    let points = Vec::from_iter(scalars.iter().map(|k| Point::GENERATOR * k));
    let (bytes, key) = (points[0].to_bytes(), SigningKey::from_bytes(&[7; 32]).unwrap());
    let (public, message) = (key.verifying_key(), Message::raw(b"message"));
    let signature = key.sign_message(message);
    serve([
        &|| keep((Point::from_bytes(&bytes).unwrap() * scalars[1]).to_bytes()),
        &|| keep(Point::multiscalar_mul_vartime(&points, &scalars)),
        &|| keep(key.sign_message(message)),
        &|| public.verify_message(message, &signature).unwrap(),
    ]);
}
