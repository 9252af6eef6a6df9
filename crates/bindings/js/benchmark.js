// The time of jq255e over that of other packages, from bytes to bytes: `npm run build && node benchmark.js`.
//
// The sides take turns for 31 rounds. A run's ratio is the median of its rounds, and the table has the median of five runs.

import { ed25519, ristretto255 } from '@noble/curves/ed25519.js';
import { Point, Scalar, SigningKey, VerifyingKey } from 'doubleodd/jq255e';
import sodium from 'libsodium-wrappers-sumo';

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Microseconds for each call, over a turn of 5 ms. */
function time(call) {
  const start = performance.now();
  let calls = 0;
  for (; performance.now() - start < 5; calls++) call();
  return (1000 * (performance.now() - start)) / calls;
}

function row(operation, ...sides) {
  const run = () => Array.from({ length: 31 }, () => sides.map(time));
  // The first run lets the engine compile.
  const runs = Array.from({ length: 6 }, run).slice(1);
  const ratio = (peer) => {
    const ratios = runs.map((rounds) => median(rounds.map((times) => times[0] / times[peer])));
    const [middle, least, most] = [median(ratios), Math.min(...ratios), Math.max(...ratios)].map(
      (value) => value.toFixed(2),
    );
    return `${middle} (${least}–${most})`;
  };
  console.log(
    `| ${operation} | ${median(runs.flat().map(([ours]) => ours)).toFixed(0)} | ${ratio(1)} | ${ratio(2)} |`,
  );
}

await sodium.ready;
const [data, seed] = [sodium.randombytes_buf(32), sodium.randombytes_buf(32)];
const [key, pair] = [SigningKey.fromSeed(seed), sodium.crypto_sign_seed_keypair(seed)];
const [publicKey, signature] = [key.verifyingKey().toBytes(), key.sign(data)];
const theirSignature = sodium.crypto_sign_detached(data, pair.privateKey);
const [point, k] = [Point.random().toBytes(), Scalar.random().toBytes()];
const [theirPoint, theirK] = [
  sodium.crypto_core_ristretto255_random(),
  sodium.crypto_core_ristretto255_scalar_random(),
];

console.log('| operation | our µs | over libsodium.js | over noble-curves |');
row(
  'sign',
  () => key.sign(data),
  () => sodium.crypto_sign_detached(data, pair.privateKey),
  () => ed25519.sign(data, seed),
);
row(
  "verify, from the key's bytes",
  () => VerifyingKey.fromBytes(publicKey).verify(data, signature),
  () => sodium.crypto_sign_verify_detached(theirSignature, data, pair.publicKey),
  () => ed25519.verify(theirSignature, data, pair.publicKey),
);
row(
  'decode, multiply and encode',
  () => Point.fromBytes(point).multiply(Scalar.fromBytes(k)).toBytes(),
  () => sodium.crypto_scalarmult_ristretto255(theirK, theirPoint),
  () =>
    ristretto255.Point.fromBytes(theirPoint)
      .multiply(ristretto255.Point.Fn.fromBytes(theirK))
      .toBytes(),
);
