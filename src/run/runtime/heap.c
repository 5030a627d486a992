/* Finds misuse of allocated arrays where there is no AddressSanitizer, as with MinGW and the
   WebAssembly clang. The linker sends malloc and its kin here, and the compiler reports each
   access. Blocks lie apart in one arena and are never reused; what does not fit goes unchecked. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef _WIN32
#include <windows.h>
#else
/* Here this file is compiled with the solver, and must not report its own accesses. */
#pragma clang attribute push(__attribute__((no_sanitize("coverage"))), apply_to = function)
#endif

#define ARENA_BYTES (1 << 26)
#define MOST_BLOCKS (1 << 17)
#define GAP_BYTES 256

struct block {
    size_t start, size;
    bool freed;
};

static char *arena;
static struct block *blocks;
static volatile size_t block_count;
static size_t used = GAP_BYTES;
static volatile int locked;

void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *pointer, size_t size);
void __real_free(void *pointer);

/* AlgoLab turns the frames into a line. In WebAssembly, its runner prints them after the trap. */
static void fail(const char *finding) {
    fflush(stdout);
    fprintf(stderr, "\nalgolab: finding %s\n", finding);
#ifdef _WIN32
    char *image = (char *)GetModuleHandleW(NULL);
    IMAGE_NT_HEADERS *header = (IMAGE_NT_HEADERS *)(image + ((IMAGE_DOS_HEADER *)image)->e_lfanew);
    char *code = image + header->OptionalHeader.BaseOfCode;
    void *frames[20];
    int count = CaptureStackBackTrace(0, 20, frames, NULL);
    fputs("algolab: frames", stderr);
    for (int i = 0; i < count; i++) {
        size_t offset = (char *)frames[i] - 1 - code;
        if (offset < header->OptionalHeader.SizeOfCode) fprintf(stderr, " 0x%x", (unsigned)offset);
    }
    fputs("\n", stderr);
    _Exit(1);
#else
    __builtin_trap();
#endif
}

/* The block that an address is in or nearest to, or NULL outside the arena's used part. */
static struct block *block_near(const void *pointer) {
    size_t offset = (uintptr_t)pointer - (uintptr_t)arena, low = 0, high = block_count;
    if (offset >= used || high == 0) return NULL;
    while (high - low > 1) {
        size_t middle = (low + high) / 2;
        if (blocks[middle].start - GAP_BYTES / 2 <= offset) low = middle;
        else high = middle;
    }
    return &blocks[low];
}

static void *allocate(size_t size) {
    void *pointer = NULL;
    while (__sync_lock_test_and_set(&locked, 1)) {}
    if (!arena) arena = __real_calloc(ARENA_BYTES, 1);
    if (!blocks) blocks = __real_malloc(MOST_BLOCKS * sizeof *blocks);
    bool fits = size < ARENA_BYTES && used + size + 2 * GAP_BYTES < ARENA_BYTES;
    if (arena && blocks && block_count < MOST_BLOCKS && fits) {
        pointer = arena + used;
        blocks[block_count] = (struct block){used, size, false};
        block_count++;
        used += (size + 15) / 16 * 16 + GAP_BYTES;
    }
    __sync_lock_release(&locked);
    return pointer;
}

void *__wrap_malloc(size_t size) {
    void *pointer = allocate(size);
    return pointer ? pointer : __real_malloc(size);
}

void *__wrap_calloc(size_t count, size_t size) {
    void *pointer = size == 0 || count < ARENA_BYTES / size ? allocate(count * size) : NULL;
    return pointer ? pointer : __real_calloc(count, size);
}

void __wrap_free(void *pointer) {
    struct block *block = block_near(pointer);
    if (!block) __real_free(pointer);
    else if (block->freed || pointer != arena + block->start) fail("bad free");
    else block->freed = true;
}

void *__wrap_realloc(void *pointer, size_t size) {
    if (!pointer) return __wrap_malloc(size);
    struct block *block = block_near(pointer);
    if (!block) return __real_realloc(pointer, size);
    void *moved = __wrap_malloc(size);
    if (!moved) return NULL;
    memcpy(moved, pointer, size < block->size ? size : block->size);
    __wrap_free(pointer);
    return moved;
}

static void check(const char *pointer, long width) {
    const struct block *block = block_near(pointer);
    if (!block || width == 0) return;
    long offset = pointer - (arena + block->start), size = block->size;
    if (offset >= 0 && offset + width <= size) {
        if (block->freed) fail("use after free");
        return;
    }
    if (offset % width != 0 || size % width != 0) fail("access beside an array");
    char finding[100];
    sprintf(finding, "index %ld out of bounds for type '[%ld]'", offset / width, size / width);
    fail(finding);
}

/* The names by which gcc and clang report an access. */
#define ACCESS(width)                                                          \
    void __asan_load##width##_noabort(char *at) { check(at, width); }          \
    void __asan_store##width##_noabort(char *at) { check(at, width); }         \
    void __sanitizer_cov_load##width(char *at) { check(at, width); }           \
    void __sanitizer_cov_store##width(char *at) { check(at, width); }
ACCESS(1) ACCESS(2) ACCESS(4) ACCESS(8) ACCESS(16)

void __asan_loadN_noabort(char *at, size_t width) { check(at, width); }
void __asan_storeN_noabort(char *at, size_t width) { check(at, width); }
void __asan_handle_no_return(void) {}

#ifndef _WIN32
#pragma clang attribute pop
#endif
