// The cases of `crates/bindings/tests/vectors.py`.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';

const raw = (text) => Uint8Array.from(Buffer.from(text, 'hex'));
const equals = (value, text) => assert.deepEqual(value.toBytes?.() ?? value, raw(text));
const options = (name) =>
  name === 'raw' ? { raw: true } : { prehashed: name.replace(/^(sha3|sha512)(\d{3})$/, '$1_$2') };

function decodes(Class, verdict, text) {
  if (verdict === 'valid') return equals(Class.fromBytes(raw(text)), text);
  assert.throws(() => Class.fromBytes(raw(text)), {
    code: verdict.toUpperCase().replaceAll('-', '_'),
  });
}

const keygen = ({ SigningKey }, secret, key) =>
  equals(SigningKey.fromBytes(raw(secret)).verifyingKey(), key);

const SUITE = {
  keygen,
  decode({ Point, PointArray }, verdict, text) {
    decodes(Point, verdict, text);
    decodes(PointArray, verdict, text);
  },
  scalar: ({ Scalar }, verdict, text) => decodes(Scalar, verdict, text),
  reduce: ({ Scalar }, data, k) => equals(Scalar.fromBytesReduced(raw(data)), k),
  map: ({ Point }, element, p) => equals(Point.mapToGroup(raw(element)), p),
  add: ({ Point }, p, q, sum) => equals(Point.fromBytes(raw(p)).add(Point.fromBytes(raw(q))), sum),
  mul: ({ Point, Scalar }, p, k, product) =>
    equals(Point.fromBytes(raw(p)).multiply(Scalar.fromBytesReduced(raw(k))), product),
  'mul-base': ({ Point, Scalar }, k, p) =>
    equals(Point.mulBase(Scalar.fromBytesReduced(raw(k))), p),
  'hash-with-tag': ({ Point }, data, tag, p) => equals(Point.hashWithTag(raw(data), raw(tag)), p),
  'scalar-with-tag': ({ Scalar }, data, tag, k) =>
    equals(Scalar.hashWithTag(raw(data), raw(tag)), k),
  hash: ({ hashToGroup }, name, data, p) => equals(hashToGroup(raw(data), options(name)), p),
  chain({ Point, Scalar }, start, end) {
    let p = Point.fromBytes(raw(start));
    for (let i = 0; i < 1000; i++) p = p.multiply(Scalar.fromBytesReduced(p.toBytes()));
    equals(p, end);
  },
  seed({ SigningKey, ExchangeKey }, seed, signing, exchange) {
    equals(SigningKey.fromSeed(raw(seed)), signing);
    equals(ExchangeKey.fromSeed(raw(seed)), exchange);
  },
  sign({ SigningKey, VerifyingKey }, secret, key, seed, name, data, signature) {
    equals(
      SigningKey.fromBytes(raw(secret)).sign(raw(data), { seed: raw(seed), ...options(name) }),
      signature,
    );
    assert(VerifyingKey.fromBytes(raw(key)).verify(raw(data), raw(signature), options(name)));
  },
  verify({ verifyBatch }, verdict, key, data, signature) {
    assert.deepEqual(verifyBatch([raw(key)], [raw(data)], [raw(signature)], { raw: true }), [
      verdict === 'valid',
    ]);
  },
  exchange({ ExchangeKey }, secret, peer, verdict, shared) {
    const agree = () => ExchangeKey.fromBytes(raw(secret)).diffieHellman(raw(peer));
    if (verdict === 'good') equals(agree(), shared);
    else assert.throws(agree, { name: 'DoubleOddError' });
  },
};

const LIGHTER = {
  keygen,
  hash: ({ MessageHash }, words, hash) =>
    equals(MessageHash.fromElements(new BigUint64Array(raw(words).buffer)), hash),
  sign({ MessageHash, SigningKey, verifyBatch }, secret, key, hash, signature) {
    const message = MessageHash.fromBytes(raw(hash));
    equals(SigningKey.fromBytes(raw(secret)).signHash(message), signature);
    const signatures = [raw(signature), raw(signature).reverse()];
    assert.deepEqual(verifyBatch([raw(key), raw(key)], [message, message], signatures), [
      true,
      false,
    ]);
  },
  verify({ MessageHash, SigningKey }, secret, hash, signature) {
    const key = SigningKey.fromBytes(raw(secret)).verifyingKey();
    assert(key.verifyHash(MessageHash.fromBytes(raw(hash)), raw(signature)));
    assert(!key.verifyHash(MessageHash.fromElements([1n]), raw(signature)));
  },
};

const text = execFileSync('python3', ['../tests/vectors.py'], {
  encoding: 'utf8',
  maxBuffer: 2 ** 26,
});
const cases = text
  .trim()
  .split('\n')
  .map((line) => line.split(' '));
for (const name of ['do255e', 'do255s', 'jq255e', 'jq255s', 'ecgfp5', 'lighter']) {
  test(`${name} passes the vectors`, async () => {
    const [module, own] = [
      await import(`doubleodd/${name}`),
      cases.filter(([suite]) => suite === name),
    ];
    assert(own.length > 0);
    for (const [, kind, ...fields] of own)
      (name === 'lighter' ? LIGHTER : SUITE)[kind](module, ...fields);
  });
}
