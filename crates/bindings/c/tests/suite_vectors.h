/* One case of SUITE. `vectors.c` includes this once for each, with its N and SIGNATURE. */

static void F(case)(void) {
    F(point) p, q;
    uint8_t k[N], bytes[64];
    if (IS("decode")) {
        CHECK(F(point_from_bytes_batch)(&q, NULL, BYTES(2), 1) == decoding(word[1]));
        CHECK(F(point_from_bytes)(&p, BYTES(2)) == decoding(word[1]));
        if (decoding(word[1]) != DOUBLEODD_OK) return;
    } else if (IS("scalar")) {
        CHECK(F(scalar_neg)(k, BYTES(2)) == decoding(word[1]));
        return;
    } else if (IS("reduce") || IS("scalar-with-tag")) {
        OK(IS("reduce") ? F(scalar_from_bytes_reduced)(k, STRING(1)) : F(scalar_hash_with_tag)(k, STRING(1), STRING(2)));
        EQUALS(last, k);
        return;
    } else if (IS("map")) {
        OK(F(point_map_to_group)(&p, BYTES(1)));
    } else if (IS("hash-with-tag")) {
        OK(F(point_hash_with_tag)(&p, STRING(1), STRING(2)));
    } else if (IS("add")) {
        OK(F(point_from_bytes)(&p, BYTES(1)));
        OK(F(point_from_bytes)(&q, BYTES(2)));
        OK(F(point_add)(&p, &p, &q));
    } else if (IS("mul")) {
        OK(F(point_from_bytes)(&p, BYTES(1)));
        OK(F(scalar_from_bytes_reduced)(k, STRING(2)));
        OK(F(point_mul)(&p, &p, k));
    } else if (IS("mul-base")) {
        OK(F(scalar_from_bytes_reduced)(k, STRING(1)));
        OK(F(point_mul_base)(&p, k));
    } else if (IS("chain")) {
        OK(F(point_from_bytes)(&p, BYTES(1)));
        for (int i = 0; i < 1000; i++) {
            OK(F(point_to_bytes)(k, &p));
            OK(F(scalar_from_bytes_reduced)(k, k, N));
            OK(F(point_mul)(&p, &p, k));
        }
#ifdef SIGNATURE
    } else if (IS("hash")) {
        OK(F(hash_to_group)(&p, message_kind(word[1]), STRING(2)));
    } else if (IS("keygen") || IS("sign")) {
        F(signing_key) key;
        F(verifying_key) decoded;
        OK(F(signing_key_from_bytes)(&key, BYTES(1)));
        OK(F(signing_key_verifying_key)(bytes, &key));
        EQUALS(2, bytes);
        if (IS("keygen")) return;
        OK(F(sign_message)(bytes, &key, message_kind(word[4]), STRING(5), STRING(3)));
        EQUALS(6, bytes);
        OK(F(verifying_key_from_bytes)(&decoded, BYTES(2)));
        OK(F(verify_message)(&decoded, message_kind(word[4]), STRING(5), BYTES(6)));
        return;
    } else if (IS("verify")) {
        /* C cannot pass a wrong length. */
        if (field[2].length != 32 || field[4].length != SIGNATURE) return;
        F(verifying_key) key;
        doubleodd_status status = F(verifying_key_from_bytes)(&key, BYTES(2));
        if (!status) status = F(verify_message)(&key, DOUBLEODD_MESSAGE_RAW, STRING(3), BYTES(4));
        CHECK((status == DOUBLEODD_OK) == (strcmp(word[1], "valid") == 0));
        return;
    } else if (IS("seed")) {
        F(signing_key) signing;
        F(exchange_key) exchange;
        OK(F(signing_key_from_seed)(&signing, BYTES(1)));
        OK(F(signing_key_to_bytes)(bytes, &signing));
        EQUALS(2, bytes);
        OK(F(exchange_key_from_seed)(&exchange, BYTES(1)));
        OK(F(exchange_key_to_bytes)(bytes, &exchange));
        EQUALS(3, bytes);
        return;
    } else if (IS("exchange")) {
        F(exchange_key) key;
        int is_good = strcmp(word[3], "good") == 0;
        OK(F(exchange_key_from_bytes)(&key, BYTES(1)));
        CHECK((F(diffie_hellman)(bytes, &key, BYTES(2)) == DOUBLEODD_OK) == is_good);
        if (is_good) EQUALS(4, bytes);
        return;
#endif
    } else {
        CHECK(!"the kind is known");
    }
    OK(F(point_to_bytes)(bytes, &p));
    EQUALS(last, bytes);
}

#undef SUITE
