/* Runs the cases of `crates/bindings/tests/vectors.py`, from standard input. */

#include "check.h"

/* The fields of the case, as text and as bytes. */
static const char *word[8];
static string field[8];
static int last;

#define IS(kind) (strcmp(word[0], kind) == 0)
#define BYTES(i) field[i].bytes
#define STRING(i) field[i].bytes, field[i].length
#define EQUALS(i, actual) CHECK(memcmp(BYTES(i), actual, field[i].length) == 0)

static doubleodd_status decoding(const char *verdict) {
    if (strcmp(verdict, "valid") == 0) return DOUBLEODD_OK;
    return strcmp(verdict, "non-canonical") == 0 ? DOUBLEODD_NON_CANONICAL : DOUBLEODD_NOT_IN_GROUP;
}

static doubleodd_message_kind message_kind(const char *name) {
    static const struct {
        const char *name;
        doubleodd_message_kind kind;
    } kinds[] = {
        {"raw", DOUBLEODD_MESSAGE_RAW},              {"sha224", DOUBLEODD_MESSAGE_SHA224},
        {"sha256", DOUBLEODD_MESSAGE_SHA256},        {"sha384", DOUBLEODD_MESSAGE_SHA384},
        {"sha512", DOUBLEODD_MESSAGE_SHA512},        {"sha512224", DOUBLEODD_MESSAGE_SHA512_224},
        {"sha512256", DOUBLEODD_MESSAGE_SHA512_256}, {"sha3224", DOUBLEODD_MESSAGE_SHA3_224},
        {"sha3256", DOUBLEODD_MESSAGE_SHA3_256},     {"sha3384", DOUBLEODD_MESSAGE_SHA3_384},
        {"sha3512", DOUBLEODD_MESSAGE_SHA3_512},     {"blake2s", DOUBLEODD_MESSAGE_BLAKE2S},
        {"blake2b", DOUBLEODD_MESSAGE_BLAKE2B},      {"blake3", DOUBLEODD_MESSAGE_BLAKE3},
    };
    size_t i = 0;
    while (strcmp(kinds[i].name, name) != 0) CHECK(++i < sizeof kinds / sizeof *kinds);
    return kinds[i].kind;
}

#define F(name) PASTE(SUITE, name)
#define PASTE(suite, name) PASTED(suite, name)
#define PASTED(suite, name) doubleodd_##suite##_##name

#define SUITE ecgfp5
#define N 40
#include "suite_vectors.h"
#undef N
#define N 32
#define SIGNATURE 64
#define SUITE do255e
#include "suite_vectors.h"
#define SUITE do255s
#include "suite_vectors.h"
#undef SIGNATURE
#define SIGNATURE 48
#define SUITE jq255e
#include "suite_vectors.h"
#define SUITE jq255s
#include "suite_vectors.h"

static void doubleodd_lighter_case(void) {
    doubleodd_lighter_signing_key key;
    doubleodd_lighter_verifying_key decoded;
    uint8_t bytes[80], public_key[40], verdict;
    if (IS("hash")) {
        uint64_t elements[64] = {0};
        CHECK(field[1].length <= sizeof elements);
        for (size_t i = 0; i < field[1].length; i++) elements[i / 8] |= (uint64_t)BYTES(1)[i] << 8 * (i % 8);
        OK(doubleodd_lighter_hash_from_elements(bytes, elements, field[1].length / 8));
        EQUALS(2, bytes);
        OK(doubleodd_lighter_hash_from_elements_reduced(bytes, elements, field[1].length / 8));
        EQUALS(2, bytes);
        return;
    }
    OK(doubleodd_lighter_signing_key_from_bytes(&key, BYTES(1)));
    OK(doubleodd_lighter_signing_key_verifying_key(public_key, &key));
    if (IS("keygen") || IS("sign")) EQUALS(2, public_key);
    if (IS("keygen")) return;
    if (IS("sign")) {
        OK(doubleodd_lighter_sign_hash(bytes, &key, BYTES(3)));
        EQUALS(4, bytes);
    }
    OK(doubleodd_lighter_verifying_key_from_bytes(&decoded, public_key));
    OK(doubleodd_lighter_verify_hash(&decoded, BYTES(last - 1), BYTES(last)));
    BYTES(last)[0] ^= 1;
    CHECK(doubleodd_lighter_verify_hash(&decoded, BYTES(last - 1), BYTES(last)) == DOUBLEODD_INVALID_SIGNATURE);
    CHECK(doubleodd_lighter_verify_batch(&verdict, public_key, BYTES(last - 1), BYTES(last), 1) && verdict == 0);
}

int main(void) {
    static char line[1 << 16];
    int count = 0;
    for (; fgets(line, sizeof line, stdin); count++) {
        const char *suite = strtok(line, " ");
        for (last = -1; (word[last + 1] = strtok(NULL, " \n")); last++) field[last + 1] = from_hex(word[last + 1]);
        if (strcmp(suite, "do255e") == 0) doubleodd_do255e_case();
        else if (strcmp(suite, "do255s") == 0) doubleodd_do255s_case();
        else if (strcmp(suite, "jq255e") == 0) doubleodd_jq255e_case();
        else if (strcmp(suite, "jq255s") == 0) doubleodd_jq255s_case();
        else if (strcmp(suite, "ecgfp5") == 0) doubleodd_ecgfp5_case();
        else doubleodd_lighter_case();
        for (int i = 0; i <= last; i++) free(field[i].bytes);
    }
    CHECK(count > 0);
    printf("%d cases passed\n", count);
    return 0;
}
