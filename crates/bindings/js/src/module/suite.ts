// A suite's signatures, key exchange and hash to the group.

import { DoubleOddError } from '../errors.js';
import { bytes, keysAndSignatures, strings, withRandomBytes } from '../input.js';
import { INTERNAL } from '../value.js';
import { library, SIGNATURE_LENGTH } from './binary.js';
import { decodeKey, Encoded, KEY_BYTES, SecretKey } from './keys.js';
import { computePoint, type Point } from './point.js';

export * from './group.js';

/** In the order of `doubleodd_message_kind`, from 2 on. */
const DIGESTS = [
  'sha224',
  'sha256',
  'sha384',
  'sha512',
  'sha512_224',
  'sha512_256',
  'sha3_224',
  'sha3_256',
  'sha3_384',
  'sha3_512',
  'blake2s',
  'blake2b',
  'blake3',
] as const;

/** Without options, the message is the suite's default: the BLAKE2s digest of the data on jq255, and the data on do255. */
export interface MessageOptions {
  /** The message is the data itself. */
  raw?: boolean;
  /** The data is a digest by this function. */
  prehashed?: (typeof DIGESTS)[number];
}

export interface SignOptions extends MessageOptions {
  /** Goes into the nonce, which helps against fault attacks. */
  seed?: Uint8Array;
}

function messageKind(options: MessageOptions): number {
  if (typeof options !== 'object' || ArrayBuffer.isView(options))
    throw new TypeError('options must be an object');
  const { raw, prehashed } = options;
  if (prehashed === undefined) return raw ? 1 : 0;
  if (raw || !DIGESTS.includes(prehashed)) {
    const rule = `prehashed excludes raw, and is one of ${DIGESTS.join(', ')}`;
    throw new DoubleOddError('UNKNOWN_MESSAGE_KIND', `unknown kind of message: ${rule}`);
  }
  return 2 + DIGESTS.indexOf(prehashed);
}

function makeKey(name: string, secret: Uint8Array): Uint8Array {
  return library.get(name, KEY_BYTES, bytes(secret, 'the secret', 32));
}

/** A secret key that signs. */
export class SigningKey extends SecretKey {
  declare protected readonly brand: never;

  /** A new key, from `crypto.getRandomValues`. */
  static generate(): SigningKey {
    return withRandomBytes(32, SigningKey.fromSeed);
  }

  /** The key that any 32 secret bytes stand for. */
  static fromSeed(seed: Uint8Array): SigningKey {
    return new SigningKey(INTERNAL, makeKey('signing_key_from_seed', seed));
  }

  /** Reads what `toBytes` wrote. Most random strings throw. */
  static fromBytes(secret: Uint8Array): SigningKey {
    return new SigningKey(INTERNAL, makeKey('signing_key_from_bytes', secret));
  }

  /** The secret, for storage. */
  toBytes(): Uint8Array {
    return library.get('signing_key_to_bytes', 32, SigningKey[INTERNAL](this));
  }

  verifyingKey(): VerifyingKey {
    return VerifyingKey.fromBytes(
      library.get('signing_key_verifying_key', 32, SigningKey[INTERNAL](this)),
    );
  }

  /** Signs deterministically. */
  sign(data: Uint8Array, options: SignOptions = {}): Uint8Array {
    const [kind, seed] = [messageKind(options), bytes(options.seed ?? new Uint8Array(), 'seed')];
    const key = SigningKey[INTERNAL](this);
    return library.get(
      'sign_message',
      SIGNATURE_LENGTH,
      key,
      kind,
      bytes(data, 'data'),
      data.length,
      seed,
      seed.length,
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
  verify(data: Uint8Array, signature: Uint8Array, options: MessageOptions = {}): boolean {
    const inputs = [
      VerifyingKey[INTERNAL](this).subarray(32),
      messageKind(options),
      bytes(data, 'data'),
      data.length,
    ];
    if (bytes(signature, 'signature').length !== SIGNATURE_LENGTH) return false;
    return library.verify('verify_message', [], ...inputs, signature).status === 0;
  }
}

/** Whether each signature is good, for the bytes of its key and its message. A bad key gives false. */
export function verifyBatch(
  keys: Iterable<Uint8Array>,
  messages: Iterable<Uint8Array>,
  signatures: Iterable<Uint8Array>,
  options: MessageOptions = {},
): boolean[] {
  const [data, kind] = [strings(messages, 'messages'), messageKind(options)];
  const [allKeys, allSignatures] = keysAndSignatures(
    keys,
    32,
    signatures,
    SIGNATURE_LENGTH,
    data.length,
  );
  const { outputs } = library.verify(
    'verify_batch',
    [data.length],
    allKeys,
    kind,
    data,
    allSignatures,
    data.length,
  );
  return Array.from(outputs[0] as Uint8Array, Boolean);
}

/** A secret key for key exchange. */
export class ExchangeKey extends SecretKey {
  declare protected readonly brand: never;

  /** A new key, from `crypto.getRandomValues`. */
  static generate(): ExchangeKey {
    return withRandomBytes(32, ExchangeKey.fromSeed);
  }

  /** The key that any 32 secret bytes stand for. It is unrelated to that seed's SigningKey. */
  static fromSeed(seed: Uint8Array): ExchangeKey {
    return new ExchangeKey(INTERNAL, makeKey('exchange_key_from_seed', seed));
  }

  /** Reads what `toBytes` wrote. Most random strings throw. */
  static fromBytes(secret: Uint8Array): ExchangeKey {
    return new ExchangeKey(INTERNAL, makeKey('exchange_key_from_bytes', secret));
  }

  /** The secret, for storage. */
  toBytes(): Uint8Array {
    return library.get('exchange_key_to_bytes', 32, ExchangeKey[INTERNAL](this));
  }

  /** The 32 bytes to send to the peer. */
  publicKey(): Uint8Array {
    return library.get('exchange_key_public_key', 32, ExchangeKey[INTERNAL](this));
  }

  /** The 32-byte shared secret, which is already a hash. A bad or neutral key throws. */
  diffieHellman(peer: Uint8Array): Uint8Array {
    return library.get('diffie_hellman', 32, ExchangeKey[INTERNAL](this), bytes(peer, 'peer', 32));
  }
}

/** The suite's own hash to the group, of raw data or of a digest. It has no domain tag. */
export function hashToGroup(
  data: Uint8Array,
  options: Pick<MessageOptions, 'prehashed'> = {},
): Point {
  return computePoint('hash_to_group', messageKind(options) || 1, bytes(data, 'data'), data.length);
}
