// The JavaScript party of the test among four languages: see `crates/bindings/tests/test_languages.py`.

import assert from 'node:assert/strict';

import { ExchangeKey, SigningKey, VerifyingKey } from 'doubleodd/jq255e';

const print = (...values) =>
  console.log(...values.map((value) => Buffer.from(value).toString('hex')));
const [seed, ...peer] = process.argv.slice(2).map((text) => Buffer.from(text, 'hex'));
const [signing, exchange] = [SigningKey.fromSeed(seed), ExchangeKey.fromSeed(seed)];
if (peer.length > 0) {
  assert(VerifyingKey.fromBytes(peer[0]).verify(peer[1], peer[2]));
  print(exchange.diffieHellman(peer[1]));
} else {
  const share = exchange.publicKey();
  print(signing.verifyingKey().toBytes(), share, signing.sign(share));
}
