// What the keys of every scheme have.

import { bytes } from '../input.js';
import { INTERNAL, Value } from '../value.js';
import { LENGTH, library } from './binary.js';

/** @internal The size of a key in C. */
export const KEY_BYTES = 320;

export abstract class SecretKey extends Value {
  /** Overwrites the key, which then throws at any use. The garbage collector frees a key, but does not wipe it. */
  wipe(): void {
    SecretKey[INTERNAL](this).fill(0);
  }
}

/** @internal The contents of a public key: its encoding, and then the key as C decodes it. */
export function decodeKey(encoding: Uint8Array): Uint8Array {
  const contents = new Uint8Array(LENGTH + KEY_BYTES);
  contents.set(bytes(encoding, 'encoding', LENGTH));
  contents.set(
    library.get('verifying_key_from_bytes', KEY_BYTES, contents.subarray(0, LENGTH)),
    LENGTH,
  );
  return contents;
}

/** A public value whose contents start with its encoding. */
export abstract class Encoded extends Value {
  toBytes(): Uint8Array {
    return Encoded[INTERNAL](this).slice(0, LENGTH);
  }

  equals(other: this): boolean {
    if (!(other instanceof this.constructor)) return false;
    const theirs = other.toBytes();
    return this.toBytes().every((byte, index) => byte === theirs[index]);
  }
}
