import { bigint, bytes, withRandomBytes } from '../input.js';
import type { Input } from '../library.js';
import { INTERNAL, Value } from '../value.js';
import { LENGTH, library } from './binary.js';

const ONE = Uint8Array.from({ length: LENGTH }, (_, index) => Number(index === 0));

function toBigInt(encoding: Uint8Array): bigint {
  return encoding.reduceRight((high, byte) => (high << 8n) | BigInt(byte), 0n);
}

function compute(name: string, ...inputs: Input[]): Scalar {
  return new Scalar(INTERNAL, library.get(`scalar_${name}`, LENGTH, ...inputs));
}

/** @internal The encoding of an argument that is a Scalar or a bigint. */
export function scalarBytes(value: unknown, name: string): Uint8Array {
  if (value instanceof Scalar) return Scalar[INTERNAL](value);
  if (typeof value === 'bigint') return Scalar[INTERNAL](Scalar.fromBigInt(value));
  throw new TypeError(`${name} must be a Scalar of this suite, or a bigint`);
}

/** An integer modulo the order of the group. A bigint may stand for one, but is not constant-time. */
export class Scalar extends Value {
  declare protected readonly brand: never;

  static readonly ZERO: Scalar = new this(INTERNAL, new Uint8Array(LENGTH));
  static readonly ONE: Scalar = new this(INTERNAL, ONE);
  /** The order of the group. */
  static readonly ORDER: bigint = toBigInt(library.get('scalar_neg', LENGTH, ONE)) + 1n;

  /** Any integer, modulo the order. */
  static fromBigInt(value: bigint): Scalar {
    const reduced = ((bigint(value, 'value') % Scalar.ORDER) + Scalar.ORDER) % Scalar.ORDER;
    const byte = (_: unknown, index: number) => Number((reduced >> BigInt(8 * index)) & 0xffn);
    return new Scalar(INTERNAL, Uint8Array.from({ length: LENGTH }, byte));
  }

  /** Reads a little-endian integer below the order. Any other throws. */
  static fromBytes(encoding: Uint8Array): Scalar {
    // Adding 0 checks it, and makes a copy.
    return compute('add', bytes(encoding, 'encoding', LENGTH), Scalar[INTERNAL](Scalar.ZERO));
  }

  /** A little-endian integer of any length, modulo the order. */
  static fromBytesReduced(integer: Uint8Array): Scalar {
    return compute('from_bytes_reduced', bytes(integer, 'integer'), integer.length);
  }

  /** A uniform scalar, from `crypto.getRandomValues`. */
  static random(): Scalar {
    return withRandomBytes(64, Scalar.fromBytesReduced);
  }

  /** Hashes to a scalar by RFC 9380's `expand_message_xmd` on SHA-256. The tag must not be empty. */
  static hashWithTag(data: Uint8Array, tag: Uint8Array): Scalar {
    return compute(
      'hash_with_tag',
      bytes(data, 'data'),
      data.length,
      bytes(tag, 'tag'),
      tag.length,
    );
  }

  add(other: Scalar | bigint): Scalar {
    return compute('add', Scalar[INTERNAL](this), scalarBytes(other, 'other'));
  }

  subtract(other: Scalar | bigint): Scalar {
    return compute('sub', Scalar[INTERNAL](this), scalarBytes(other, 'other'));
  }

  multiply(other: Scalar | bigint): Scalar {
    return compute('mul', Scalar[INTERNAL](this), scalarBytes(other, 'other'));
  }

  negate(): Scalar {
    return compute('neg', Scalar[INTERNAL](this));
  }

  /** The inverse. 0 throws. */
  invert(): Scalar {
    return compute('invert', Scalar[INTERNAL](this));
  }

  equals(other: Scalar | bigint): boolean {
    return (
      library.get('scalar_equals', 4, Scalar[INTERNAL](this), scalarBytes(other, 'other'))[0] === 1
    );
  }

  /** The little-endian encoding. */
  toBytes(): Uint8Array {
    return Scalar[INTERNAL](this).slice();
  }

  toBigInt(): bigint {
    return toBigInt(Scalar[INTERNAL](this));
  }
}
