// Arrays, bad input, and what stays in memory.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { inspect } from 'node:util';

// Every instance's memory, so that it can be searched.
const memories = [];
WebAssembly.Instance = class extends WebAssembly.Instance {
  constructor(module) {
    super(module);
    memories.push(this.exports.memory);
  }
};
const jq255e = await import('doubleodd/jq255e');
const [do255s, ecgfp5, lighter] = await Promise.all(
  ['do255s', 'ecgfp5', 'lighter'].map((name) => import(`doubleodd/${name}`)),
);
const { ExchangeKey, Point, PointArray, Scalar, SigningKey, verifyBatch } = jq255e;
const tag = Uint8Array.of(1);

test('scalars agree with bigints', () => {
  const [a, b, r] = [-(7n ** 200n), 5n ** 100n, Scalar.ORDER];
  const k = Scalar.fromBigInt(a);
  const results = [k.add(b), k.subtract(b), k.multiply(b), k.negate(), k.invert().multiply(k)];
  assert.deepEqual(
    results.map((result) => result.toBigInt()),
    [a + b, a - b, a * b, -a, 1n].map((value) => ((value % r) + r) % r),
  );
  assert(k.equals(a) && !k.equals(b) && Point.GENERATOR.multiply(r).isIdentity());
});

test('arrays agree with single values, at every size of stack and buffer', () => {
  for (const group of [jq255e, do255s, ecgfp5]) {
    for (const length of [0, 1, 9, 23, 47, 130]) {
      const items = Array.from({ length }, (_, i) => new Uint8Array(i));
      const [points, scalars] = [
        group.PointArray.hashWithTag(items, tag),
        items.map(group.Scalar.random),
      ];
      assert(items.every((item, i) => points.at(i).equals(group.Point.hashWithTag(item, tag))));
      const products = group.PointArray.from([...points].map((p, i) => p.multiply(scalars[i])));
      assert.deepEqual(
        group.PointArray.fromBytes(points.toBytes()).multiply(scalars).toBytes(),
        products.toBytes(),
      );
      assert(points.multiscalarMul(scalars).equals(products.sum()));
      assert(points.multiscalarMulVartime(scalars).subtract(products.sum()).isIdentity());
      assert(points.multiply(-1n).sum().equals(points.sum().negate()));
      assert.equal(points.at(length), undefined);
    }
  }
  assert(PointArray.mulBase(Array(10_000).fill(2n)).sum().equals(Point.mulBase(20_000n)));
});

test('verification is false for any bad signature', () => {
  for (const suite of [jq255e, do255s]) {
    const key = suite.SigningKey.generate();
    const [good, publicKey] = [key.sign(tag), key.verifyingKey()];
    const signatures = [
      ...Array(40).fill(good),
      good.slice(1),
      good.map(() => 255),
      key.sign(new Uint8Array()),
    ];
    const expected = signatures.map((signature) => signature === good);
    assert.deepEqual(
      signatures.map((signature) => publicKey.verify(tag, signature)),
      expected,
    );
    assert.deepEqual(
      suite.verifyBatch(
        signatures.map(() => publicKey.toBytes()),
        signatures.map(() => tag),
        signatures,
      ),
      expected,
    );
  }
  const [key, hash] = [
    lighter.SigningKey.generate(),
    lighter.MessageHash.fromElementsReduced([-1n]),
  ];
  assert(hash.equals(lighter.MessageHash.fromElements([2n ** 32n - 2n])));
  const repeated = [key.verifyingKey().toBytes(), hash, key.signHash(hash)].map((value) =>
    Array(40).fill(value),
  );
  assert.deepEqual(lighter.verifyBatch(...repeated), Array(40).fill(true));
});

test('bad input throws its cause, and the module works afterwards', () => {
  const wiped = SigningKey.generate();
  wiped.wipe();
  for (const [call, cause] of [
    [() => Point.fromBytes(new Uint8Array(31)), /must have 32 bytes, not 31/],
    [() => Point.fromBytes(Array(32).fill(0)), /must be a Uint8Array/],
    [() => Point.hashWithTag('text', tag), /TextEncoder/],
    [() => Point.hashWithTag(tag, new Uint8Array()), /tag is empty/],
    [() => Point.GENERATOR.multiply(3), /or a bigint/],
    [() => Point.GENERATOR.add(do255s.Point.GENERATOR), /Point of this suite/],
    [() => new Point(new Uint8Array(128)), /static methods/],
    [() => Scalar.ZERO.invert(), /no inverse/],
    [() => PointArray.fromBytes(new Uint8Array(64).fill(255, 32)), /at index 1: non-canonical/],
    [() => PointArray.from([Point.GENERATOR]).multiply([]), /lengths differ/],
    [() => verifyBatch([], [tag], []), /lengths differ/],
    [() => SigningKey.generate().sign(tag, { prehashed: 'md5' }), /unknown kind/],
    [() => SigningKey.generate().sign(new Uint8Array(2 ** 30 + 1)), /limited to 1 GiB/],
    [() => wiped.sign(tag), /wiped/],
    [() => lighter.MessageHash.fromElements([1]), /elements\[0\] must be a bigint/],
    [() => lighter.MessageHash.fromElements([2n ** 64n]), /out of range/],
    [() => lighter.MessageHash.fromElements([2n ** 64n - 1n]), /non-canonical/],
  ]) {
    assert.throws(call, cause);
    assert(Point.mulBase(1n).equals(Point.GENERATOR));
  }
});

test('values own their bytes, and print none', () => {
  const buffer = Buffer.from(SigningKey.generate().verifyingKey().toBytes());
  const key = jq255e.VerifyingKey.fromBytes(buffer);
  buffer.fill(0);
  key.toBytes().fill(0);
  assert(key.toBytes().some(Boolean));
  assert.equal(
    inspect([SigningKey.generate(), Scalar.random()], { showHidden: false }),
    '[ SigningKey {}, Scalar {} ]',
  );
});

test('a generator may refill one buffer', () => {
  function* items(buffer) {
    for (const byte of [1, 2]) yield buffer.fill(byte);
  }
  assert(
    PointArray.hashWithTag(items(new Uint8Array(1)), tag)
      .at(0)
      .equals(Point.hashWithTag(tag, tag)),
  );
});

test('no secret stays in WebAssembly', () => {
  const isLeft = (secret) =>
    memories.some((memory) => Buffer.from(memory.buffer).includes(secret.subarray(8, 16)));
  const [key, exchange, k] = [SigningKey.generate(), ExchangeKey.generate(), Scalar.random()];
  for (const [secret, use] of [
    [key.toBytes(), () => key.sign(tag)],
    [key.toBytes(), () => key.sign(new Uint8Array(2 ** 21))],
    [
      exchange.diffieHellman(exchange.publicKey()),
      () => exchange.diffieHellman(exchange.publicKey()),
    ],
    [k.toBytes(), () => Point.GENERATOR.multiply(k)],
    [k.toBytes(), () => PointArray.mulBase([k, k]).multiscalarMul([k, k])],
  ]) {
    use();
    assert(!isLeft(secret));
  }
  assert(isLeft(new TextEncoder().encode('not in the group')), 'the search finds what is there');
});

test('memory stays flat, and a 100 MiB message works', () => {
  const [[memory], key, message] = [memories, SigningKey.generate(), new Uint8Array(100 << 20)];
  const [size, count] = [memory.buffer.byteLength, memories.length];
  let sum = Scalar.ZERO;
  for (let i = 0; i < 1_000_000; i++) sum = sum.add(Scalar.ONE);
  for (let i = 0; i < 1000; i++) PointArray.from([Point.GENERATOR]).toBytes();
  assert(sum.equals(1_000_000n) && memories.length === count);
  assert(key.verifyingKey().verify(message, key.sign(message)));
  assert.equal(memory.buffer.byteLength, size);
});

test('each module is within its size', () => {
  for (const name of ['do255e', 'do255s', 'jq255e', 'jq255s', 'ecgfp5', 'lighter']) {
    const [base64] = readFileSync(`dist/${name}/binary.js`, 'utf8').match(/AGFzbQ[^']+/);
    assert(atob(base64).length <= (name.includes('255') ? 256 : 384) * 1024, name);
  }
});
