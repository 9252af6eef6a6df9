// The Schnorr signatures of the Lighter exchange, which has deprecated these keys.

import { DoubleOddError } from '../errors.js';
import { bigint, bytes, joined, keysAndSignatures, list, withRandomBytes } from '../input.js';
import { INTERNAL } from '../value.js';
import { LENGTH, library, SIGNATURE_LENGTH } from './binary.js';
import { decodeKey, Encoded, KEY_BYTES, SecretKey } from './keys.js';

/** Hashes 64-bit words from `least` up. A negative one counts as its two's complement. */
function hashWords(name: string, elements: Iterable<bigint>, least: bigint): MessageHash {
  const integers = list(elements, 'elements', bigint);
  const words = new DataView(new ArrayBuffer(8 * integers.length));
  integers.forEach((integer, index) => {
    if (integer < least || integer >= 1n << 64n) {
      throw new DoubleOddError('NON_CANONICAL', `elements[${index}] is out of range`);
    }
    words.setBigUint64(8 * index, integer, true);
  });
  return new MessageHash(
    INTERNAL,
    library.get(name, LENGTH, new Uint8Array(words.buffer), integers.length),
  );
}

/** What is signed: a Poseidon2 hash, of five field elements. */
export class MessageHash extends Encoded {
  declare protected readonly brand: never;

  /** Hashes integers from 0 to 2⁶⁴ − 2³². There is no padding, so each use must fix their number. */
  static fromElements(elements: Iterable<bigint>): MessageHash {
    return hashWords('hash_from_elements', elements, 0n);
  }

  /** Hashes any signed or unsigned 64-bit integers as the exchange does: −1 counts as 2³² − 2. */
  static fromElementsReduced(elements: Iterable<bigint>): MessageHash {
    return hashWords('hash_from_elements_reduced', elements, -(1n << 63n));
  }

  /** Reads a hash that other code has made. */
  static fromBytes(encoding: Uint8Array): MessageHash {
    const hash = new MessageHash(INTERNAL, new Uint8Array(bytes(encoding, 'encoding', LENGTH)));
    // That throws unless each is canonical.
    hash.toElements();
    return hash;
  }

  /** The five elements, to hash them again. */
  toElements(): bigint[] {
    const words = new DataView(
      library.get('hash_to_elements', LENGTH, MessageHash[INTERNAL](this)).buffer,
    );
    return Array.from({ length: 5 }, (_, index) => words.getBigUint64(8 * index, true));
  }
}

/** A secret key that signs. */
export class SigningKey extends SecretKey {
  declare protected readonly brand: never;

  /** A new key, from `crypto.getRandomValues`. */
  static generate(): SigningKey {
    return new SigningKey(
      INTERNAL,
      withRandomBytes(64, (random) => library.get('signing_key_generate', KEY_BYTES, random)),
    );
  }

  /** Reads the 40 bytes of a key. One from the group's order up throws. */
  static fromBytes(secret: Uint8Array): SigningKey {
    return new SigningKey(
      INTERNAL,
      library.get('signing_key_from_bytes', KEY_BYTES, bytes(secret, 'the secret', LENGTH)),
    );
  }

  /** The secret, for storage. */
  toBytes(): Uint8Array {
    return library.get('signing_key_to_bytes', LENGTH, SigningKey[INTERNAL](this));
  }

  verifyingKey(): VerifyingKey {
    return VerifyingKey.fromBytes(
      library.get('signing_key_verifying_key', LENGTH, SigningKey[INTERNAL](this)),
    );
  }

  /** The 80-byte signature. It is deterministic. */
  signHash(hash: MessageHash): Uint8Array {
    return library.get(
      'sign_hash',
      SIGNATURE_LENGTH,
      SigningKey[INTERNAL](this),
      MessageHash[INTERNAL](hash, 'hash'),
    );
  }
}

/** A public key that verifies. */
export class VerifyingKey extends Encoded {
  declare protected readonly brand: never;

  /** Decodes a key. Bad bytes, and the neutral, throw. */
  static fromBytes(encoding: Uint8Array): VerifyingKey {
    return new VerifyingKey(INTERNAL, decodeKey(encoding));
  }

  /** Whether the signature is good. Any bad one gives false. */
  verifyHash(hash: MessageHash, signature: Uint8Array): boolean {
    const inputs = [
      VerifyingKey[INTERNAL](this).subarray(LENGTH),
      MessageHash[INTERNAL](hash, 'hash'),
    ];
    if (bytes(signature, 'signature').length !== SIGNATURE_LENGTH) return false;
    return library.verify('verify_hash', [], ...inputs, signature).status === 0;
  }
}

/** Whether each signature is good, for the bytes of its key and its hash. A bad key gives false. */
export function verifyBatch(
  keys: Iterable<Uint8Array>,
  hashes: Iterable<MessageHash>,
  signatures: Iterable<Uint8Array>,
): boolean[] {
  const messages = list(hashes, 'hashes', (hash, name) => MessageHash[INTERNAL](hash, name));
  const count = messages.length;
  const [allKeys, allSignatures] = keysAndSignatures(
    keys,
    LENGTH,
    signatures,
    SIGNATURE_LENGTH,
    count,
  );
  const { outputs } = library.verify(
    'verify_batch',
    [count],
    allKeys,
    joined(messages, LENGTH),
    allSignatures,
    count,
  );
  return Array.from(outputs[0] as Uint8Array, Boolean);
}
