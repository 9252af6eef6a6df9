/* What the test programs share. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "doubleodd.h"

#define CHECK(condition)                                                   \
    do {                                                                   \
        if (!(condition)) {                                                \
            fprintf(stderr, "%s:%d: %s\n", __FILE__, __LINE__, #condition); \
            exit(1);                                                       \
        }                                                                  \
    } while (0)
#define OK(call) CHECK((call) == DOUBLEODD_OK)

/* A block of the heap with no byte to spare, so that Valgrind sees an access past its end. */
typedef struct {
    uint8_t *bytes;
    size_t length;
} string;

/* "-" is the empty string. A word that is not hexadecimal gives some other one. */
static inline string from_hex(const char *text) {
    string result = {NULL, strlen(text) / 2};
    if (result.length > 0) result.bytes = (uint8_t *)calloc(result.length, 1);
    for (size_t i = 0; i < 2 * result.length; i++) {
        int digit = text[i] <= '9' ? text[i] - '0' : text[i] - 'a' + 10;
        result.bytes[i / 2] = (uint8_t)(result.bytes[i / 2] << 4 | (digit & 15));
    }
    return result;
}
