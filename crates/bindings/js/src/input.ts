// Checking arguments, for callers that have no types.

import { DoubleOddError } from './errors.js';

/** The argument, if it is a Uint8Array of any realm, and has that length if one is given. */
export function bytes(value: unknown, name: string, length?: number): Uint8Array {
  if (!ArrayBuffer.isView(value) || Reflect.get(value, Symbol.toStringTag) !== 'Uint8Array') {
    const advice = typeof value === 'string' ? ': encode text with a TextEncoder' : '';
    throw new TypeError(`${name} must be a Uint8Array${advice}`);
  }
  if (length !== undefined && value.byteLength !== length) {
    const found = value.byteLength;
    throw new DoubleOddError(
      'WRONG_LENGTH',
      `wrong length: ${name} must have ${length} bytes, not ${found}`,
    );
  }
  return value as Uint8Array;
}

export function bigint(value: unknown, name: string): bigint {
  if (typeof value !== 'bigint') throw new TypeError(`${name} must be a bigint, such as 1n`);
  return value;
}

/** What `read` makes of each item. It gets a name with the item's index. */
export function list<T>(
  items: Iterable<unknown>,
  name: string,
  read: (item: unknown, name: string) => T,
): T[] {
  if (typeof items !== 'object' || items === null || !(Symbol.iterator in items)) {
    throw new TypeError(`${name} must be an array or another iterable`);
  }
  return Array.from(items, (item, index) => read(item, `${name}[${index}]`));
}

/** The items as bytes. Those of a generator are copied, since it may refill one buffer. */
export function strings(items: Iterable<Uint8Array>, name: string): Uint8Array[] {
  const isKept = Array.isArray(items);
  return list(items, name, (item, itemName) =>
    isKept ? bytes(item, itemName) : new Uint8Array(bytes(item, itemName)),
  );
}

export function checkLengths(first: number, ...others: number[]): void {
  if (others.some((other) => other !== first)) {
    throw new DoubleOddError(
      'WRONG_LENGTH',
      `the lengths differ: ${[first, ...others].join(', ')}`,
    );
  }
}

/** The parts, each of that length, one after another. Zeros stand for a part of any other length. */
export function joined(parts: Uint8Array[], length: number): Uint8Array {
  const whole = new Uint8Array(parts.length * length);
  parts.forEach((part, index) => {
    if (part.length === length) whole.set(part, index * length);
  });
  return whole;
}

/** The joined keys and signatures of a batch. A key of zeros is the neutral, so a wrong length gets a false verdict. */
export function keysAndSignatures(
  keys: Iterable<Uint8Array>,
  keyLength: number,
  signatures: Iterable<Uint8Array>,
  signatureLength: number,
  count: number,
): [Uint8Array, Uint8Array] {
  const [keyList, signatureList] = [strings(keys, 'keys'), strings(signatures, 'signatures')];
  checkLengths(keyList.length, count, signatureList.length);
  const usable = keyList.map((key, i) =>
    signatureList[i]?.length === signatureLength ? key : new Uint8Array(),
  );
  return [joined(usable, keyLength), joined(signatureList, signatureLength)];
}

/** Passes random bytes to `use`, and then wipes them. */
export function withRandomBytes<T>(length: number, use: (random: Uint8Array) => T): T {
  const random = crypto.getRandomValues(new Uint8Array(length));
  try {
    return use(random);
  } finally {
    random.fill(0);
  }
}
