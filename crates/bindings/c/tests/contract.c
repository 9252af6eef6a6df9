/* The header's rules: batches, bad input, aliasing and threads. With an argument, also the limits of stack and memory. */

#define _DEFAULT_SOURCE
#include <pthread.h>
#include <sys/resource.h>

#include "check.h"

#define J(name) doubleodd_jq255e_##name
#define E(name) doubleodd_ecgfp5_##name
enum { COUNT = 70 };
static const uint8_t SEED[64] = {1}, TAG[] = "tag";

/* Defines a test that each batch of the group G equals its single form, in place. */
#define BATCHES(G, N)                                                                                    \
    static void *G(batches)(void *unused) {                                                              \
        G(point) *points = malloc(3 * COUNT * sizeof *points), *each = points + COUNT, *all = each + COUNT; \
        G(point) p, q;                                                                                   \
        uint8_t *scalars = malloc(2 * COUNT * N), *wire = scalars + COUNT * N, k[N];                     \
        const uint8_t *items[COUNT];                                                                     \
        size_t lengths[COUNT], bad = 0;                                                                  \
        int equal = 0;                                                                                   \
        for (size_t i = 0; i < COUNT; i++) {                                                             \
            items[i] = i ? SEED : NULL, lengths[i] = i % 64;                                             \
            OK(G(scalar_hash_with_tag)(scalars + N * i, items[i], lengths[i], TAG, 3));                  \
        }                                                                                                \
        OK(G(point_hash_with_tag_batch)(points, items, lengths, COUNT, TAG, 3));                         \
        OK(G(point_to_bytes_batch)(wire, points, COUNT));                                                \
        OK(G(point_from_bytes_batch)(each, NULL, wire, COUNT));                                          \
        OK(G(point_scale_batch)(all, each, scalars, COUNT));                                             \
        OK(G(point_mul_batch)(each, each, scalars, COUNT));                                              \
        for (size_t i = 0; i < COUNT; i++) {                                                             \
            OK(G(point_hash_with_tag)(&p, items[i], lengths[i], TAG, 3));                                \
            OK(G(point_mul)(&q, &p, scalars + N * i));                                                   \
            CHECK(!G(point_equals)(&equal, &q, each + i) && equal);                                      \
            OK(G(point_mul)(&q, &p, scalars));                                                           \
            CHECK(!G(point_equals)(&equal, &q, all + i) && equal);                                       \
        }                                                                                                \
        for (size_t count = 0; count <= COUNT; count += 7) {                                             \
            OK(G(point_sum)(&p, each, count));                                                           \
            OK(G(point_multiscalar_mul)(&q, points, scalars, count));                                    \
            CHECK(!G(point_equals)(&equal, &p, &q) && equal);                                            \
            OK(G(point_multiscalar_mul_vartime)(&q, points, scalars, count));                            \
            CHECK(!G(point_equals)(&equal, &p, &q) && equal);                                            \
        }                                                                                                \
        /* With scalars a and b: (a + b)·G − b·G = −((b − a·b/b − b)·G). */                              \
        OK(G(point_mul_base_batch)(all, scalars, COUNT));                                                \
        OK(G(scalar_add)(k, scalars, scalars + N) || G(point_mul_base)(&p, k) || G(point_sub)(&p, &p, all + 1)); \
        OK(G(scalar_invert)(k, scalars + N) || G(scalar_mul)(k, k, scalars) || G(scalar_mul)(k, k, scalars + N)); \
        CHECK(!G(scalar_equals)(&equal, k, scalars) && equal);                                           \
        OK(G(scalar_sub)(k, scalars + N, k) || G(scalar_sub)(k, k, scalars + N));                        \
        OK(G(point_generator)(&q) || G(point_mul)(&q, &q, k));                                           \
        CHECK(!G(point_equals)(&equal, &p, &q) && !equal);                                               \
        CHECK(!G(point_neg)(&q, &q) && !G(point_equals)(&equal, &p, &q) && equal);                       \
        memset(wire + 40 * N, 0xff, N);                                                                  \
        memcpy(all, points, COUNT * sizeof *points);                                                     \
        CHECK(G(point_from_bytes_batch)(all, &bad, wire, COUNT) == DOUBLEODD_NON_CANONICAL && bad == 40); \
        CHECK(G(point_mul_batch)(all, all, wire, COUNT) == DOUBLEODD_NON_CANONICAL);                     \
        CHECK(memcmp(all, points, COUNT * sizeof *points) == 0);                                         \
        free(points), free(scalars);                                                                     \
        return unused;                                                                                   \
    }
BATCHES(J, 32)
BATCHES(E, 40)

static J(signing_key) shared_key;

static void *signatures(void *unused) {
    uint8_t keys[COUNT][32], signed_by[COUNT][48], verdicts[COUNT];
    const uint8_t *data[COUNT];
    size_t lengths[COUNT];
    for (size_t i = 0; i < COUNT; i++) {
        data[i] = SEED, lengths[i] = i % 64;
        OK(J(signing_key_verifying_key)(keys[i], &shared_key));
        OK(J(sign)(signed_by[i], &shared_key, SEED, lengths[i]));
    }
    OK(J(verify)(keys[0], NULL, 0, signed_by[0]));
    OK(J(verify_batch)(verdicts, *keys, DOUBLEODD_MESSAGE_DEFAULT, data, lengths, *signed_by, COUNT));
    memset(keys[5], 0, 32), memset(signed_by[6], 0xff, 48), lengths[69]++;
    CHECK(J(verify_batch)(verdicts, *keys, DOUBLEODD_MESSAGE_DEFAULT, data, lengths, *signed_by, COUNT) ==
          DOUBLEODD_INVALID_SIGNATURE);
    for (size_t i = 0; i < COUNT; i++) CHECK(verdicts[i] == (i != 5 && i != 6 && i != 69));
    return unused;
}

static void bad_input(void) {
    static const uint8_t zeros[512];
    uint8_t output[80] = {0};
    J(signing_key) key = shared_key;
    J(verifying_key) decoded;
    J(point) point, blank = {{0}};
    OK(J(point_identity)(&point));
    CHECK(J(sign)(NULL, &key, SEED, 1) == DOUBLEODD_NULL_POINTER);
    CHECK(J(sign)(output, NULL, SEED, 1) == DOUBLEODD_NULL_POINTER);
    CHECK(J(sign)(output, &key, NULL, 1) == DOUBLEODD_NULL_POINTER);
    CHECK(J(sign)(output, &key, SEED, SIZE_MAX) == DOUBLEODD_LENGTH_OVERFLOW);
    CHECK(J(point_to_bytes_batch)(output, &point, SIZE_MAX / 128 + 2) == DOUBLEODD_LENGTH_OVERFLOW);
    CHECK(J(point_to_bytes)(output, (const J(point) *)((uintptr_t)&point + 1)) == DOUBLEODD_MISALIGNED_POINTER);
    CHECK(J(point_to_bytes)(output, &blank) == DOUBLEODD_UNINITIALIZED);
    CHECK(J(sign_message)(output, &key, (doubleodd_message_kind)15, SEED, 1, NULL, 0) == DOUBLEODD_UNKNOWN_MESSAGE_KIND);
    CHECK(J(sign_message)(output, &key, DOUBLEODD_MESSAGE_SHA256, SEED, 31, NULL, 0) == DOUBLEODD_WRONG_LENGTH);
    CHECK(J(scalar_hash_with_tag)(output, SEED, 1, NULL, 0) == DOUBLEODD_EMPTY_TAG);
    CHECK(J(scalar_invert)(output, zeros) == DOUBLEODD_NOT_INVERTIBLE);
    CHECK(J(signing_key_from_bytes)(&key, zeros) == DOUBLEODD_NEUTRAL_KEY && !memcmp(&key, &shared_key, sizeof key));
    CHECK(J(verifying_key_from_bytes)(&decoded, zeros) == DOUBLEODD_NEUTRAL_KEY);
    CHECK(doubleodd_do255e_sign(output, (const doubleodd_do255e_signing_key *)&key, SEED, 1) == DOUBLEODD_UNINITIALIZED);
    OK(J(signing_key_wipe)(&key));
    CHECK(memcmp(&key, zeros, sizeof key) == 0 && J(sign)(output, &key, SEED, 1) == DOUBLEODD_UNINITIALIZED);
    CHECK(memcmp(output, zeros, sizeof output) == 0);

    OK(J(point_mul_batch)(NULL, NULL, NULL, 0));
    output[7] = 1;
    CHECK(!doubleodd_wipe(output, 8) && output[7] == 0);
    for (int status = 0; status <= DOUBLEODD_INTERNAL_ERROR; status++) {
        CHECK(strcmp(doubleodd_status_text((doubleodd_status)status), doubleodd_status_text((doubleodd_status)15)) != 0);
    }
}

/* The KiB of stack that a test takes. The rest of a thread's stack keeps its paint. */
static size_t stack_of(void *(*test)(void *)) {
    static uint8_t stack[1 << 20] __attribute__((aligned(4096)));
    pthread_attr_t attributes;
    pthread_t thread;
    size_t untouched = 0;
    memset(stack, 0xa5, sizeof stack);
    CHECK(!pthread_attr_init(&attributes) && !pthread_attr_setstack(&attributes, stack, sizeof stack));
    CHECK(!pthread_create(&thread, &attributes, test, NULL) && !pthread_join(thread, NULL));
    while (stack[untouched] == 0xa5) untouched++;
    return (sizeof stack - untouched) >> 10;
}

static void *nothing(void *unused) { return unused; }

static void limits(void) {
    size_t count = 1 << 21, base = stack_of(nothing);
    /* The tests' own arrays take 3 KiB, and 7 for signatures. */
    CHECK(stack_of(J(batches)) - base <= 48 + 3 && stack_of(E(batches)) - base <= 72 + 3);
    CHECK(stack_of(signatures) - base <= 48 + 7);

    uint8_t *scalars = calloc(count, 32);
    J(point) *points = calloc(count, sizeof *points);
    struct rlimit cap = {1 << 20, 1 << 20};
    CHECK(scalars && points && setrlimit(RLIMIT_AS, &cap) == 0);
    CHECK(J(point_mul_base_batch)(points, scalars, count) == DOUBLEODD_OUT_OF_MEMORY);
}

int main(int argc, char **argv) {
    void *(*tests[])(void *) = {J(batches), E(batches), signatures, signatures};
    pthread_t threads[4];
    (void)argv;
    OK(J(signing_key_from_seed)(&shared_key, SEED));
    for (int i = 0; i < 4; i++) CHECK(pthread_create(&threads[i], NULL, tests[i], NULL) == 0);
    for (int i = 0; i < 4; i++) CHECK(pthread_join(threads[i], NULL) == 0);
    bad_input();
    if (argc > 1) limits();
    printf("version %s keeps its contract\n", doubleodd_version());
    return 0;
}
