/*
 * doubleodd: prime-order groups, signatures and key exchange on double-odd elliptic curves.
 *
 * The mathematics is Thomas Pornin's. This code has had no outside audit. It is under the MIT or the Apache 2.0
 * licence, at your choice.
 *
 * Each suite has the same functions, so the macros below declare them once. For the suite jq255e, read
 * `doubleodd_##S##_sign` as `doubleodd_jq255e_sign`. The end of this file lists the suites and their sizes.
 *
 * Rules for every function:
 *
 * - Outputs come first. A failure leaves them untouched, except for `bad_index`, and `verdicts` on INVALID_SIGNATURE.
 * - An output may be an input. A pointer may be null if its length or count is 0.
 * - The caller owns all memory, and supplies all randomness. A batch takes heap memory for the length of the call.
 * - There is no set-up and no shared state. Any threads may make calls at once, and share inputs.
 * - No time depends on a secret, unless the name has `vartime` or `verify` in it. A status reveals whether an input
 *   was valid. Calls on keys wipe the stack that they used; calls on points and scalars do not.
 * - A call takes at most 48 KiB of stack in a release build, and 72 on ecGFp5 and for Lighter.
 * - Opaque types may be copied. They are not a format: store or send only their bytes.
 * - Released sizes, numbers and prototypes never change.
 */

#ifndef DOUBLEODD_H
#define DOUBLEODD_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A status that is dropped can be a forgery that is accepted, or a point that is sent unblinded. */
#if defined(__GNUC__)
#define DOUBLEODD_CHECKED __attribute__((warn_unused_result))
#else
#define DOUBLEODD_CHECKED
#endif

typedef enum {
    DOUBLEODD_OK = 0,
    DOUBLEODD_NULL_POINTER = 1,
    DOUBLEODD_MISALIGNED_POINTER = 2,
    DOUBLEODD_LENGTH_OVERFLOW = 3,       /* no array can be that long */
    DOUBLEODD_WRONG_LENGTH = 4,          /* of a digest */
    DOUBLEODD_NON_CANONICAL = 5,         /* a value is not below its modulus; it is never reduced */
    DOUBLEODD_NOT_IN_GROUP = 6,          /* no element has this encoding */
    DOUBLEODD_NEUTRAL_KEY = 7,           /* a key is the neutral element, or 0 */
    DOUBLEODD_INVALID_SIGNATURE = 8,     /* malformed, or not of this message and key */
    DOUBLEODD_UNINITIALIZED = 9,         /* a key or point is wiped or all zeros, or the key is of another type */
    DOUBLEODD_EMPTY_TAG = 10,
    DOUBLEODD_NOT_INVERTIBLE = 11,       /* the scalar is 0 */
    DOUBLEODD_UNKNOWN_MESSAGE_KIND = 12,
    DOUBLEODD_OUT_OF_MEMORY = 13,
    DOUBLEODD_INTERNAL_ERROR = 14        /* a point was overwritten, or the library has a fault */
} doubleodd_status;

/* What the data of a message is. A raw message and its digest have different signatures. */
typedef enum {
    DOUBLEODD_MESSAGE_DEFAULT = 0,       /* jq255 signs its BLAKE2s digest, and do255 the data itself */
    DOUBLEODD_MESSAGE_RAW = 1,           /* the data itself is signed */
    DOUBLEODD_MESSAGE_SHA224 = 2,        /* from here on, the data is a digest by that function */
    DOUBLEODD_MESSAGE_SHA256 = 3,
    DOUBLEODD_MESSAGE_SHA384 = 4,
    DOUBLEODD_MESSAGE_SHA512 = 5,
    DOUBLEODD_MESSAGE_SHA512_224 = 6,
    DOUBLEODD_MESSAGE_SHA512_256 = 7,
    DOUBLEODD_MESSAGE_SHA3_224 = 8,
    DOUBLEODD_MESSAGE_SHA3_256 = 9,
    DOUBLEODD_MESSAGE_SHA3_384 = 10,
    DOUBLEODD_MESSAGE_SHA3_512 = 11,
    DOUBLEODD_MESSAGE_BLAKE2S = 12,
    DOUBLEODD_MESSAGE_BLAKE2B = 13,      /* of 64 bytes; BLAKE2s and BLAKE3 are of 32 */
    DOUBLEODD_MESSAGE_BLAKE3 = 14
} doubleodd_message_kind;

/* Static strings: the cause of any status, and the library's version. */
const char *doubleodd_status_text(doubleodd_status status);
const char *doubleodd_version(void);

/* Writes zeros that no compiler removes. Use it on scalars, seeds, shared secrets and secret points. */
doubleodd_status doubleodd_wipe(uint8_t *secret, size_t length);

/* A group. N is the number of bytes of a scalar, and of an encoded point. */
#define DOUBLEODD_DECLARE_GROUP(S, N)                                                                                  \
    /* A scalar is N bytes: a little-endian integer below the order of the group. Any other is NON_CANONICAL. */       \
                                                                                                                       \
    /* An integer of any length, modulo the order. 64 random bytes give a uniform scalar. */                           \
    doubleodd_status doubleodd_##S##_scalar_from_bytes_reduced(                                                        \
        uint8_t scalar[N], const uint8_t *bytes, size_t length);                                                       \
    /* RFC 9380's expand_message_xmd on SHA-256. The tag names your protocol, and must not be empty. */                \
    doubleodd_status doubleodd_##S##_scalar_hash_with_tag(                                                             \
        uint8_t scalar[N], const uint8_t *data, size_t length, const uint8_t *tag, size_t tag_length);                 \
    doubleodd_status doubleodd_##S##_scalar_add(uint8_t sum[N], const uint8_t a[N], const uint8_t b[N]);               \
    doubleodd_status doubleodd_##S##_scalar_sub(uint8_t difference[N], const uint8_t a[N], const uint8_t b[N]);        \
    doubleodd_status doubleodd_##S##_scalar_mul(uint8_t product[N], const uint8_t a[N], const uint8_t b[N]);           \
    doubleodd_status doubleodd_##S##_scalar_neg(uint8_t opposite[N], const uint8_t a[N]);                              \
    doubleodd_status doubleodd_##S##_scalar_invert(uint8_t inverse[N], const uint8_t a[N]);                            \
    doubleodd_status doubleodd_##S##_scalar_equals(int *are_equal, const uint8_t a[N], const uint8_t b[N]);            \
                                                                                                                       \
    /* An element of the group. Only these functions may write one. Compare two with point_equals, never memcmp. */    \
    typedef struct { uint64_t opaque[N / 2]; } doubleodd_##S##_point;                                                  \
                                                                                                                       \
    doubleodd_status doubleodd_##S##_point_identity(doubleodd_##S##_point *point);                                     \
    doubleodd_status doubleodd_##S##_point_generator(doubleodd_##S##_point *point);                                    \
    /* Each element has one encoding, and no other bytes decode. */                                                    \
    DOUBLEODD_CHECKED doubleodd_status doubleodd_##S##_point_from_bytes(                                               \
        doubleodd_##S##_point *point, const uint8_t bytes[N]);                                                         \
    doubleodd_status doubleodd_##S##_point_to_bytes(uint8_t bytes[N], const doubleodd_##S##_point *point);             \
    /* As for a scalar. To get a random point, hash 32 random bytes. */                                                \
    doubleodd_status doubleodd_##S##_point_hash_with_tag(                                                              \
        doubleodd_##S##_point *point, const uint8_t *data, size_t length, const uint8_t *tag, size_t tag_length);      \
    /* The curve's map of one field element. One image is not uniform. */                                              \
    doubleodd_status doubleodd_##S##_point_map_to_group(doubleodd_##S##_point *point, const uint8_t bytes[N]);         \
    doubleodd_status doubleodd_##S##_point_add(                                                                        \
        doubleodd_##S##_point *sum, const doubleodd_##S##_point *p, const doubleodd_##S##_point *q);                   \
    doubleodd_status doubleodd_##S##_point_sub(                                                                        \
        doubleodd_##S##_point *difference, const doubleodd_##S##_point *p, const doubleodd_##S##_point *q);            \
    doubleodd_status doubleodd_##S##_point_neg(doubleodd_##S##_point *opposite, const doubleodd_##S##_point *p);       \
    doubleodd_status doubleodd_##S##_point_equals(                                                                     \
        int *are_equal, const doubleodd_##S##_point *p, const doubleodd_##S##_point *q);                               \
    DOUBLEODD_CHECKED                                                                                                  \
    doubleodd_status doubleodd_##S##_point_mul(                                                                        \
        doubleodd_##S##_point *product, const doubleodd_##S##_point *p, const uint8_t k[N]);                           \
    /* k times the generator, from a table. */                                                                         \
    doubleodd_status doubleodd_##S##_point_mul_base(doubleodd_##S##_point *product, const uint8_t k[N]);               \
                                                                                                                       \
    /* Batches of `count` items, which run in SIMD lanes. Encodings and scalars are joined, N bytes each. */           \
                                                                                                                       \
    /* If an encoding is bad, the index of the first such goes to `bad_index`, which may be null. */                   \
    DOUBLEODD_CHECKED doubleodd_status doubleodd_##S##_point_from_bytes_batch(                                         \
        doubleodd_##S##_point *points, size_t *bad_index, const uint8_t *bytes, size_t count);                         \
    doubleodd_status doubleodd_##S##_point_to_bytes_batch(                                                             \
        uint8_t *bytes, const doubleodd_##S##_point *points, size_t count);                                            \
    doubleodd_status doubleodd_##S##_point_hash_with_tag_batch(                                                        \
        doubleodd_##S##_point *points, const uint8_t *const *items, const size_t *lengths, size_t count,               \
        const uint8_t *tag, size_t tag_length);                                                                        \
    /* Each point times its own scalar; each times the one scalar k; and the generator times each scalar. */           \
    DOUBLEODD_CHECKED                                                                                                  \
    doubleodd_status doubleodd_##S##_point_mul_batch(                                                                  \
        doubleodd_##S##_point *products, const doubleodd_##S##_point *points, const uint8_t *scalars,                  \
        size_t count);                                                                                                 \
    DOUBLEODD_CHECKED                                                                                                  \
    doubleodd_status doubleodd_##S##_point_scale_batch(                                                                \
        doubleodd_##S##_point *products, const doubleodd_##S##_point *points, const uint8_t k[N], size_t count);       \
    doubleodd_status doubleodd_##S##_point_mul_base_batch(                                                             \
        doubleodd_##S##_point *products, const uint8_t *scalars, size_t count);                                        \
    doubleodd_status doubleodd_##S##_point_sum(                                                                        \
        doubleodd_##S##_point *sum, const doubleodd_##S##_point *points, size_t count);                                \
    /* The sum of each point times its scalar. The second form is faster, and only for public values. */               \
    doubleodd_status doubleodd_##S##_point_multiscalar_mul(                                                            \
        doubleodd_##S##_point *sum, const doubleodd_##S##_point *points, const uint8_t *scalars, size_t count);        \
    doubleodd_status doubleodd_##S##_point_multiscalar_mul_vartime(                                                    \
        doubleodd_##S##_point *sum, const doubleodd_##S##_point *points, const uint8_t *scalars, size_t count);

/* A suite's signatures, of SIGNATURE bytes, and its key exchange. */
#define DOUBLEODD_DECLARE_SUITE(S, SIGNATURE)                                                                          \
    /* A secret key that signs. Wipe it when you are done. */                                                          \
    typedef struct { uint64_t opaque[40]; } doubleodd_##S##_signing_key;                                               \
                                                                                                                       \
    /* The key that any 32 secret bytes stand for. To make a new key, pass random ones. */                             \
    doubleodd_status doubleodd_##S##_signing_key_from_seed(doubleodd_##S##_signing_key *key, const uint8_t seed[32]);  \
    /* Reads what to_bytes wrote. Most random strings are refused. */                                                  \
    DOUBLEODD_CHECKED doubleodd_status doubleodd_##S##_signing_key_from_bytes(                                         \
        doubleodd_##S##_signing_key *key, const uint8_t secret[32]);                                                   \
    doubleodd_status doubleodd_##S##_signing_key_to_bytes(                                                             \
        uint8_t secret[32], const doubleodd_##S##_signing_key *key);                                                   \
    doubleodd_status doubleodd_##S##_signing_key_verifying_key(                                                        \
        uint8_t public_key[32], const doubleodd_##S##_signing_key *key);                                               \
    doubleodd_status doubleodd_##S##_signing_key_wipe(doubleodd_##S##_signing_key *key);                               \
                                                                                                                       \
    /* A decoded public key, for verify_message. The neutral is refused. */                                            \
    typedef struct { uint64_t opaque[40]; } doubleodd_##S##_verifying_key;                                             \
                                                                                                                       \
    DOUBLEODD_CHECKED doubleodd_status doubleodd_##S##_verifying_key_from_bytes(                                       \
        doubleodd_##S##_verifying_key *key, const uint8_t public_key[32]);                                             \
                                                                                                                       \
    /* Signs the default message of the data, deterministically. */                                                    \
    doubleodd_status doubleodd_##S##_sign(                                                                             \
        uint8_t signature[SIGNATURE], const doubleodd_##S##_signing_key *key, const uint8_t *data, size_t length);     \
    /* DOUBLEODD_OK, which is 0, means that the signature is good. */                                                  \
    DOUBLEODD_CHECKED doubleodd_status doubleodd_##S##_verify(                                                         \
        const uint8_t public_key[32], const uint8_t *data, size_t length, const uint8_t signature[SIGNATURE]);         \
    /* Any kind of message. A seed, which may be empty, goes into the nonce and helps against fault attacks. */        \
    doubleodd_status doubleodd_##S##_sign_message(                                                                     \
        uint8_t signature[SIGNATURE], const doubleodd_##S##_signing_key *key, doubleodd_message_kind kind,             \
        const uint8_t *data, size_t length, const uint8_t *seed, size_t seed_length);                                  \
    DOUBLEODD_CHECKED doubleodd_status doubleodd_##S##_verify_message(                                                 \
        const doubleodd_##S##_verifying_key *key, doubleodd_message_kind kind, const uint8_t *data, size_t length,     \
        const uint8_t signature[SIGNATURE]);                                                                           \
    /* Keys and signatures are joined. A verdict is 1 for a good signature, and 0 for a bad one or a bad key. */     \
    /* If any is 0 the status is INVALID_SIGNATURE, and the verdicts are written all the same. */                      \
    DOUBLEODD_CHECKED doubleodd_status doubleodd_##S##_verify_batch(                                                   \
        uint8_t *verdicts, const uint8_t *public_keys, doubleodd_message_kind kind, const uint8_t *const *data,        \
        const size_t *lengths, const uint8_t *signatures, size_t count);                                               \
                                                                                                                       \
    /* A secret key for key exchange, with the functions of a signing key. One seed gives unrelated keys for each. */  \
    typedef struct { uint64_t opaque[40]; } doubleodd_##S##_exchange_key;                                              \
                                                                                                                       \
    doubleodd_status doubleodd_##S##_exchange_key_from_seed(                                                           \
        doubleodd_##S##_exchange_key *key, const uint8_t seed[32]);                                                    \
    DOUBLEODD_CHECKED doubleodd_status doubleodd_##S##_exchange_key_from_bytes(                                        \
        doubleodd_##S##_exchange_key *key, const uint8_t secret[32]);                                                  \
    doubleodd_status doubleodd_##S##_exchange_key_to_bytes(                                                            \
        uint8_t secret[32], const doubleodd_##S##_exchange_key *key);                                                  \
    doubleodd_status doubleodd_##S##_exchange_key_public_key(                                                          \
        uint8_t public_key[32], const doubleodd_##S##_exchange_key *key);                                              \
    doubleodd_status doubleodd_##S##_exchange_key_wipe(doubleodd_##S##_exchange_key *key);                             \
    /* The shared secret, which is already a hash. Nothing here authenticates the peer. */                             \
    DOUBLEODD_CHECKED doubleodd_status doubleodd_##S##_diffie_hellman(                                                 \
        uint8_t shared[32], const doubleodd_##S##_exchange_key *key, const uint8_t peer[32]);                          \
                                                                                                                       \
    /* The suite's own hash to the group. It has no domain tag. Here the default kind is the raw one. */               \
    doubleodd_status doubleodd_##S##_hash_to_group(                                                                    \
        doubleodd_##S##_point *point, doubleodd_message_kind kind, const uint8_t *data, size_t length);

/*
 * jq255e is the fastest. A jq255 signature does not commit the signer to one message, so protocols with dishonest
 * signers should use do255. Each suite is a Cargo feature, and a library that is built without one lacks its functions.
 */
DOUBLEODD_DECLARE_GROUP(jq255e, 32)
DOUBLEODD_DECLARE_SUITE(jq255e, 48)
DOUBLEODD_DECLARE_GROUP(jq255s, 32)
DOUBLEODD_DECLARE_SUITE(jq255s, 48)
DOUBLEODD_DECLARE_GROUP(do255e, 32)
DOUBLEODD_DECLARE_SUITE(do255e, 64)
DOUBLEODD_DECLARE_GROUP(do255s, 32)
DOUBLEODD_DECLARE_SUITE(do255s, 64)
DOUBLEODD_DECLARE_GROUP(ecgfp5, 40)

/*
 * The Schnorr signatures of the Lighter exchange, which has deprecated these keys. The functions are as above, but sign
 * a hash of 40 bytes. The public key is not hashed, so never derive keys from each other by public offsets.
 */
typedef struct { uint64_t opaque[40]; } doubleodd_lighter_signing_key;

/* A new key, from 64 random bytes. */
doubleodd_status doubleodd_lighter_signing_key_generate(
    doubleodd_lighter_signing_key *key, const uint8_t random[64]);
DOUBLEODD_CHECKED doubleodd_status doubleodd_lighter_signing_key_from_bytes(
    doubleodd_lighter_signing_key *key, const uint8_t secret[40]);
doubleodd_status doubleodd_lighter_signing_key_to_bytes(
    uint8_t secret[40], const doubleodd_lighter_signing_key *key);
doubleodd_status doubleodd_lighter_signing_key_verifying_key(
    uint8_t public_key[40], const doubleodd_lighter_signing_key *key);
doubleodd_status doubleodd_lighter_signing_key_wipe(doubleodd_lighter_signing_key *key);

typedef struct { uint64_t opaque[40]; } doubleodd_lighter_verifying_key;

DOUBLEODD_CHECKED doubleodd_status doubleodd_lighter_verifying_key_from_bytes(
    doubleodd_lighter_verifying_key *key, const uint8_t public_key[40]);

/* Poseidon2 of elements below 2^64 - 2^32 + 1. There is no padding, so each use must fix their number. */
doubleodd_status doubleodd_lighter_hash_from_elements(uint8_t hash[40], const uint64_t *elements, size_t count);
/* Reduces each element first, as the exchange does. Cast a signed field to uint64_t. */
doubleodd_status doubleodd_lighter_hash_from_elements_reduced(
    uint8_t hash[40], const uint64_t *elements, size_t count);
doubleodd_status doubleodd_lighter_hash_to_elements(uint64_t elements[5], const uint8_t hash[40]);

doubleodd_status doubleodd_lighter_sign_hash(
    uint8_t signature[80], const doubleodd_lighter_signing_key *key, const uint8_t hash[40]);
DOUBLEODD_CHECKED doubleodd_status doubleodd_lighter_verify_hash(
    const doubleodd_lighter_verifying_key *key, const uint8_t hash[40], const uint8_t signature[80]);
DOUBLEODD_CHECKED doubleodd_status doubleodd_lighter_verify_batch(
    uint8_t *verdicts, const uint8_t *public_keys, const uint8_t *hashes, const uint8_t *signatures,
    size_t count);

#undef DOUBLEODD_DECLARE_GROUP
#undef DOUBLEODD_DECLARE_SUITE
#undef DOUBLEODD_CHECKED

#ifdef __cplusplus
}
#endif

#endif
