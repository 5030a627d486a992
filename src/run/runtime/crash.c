/* Linked into every C and C++ solver. It saves what was printed before a crash, and tells a stack
   overflow or the use of a failed allocation from other crashes. Its lines start with "algolab: "
   and are taken out of the log. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#if defined(_WIN32)
#include <windows.h>

#include <psapi.h>

typedef BOOL(WINAPI *MemoryQuery)(HANDLE, PROCESS_MEMORY_COUNTERS *, DWORD);

/* AlgoLab can look only once a second here, and a leak fills a laptop sooner than that. */
static DWORD WINAPI watch_memory(void *limit) {
    FARPROC found = GetProcAddress(GetModuleHandleA("kernel32.dll"), "K32GetProcessMemoryInfo");
    MemoryQuery query = (MemoryQuery)(void (*)(void))found;
    PROCESS_MEMORY_COUNTERS used;
    while (query && query(GetCurrentProcess(), &used, sizeof used)) {
        if (used.WorkingSetSize > (uintptr_t)limit) {
            static const char words[] = "\nalgolab: out of memory\n";
            DWORD written;
            WriteFile(GetStdHandle(STD_ERROR_HANDLE), words, sizeof words - 1, &written, NULL);
            TerminateProcess(GetCurrentProcess(), 1);
        }
        Sleep(50);
    }
    return 0;
}

__attribute__((constructor)) static void prepare(void) {
    /* A stopped program gets no last word here, so nothing may wait in a buffer. */
    setvbuf(stdout, NULL, _IONBF, 0);
    setvbuf(stderr, NULL, _IONBF, 0);
    SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);

    /* The job closes when the solver ends, and takes the solver's children with it. */
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits;
    memset(&limits, 0, sizeof limits);
    limits.BasicLimitInformation.LimitFlags =
        JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
    HANDLE job = CreateJobObjectW(NULL, NULL);
    SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
    AssignProcessToJobObject(job, GetCurrentProcess());

    const char *limit = getenv("ALGOLAB_MEMORY_BYTES");
    if (limit == NULL) return;
    CreateThread(NULL, 1 << 16, watch_memory, (void *)(uintptr_t)atof(limit),
                 STACK_SIZE_PARAM_IS_A_RESERVATION, NULL);
}

#elif defined(__wasi__)

__attribute__((constructor)) static void prepare(void) { setvbuf(stdout, NULL, _IOLBF, 0); }

#else
#include <errno.h>
#include <signal.h>
#include <unistd.h>

static uintptr_t stack_top;

static void last_word(int number, siginfo_t *info, void *context) {
    (void)context;
    int allocation_failed = errno == ENOMEM;
    /* Not safe in a handler, but the program is lost anyway; the alarm ends a deadlock. */
    alarm(1);
    fflush(stdout);
    uintptr_t depth = stack_top - (uintptr_t)info->si_addr;
    if ((number == SIGSEGV || number == SIGBUS) && depth < ((uintptr_t)1 << 31))
        fputs("\nalgolab: stack overflow\n", stderr);
    else if (number == SIGSEGV && allocation_failed) fputs("\nalgolab: out of memory\n", stderr);
    raise(number);
}

__attribute__((constructor)) static void prepare(void) {
    static char spare_stack[1 << 16];
    static const int fatal[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGABRT, SIGINT};
    stack_top = (uintptr_t)__builtin_frame_address(0);
    stack_t spare = {.ss_sp = spare_stack, .ss_size = sizeof spare_stack};
    sigaltstack(&spare, NULL);
    struct sigaction action;
    memset(&action, 0, sizeof action);
    action.sa_sigaction = last_word;
    action.sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESETHAND | SA_NODEFER;
    for (size_t i = 0; i < sizeof fatal / sizeof *fatal; i++) sigaction(fatal[i], &action, NULL);
}

#endif
