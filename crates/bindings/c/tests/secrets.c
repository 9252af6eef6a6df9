/*
 * Signing through the C interface is constant-time, and leaves nothing on the stack.
 *
 * Under Valgrind, the secrets are undefined, so that a branch or an index on them is an error. Otherwise each operation
 * runs on two secrets, and the dead stack may differ only in words of its public results. The argument "planted" adds a
 * leak of each kind, which must be caught.
 */

#define _GNU_SOURCE
#include <valgrind/memcheck.h>

#include "check.h"

enum { WORDS = 8192 };
static uint8_t secret[64], message[40], results[120];
/* A key also holds its public point. */
static union {
    doubleodd_do255e_point do255e;
    doubleodd_do255s_point do255s;
    doubleodd_jq255e_point jq255e;
    doubleodd_jq255s_point jq255s;
    doubleodd_ecgfp5_point ecgfp5;
} points[5];
static int is_planted;

#define SIGNS(S)                                                        \
    static void S(void) {                                               \
        static doubleodd_##S##_signing_key key;                         \
        OK(doubleodd_##S##_signing_key_from_seed(&key, secret));        \
        OK(doubleodd_##S##_sign(results, &key, message, 40));           \
        OK(doubleodd_##S##_signing_key_verifying_key(results + 80, &key)); \
        OK(doubleodd_##S##_signing_key_wipe(&key));                     \
    }
SIGNS(do255e)
SIGNS(do255s)
SIGNS(jq255e)
SIGNS(jq255s)

static void lighter(void) {
    static doubleodd_lighter_signing_key key;
    OK(doubleodd_lighter_signing_key_generate(&key, secret));
    OK(doubleodd_lighter_sign_hash(results, &key, message));
    OK(doubleodd_lighter_signing_key_verifying_key(results + 80, &key));
    OK(doubleodd_lighter_signing_key_wipe(&key));
}

/* These reveal whether their input is valid, so only their stack is checked. */
static void stored_keys(void) {
    static doubleodd_jq255e_signing_key signing;
    static doubleodd_jq255e_exchange_key exchange;
    static uint8_t bytes[32];
    if (RUNNING_ON_VALGRIND) return;
    OK(doubleodd_jq255e_exchange_key_from_seed(&exchange, secret));
    OK(doubleodd_jq255e_exchange_key_public_key(results + 80, &exchange));
    OK(doubleodd_jq255e_diffie_hellman(bytes, &exchange, results + 80));
    OK(doubleodd_jq255e_exchange_key_to_bytes(bytes, &exchange));
    OK(doubleodd_jq255e_signing_key_from_bytes(&signing, bytes));
}

static void planted(void) {
    volatile uint8_t copy[4096];
    if (is_planted && secret[0] > 0) copy[0] = secret[1], (void)copy[0];
}

__attribute__((noinline)) static void paint(void) {
    volatile uint64_t stack[WORDS + 64];
    for (size_t i = 0; i < WORDS + 64; i++) stack[i] = 0;
    (void)stack[0];
}

/* Copies the stack below this frame, once the operation has returned. */
__attribute__((noinline)) static void run(void (*operation)(void), uint64_t *dead) {
    const volatile uint64_t *top;
    __asm__ volatile("mov %%rsp, %0" : "=r"(top));
    paint();
    operation();
    for (size_t i = 0; i < WORDS && !RUNNING_ON_VALGRIND; i++) dead[i] = top[-1 - (ptrdiff_t)i];
}

static int is_public(uint64_t word) {
    int unused = doubleodd_do255e_point_from_bytes(&points[0].do255e, results + 80) +
                 doubleodd_do255s_point_from_bytes(&points[1].do255s, results + 80) +
                 doubleodd_jq255e_point_from_bytes(&points[2].jq255e, results + 80) +
                 doubleodd_jq255s_point_from_bytes(&points[3].jq255s, results + 80) +
                 doubleodd_ecgfp5_point_from_bytes(&points[4].ecgfp5, results + 80);
    (void)unused;
    return memmem(results, sizeof results, &word, 8) || memmem(points, sizeof points, &word, 8);
}

int main(int argc, char **argv) {
    static void (*const operations[])(void) = {do255e, do255s, jq255e, jq255s, lighter, stored_keys, planted};
    static uint64_t dead[3][WORDS], copy[WORDS];
    static size_t operation, round;
    static int is_clean = 1;
    is_planted = argc > 1 && strcmp(argv[1], "planted") == 0;
    for (operation = 0; operation < sizeof operations / sizeof *operations; operation++) {
        /* The first round binds the symbols, and detects the CPU. */
        for (round = 0; round < 3; round++) {
            memset(secret, 0x31 * (int)(round + 1), sizeof secret);
            VALGRIND_MAKE_MEM_UNDEFINED(secret, sizeof secret);
            run(operations[operation], copy);
            memcpy(dead[round], copy, sizeof copy);
        }
        for (size_t i = 0; i < WORDS && !RUNNING_ON_VALGRIND; i++) {
            if (dead[1][i] == dead[2][i] || is_public(dead[2][i])) continue;
            fprintf(stderr, "operation %zu leaves a secret %zu bytes down the stack\n", operation, 8 * i);
            is_clean = 0;
        }
    }
    CHECK(is_clean);
    puts(RUNNING_ON_VALGRIND ? "signing ran on undefined secrets" : "the stack holds no secret");
    return 0;
}
