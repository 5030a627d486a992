/* Stands in for UBSan's library where a compiler has the checks but no library, as MinGW and the
   WebAssembly clang do. It prints what that library would. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

struct place {
    const char *file;
    uint32_t line, column;
};

struct type {
    /* The lowest bit of `info` says signed; the rest is the logarithm of the width in bits. */
    uint16_t kind, info;
    char name[1];
};

struct bounds_check {
    struct place place;
    const struct type *array, *index;
};

/* A value wider than a pointer is passed by its address. */
static long long value_of(const struct type *type, uintptr_t value) {
    unsigned bits = 1u << (type->info >> 1);
    if (bits > 8 * sizeof value) return *(const long long *)value;
    if (!(type->info & 1)) return (long long)value;
    return (long long)((unsigned long long)value << (64 - bits)) >> (64 - bits);
}

static void fail(const struct place *place, const char *what) {
    fflush(stdout);
    fprintf(stderr, "\n%s:%u:%u: runtime error: %s\n", place->file, (unsigned)place->line,
            (unsigned)place->column, what);
    fflush(stderr);
    _Exit(1);
}

void __ubsan_handle_out_of_bounds_abort(struct bounds_check *check, uintptr_t index) {
    char what[300];
    snprintf(what, sizeof what, "index %.0f out of bounds for type %.200s",
             (double)value_of(check->index, index), check->array->name);
    fail(&check->place, what);
}

void __ubsan_handle_divrem_overflow_abort(struct place *place, uintptr_t left, uintptr_t right) {
    (void)left, (void)right;
    fail(place, "division by zero");
}

void __ubsan_handle_type_mismatch_v1_abort(struct place *place, uintptr_t pointer) {
    (void)pointer;
    fail(place, "use of null pointer");
}
