// What the keys of every scheme have.

import { bytes } from '../input.js';
import { areEqual, INTERNAL, Value } from '../value.js';
import { LENGTH, library } from './binary.js';

/** @internal The size of a secret key in C. */
export const KEY_BYTES = 320;

export abstract class SecretKey extends Value {
  /** Overwrites the key, which then throws at any use. The garbage collector would free it without that. */
  wipe(): void {
    SecretKey[INTERNAL](this).fill(0);
  }
}

/** @internal A copy of the argument, if it is a public key. */
export function checkedKey(encoding: Uint8Array): Uint8Array {
  const copy = new Uint8Array(bytes(encoding, 'encoding', LENGTH));
  library.check('verifying_key_check', copy);
  return copy;
}

/** A public value that is held as its encoding. */
export abstract class Encoded extends Value {
  toBytes(): Uint8Array {
    return Encoded[INTERNAL](this).slice();
  }

  equals(other: this): boolean {
    return (
      other instanceof this.constructor &&
      areEqual(Encoded[INTERNAL](this), Encoded[INTERNAL](other))
    );
  }
}
