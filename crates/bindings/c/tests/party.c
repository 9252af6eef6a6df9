/* The C party of the test among four languages: see `crates/bindings/tests/test_languages.py`. */

#include "check.h"

static void print(const uint8_t *bytes, size_t length) {
    for (size_t i = 0; i < length; i++) printf("%02x", bytes[i]);
    putchar(' ');
}

int main(int argc, char **argv) {
    doubleodd_jq255e_signing_key signing;
    doubleodd_jq255e_exchange_key exchange;
    uint8_t key[32], share[32], signature[48], *seed = from_hex(argv[1]).bytes;
    OK(doubleodd_jq255e_signing_key_from_seed(&signing, seed));
    OK(doubleodd_jq255e_exchange_key_from_seed(&exchange, seed));
    if (argc == 5) {
        uint8_t *peer = from_hex(argv[3]).bytes, shared[32];
        OK(doubleodd_jq255e_verify(from_hex(argv[2]).bytes, peer, 32, from_hex(argv[4]).bytes));
        OK(doubleodd_jq255e_diffie_hellman(shared, &exchange, peer));
        print(shared, 32);
    } else {
        OK(doubleodd_jq255e_signing_key_verifying_key(key, &signing));
        OK(doubleodd_jq255e_exchange_key_public_key(share, &exchange));
        OK(doubleodd_jq255e_sign(signature, &signing, share, 32));
        print(key, 32), print(share, 32), print(signature, 48);
    }
    return 0;
}
