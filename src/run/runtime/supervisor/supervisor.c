/* Starts solvers for AlgoLab on Linux, one at a time: forking this is far cheaper than forking
   Node. It outlives a killed AlgoLab just long enough to end whatever it started.

   Usage: supervisor plain|sandbox|unprivileged PROCESS_LIMIT SCRATCH_BYTES

   Both directions carry frames: a tag byte, a 32-bit length, and that many bytes.
   In:  I the input;  R a launch, as strings that each end in NUL (see read_launch);  K stop it.
   Out: H ready;  1, 2 printed;  L added to the answer;  U usage;  A the answer;  X the end;
        N the name of a file that a build made, and C its contents. */
#include "system.h"

#include "confinement.h"
#include "family.h"
#include "frames.h"
#include "results.h"

#define TICK_SECONDS 0.02
#define TICKS_PER_REPORT 5
#define FAREWELL_SECONDS 0.2

struct launch {
    long long memory_bytes, answer_bytes, stack_bytes;
    bool live, fixed_addresses, collects;
    char *cwd, **arguments, **environment;
};

static int signals;
static pid_t solver;

static void leave(void) {
    end_family(solver);
    remove_scratch();
    _exit(0);
}

static struct launch read_launch(char **words, char *text, size_t length) {
    static char out[sizeof answer_path + 16];
    size_t count = 0;
    for (char *word = text; word < text + length; word += strlen(word) + 1) words[count++] = word;
    snprintf(out, sizeof out, "ALGOLAB_OUT=%s", answer_path);
    words[count] = out;
    /* Word 7 counts the arguments, and a spare word parts them from the environment. */
    char **spare = words + 8 + atoi(words[7]);
    *spare = NULL;
    return (struct launch){.memory_bytes = atoll(words[0]),
                           .answer_bytes = atoll(words[1]),
                           .stack_bytes = atoll(words[2]),
                           .live = atoi(words[3]),
                           .fixed_addresses = atoi(words[4]),
                           .collects = atoi(words[5]),
                           .cwd = *words[6] ? words[6] : scratch,
                           .arguments = words + 8,
                           .environment = spare + 1};
}

static void become_solver(const struct launch *launch, int input, int out, int err) {
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    setsid();
    dup2(input, 0), dup2(out, 1), dup2(err, 2);
    set_limit(RLIMIT_STACK, launch->stack_bytes);
    set_limit(RLIMIT_CORE, 0);
    set_limit(RLIMIT_FSIZE, launch->memory_bytes);
    if (launch->fixed_addresses) personality(ADDR_NO_RANDOMIZE);
    environ = launch->environment;
    if (confine() && chdir(launch->cwd) == 0 && prctl(PR_SET_PDEATHSIG, SIGKILL) == 0)
        execvp(launch->arguments[0], launch->arguments);
    perror(launch->arguments[0]);
    _exit(127);
}

static void send_usage(double wall, struct usage usage, const struct launch *launch) {
    bool overflows = scratch_overflows() || build_overflows();
    long long written = overflows ? launch->answer_bytes + 1 : answer_size();
    send_text('U', "%.6f %.6f %lld %lld", wall, usage.seconds, usage.bytes, written);
}

static bool pass_on(struct pollfd *stream, char tag) {
    ssize_t count = read(stream->fd, chunk, sizeof chunk);
    if (count > 0) send_frame(tag, chunk, count);
    if (count == 0) close(stream->fd), stream->fd = -1;
    return count > 0;
}

static void take_signal(void) {
    struct signalfd_siginfo info;
    /* In a sandbox any other signal can only be the solver's doing. */
    if (read(signals, &info, sizeof info) > 0 && info.ssi_signo != SIGCHLD && mode != SANDBOX)
        leave();
}

/* Watches the solver until it ends, and returns its wait status. */
static int follow(const struct launch *launch, struct pollfd *streams, double started,
                  long long *shown) {
    double next_tick = started + TICK_SECONDS, kill_at = 0;
    int status, ticks = 0, reads = 0;
    while (!reap(solver, &status)) {
        poll(streams, 4, TICK_SECONDS * 1000);
        for (int i = 0; i < 2; i++)
            if (streams[i].revents) reads += pass_on(&streams[i], '1' + i);
        /* Lets a flood of short lines gather in the pipe. */
        if (reads > 500) usleep(500);
        if (streams[2].revents) take_signal();
        if (streams[3].revents) {
            uint32_t length;
            receive_header(&length);
            kill(-solver, SIGINT);
            if (!kill_at) kill_at = now() + FAREWELL_SECONDS;
        }
        if (now() < next_tick) continue;
        next_tick = now() + TICK_SECONDS;
        struct usage usage = family_usage(solver);
        bool too_large = usage.bytes > launch->memory_bytes || scratch_overflows();
        /* AlgoLab asks for the stop, but a program that grows fast cannot wait for that. */
        if (usage.bytes > launch->memory_bytes * 1.25 || scratch_overflows() ||
            (kill_at && now() > kill_at))
            kill_family(solver);
        if (too_large || ++ticks % TICKS_PER_REPORT == 0)
            send_usage(now() - started, usage, launch);
        if (launch->live) *shown = send_answer('L', *shown, launch->answer_bytes);
    }
    return status;
}

static void run(const struct launch *launch, int input) {
    int out[2], err[2];
    int answer = open(answer_path, O_WRONLY | O_CREAT | O_EXCL, 0600);
    if (answer < 0 || !give_to_solver(answer)) fail();
    if (pipe2(out, O_CLOEXEC) || pipe2(err, O_CLOEXEC)) fail();
    close(answer);
    reaped = (struct usage){0, 0};
    double started = now();
    if ((solver = fork()) < 0) fail();
    if (solver == 0) become_solver(launch, input, out[1], err[1]);
    close(out[1]), close(err[1]), close(input);
    fcntl(out[0], F_SETFL, O_NONBLOCK), fcntl(err[0], F_SETFL, O_NONBLOCK);

    struct pollfd streams[] = {
        {out[0], POLLIN, 0}, {err[0], POLLIN, 0}, {signals, POLLIN, 0}, {0, POLLIN, 0}};
    long long shown = 0;
    int status = follow(launch, streams, started, &shown);
    double wall = now() - started;
    end_family(solver);
    solver = 0;
    for (int i = 0; i < 2; i++) {
        while (pass_on(&streams[i], '1' + i)) {}
        close(streams[i].fd);
    }
    if (launch->collects && status == 0) send_build();
    send_usage(wall, reaped, launch);
    if (launch->live) send_answer('L', shown, launch->answer_bytes);
    send_answer('A', 0, launch->answer_bytes);
    bool disk_full = mode != SANDBOX && scratch_is_full();
    unlink(answer_path);
    bool reusable = clear_traces() && !launch->collects;
    send_text('X', "%d %d %d %d", WIFEXITED(status) ? WEXITSTATUS(status) : -1,
              WIFSIGNALED(status) ? WTERMSIG(status) : 0, reusable, disk_full);
}

/* The input is a file in memory, so a solver may seek in it, or never read it. */
static int receive_input(uint32_t length) {
    int input = syscall(SYS_memfd_create, "input", MFD_CLOEXEC | MFD_ALLOW_SEALING);
    if (input < 0) fail();
    while (length > 0) {
        size_t count = length < sizeof chunk ? length : sizeof chunk;
        receive(chunk, count);
        if (write(input, chunk, count) != (ssize_t)count) fail();
        length -= count;
    }
    fcntl(input, F_ADD_SEALS, F_SEAL_WRITE | F_SEAL_GROW | F_SEAL_SHRINK);
    lseek(input, 0, SEEK_SET);
    return input;
}

int main(int count, char **arguments) {
    if (count != 4) return 2;
    sigset_t watched;
    sigemptyset(&watched);
    int numbers[] = {SIGCHLD, SIGTERM, SIGINT, SIGHUP, SIGPIPE};
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) sigaddset(&watched, numbers[i]);
    sigprocmask(SIG_BLOCK, &watched, NULL);
    signals = signalfd(-1, &watched, SFD_CLOEXEC | SFD_NONBLOCK);
    /* Orphans become this process's children, so none gets away. */
    if (signals < 0 || prctl(PR_SET_CHILD_SUBREAPER, 1) != 0) fail();
    close(receive_input(0));
    prepare_confinement(arguments[1], atoi(arguments[2]), atoll(arguments[3]));
    snprintf(answer_path, sizeof answer_path, "%s/answer", scratch);
    send_frame('H', "", 0);

    for (int input = -1;;) {
        uint32_t length;
        char tag = receive_header(&length);
        if (tag == 'I') input = receive_input(length);
        if (tag != 'R') continue;
        char *text = malloc(length), **words = calloc(length + 2, sizeof *words);
        if (!text || !words) fail();
        receive(text, length);
        struct launch launch = read_launch(words, text, length);
        run(&launch, input);
        free(text), free(words);
    }
}
