/* What the supervisor adds for a program that is not trusted. docs/sandbox.md has the whole. */
static enum { PLAIN, SANDBOX, UNPRIVILEGED } mode;
static char scratch[PATH_MAX];
static int process_limit;
static unsigned long long scratch_limit;
static uid_t solver_user;

#define MOST_SCRATCH_FILES 10000
#define MOST_OPEN_FILES 256

#if defined(__x86_64__)
#define ARCHITECTURE AUDIT_ARCH_X86_64
#elif defined(__aarch64__)
#define ARCHITECTURE AUDIT_ARCH_AARCH64
#else
#define ARCHITECTURE 0
#endif

#define LOAD(field) BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, field))
#define IF(test, value, skipped) BPF_JUMP(BPF_JMP | test | BPF_K, value, 0, skipped)
#define ALLOW BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW)
#define REFUSE(code) BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | code)
#define FORBID(call) IF(BPF_JEQ, SYS_##call, 1), REFUSE(EPERM)
/* Calls from pidfd_send_signal on are recent, so libraries do without them. */
#define FIRST_RECENT_CALL 424

static bool filter_system_calls(void) {
    struct sock_filter rules[] = {
        LOAD(arch), BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, ARCHITECTURE, 1, 0), REFUSE(ENOSYS),
        LOAD(nr), IF(BPF_JGE, FIRST_RECENT_CALL, 1), REFUSE(ENOSYS),
        /* These keep data after the process ends, or hold memory that is not counted. */
        FORBID(shmget), FORBID(msgget), FORBID(semget), FORBID(mq_open), FORBID(memfd_create),
        FORBID(add_key), FORBID(keyctl), FORBID(request_key),
        FORBID(setxattr), FORBID(lsetxattr), FORBID(fsetxattr),
        /* These could hinder the supervisor. */
        FORBID(ptrace), FORBID(setpriority), FORBID(sched_setscheduler), FORBID(sched_setattr),
        /* These reach the network, or parts of the kernel that no solver needs. */
        FORBID(socket), FORBID(unshare), FORBID(bpf), FORBID(perf_event_open), FORBID(userfaultfd),
        IF(BPF_JEQ, SYS_clone, 4), LOAD(args[0]), IF(BPF_JSET, CLONE_NEWUSER, 1), REFUSE(EPERM),
        ALLOW,
        /* Only its own limits. */
        IF(BPF_JEQ, SYS_prlimit64, 3), LOAD(args[0]), IF(BPF_JGT, 0, 1), REFUSE(EPERM),
        ALLOW,
    };
    struct sock_fprog program = {sizeof rules / sizeof *rules, rules};
    return prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 &&
           prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program) == 0;
}

/* Called in the solver's process, before it starts. */
static bool confine(void) {
    if (mode == PLAIN) return true;
    set_limit(RLIMIT_NPROC, process_limit);
    set_limit(RLIMIT_NOFILE, MOST_OPEN_FILES);
    if (mode == UNPRIVILEGED && (setgroups(0, NULL) || setgid(solver_user) || setuid(solver_user)))
        return false;
    return filter_system_calls();
}

static bool give_to_solver(int file) {
    return mode != UNPRIVILEGED || fchown(file, solver_user, solver_user) == 0;
}

static void prepare_confinement(const char *name, int processes, long long scratch_bytes) {
    if (strcmp(name, "sandbox") == 0) mode = SANDBOX;
    if (strcmp(name, "unprivileged") == 0) mode = UNPRIVILEGED;
    process_limit = processes;
    scratch_limit = scratch_bytes;
    /* A number that no account has, and that differs between supervisors running together. */
    solver_user = 60578 + getpid() % 600;
    errno = ENOTSUP;
    if (mode != PLAIN && !ARCHITECTURE) fail();
    if (mode == SANDBOX) {
        /* Hides this process's memory and pipes from the solver, which is the same user. */
        if (getpid() != 1 || prctl(PR_SET_DUMPABLE, 0) != 0) fail();
        strcpy(scratch, "/tmp");
        chmod(scratch, 0700);
        return;
    }
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/algolab-XXXXXX", getenv("TMPDIR"));
    if (!mkdtemp(path)) fail();
    strcpy(scratch, path);
    if (mode == UNPRIVILEGED && chown(scratch, solver_user, solver_user) != 0) fail();
}

static bool scratch_is_full(void) {
    struct statvfs disk;
    return statvfs(scratch, &disk) == 0 && disk.f_blocks > 0 && disk.f_bavail == 0;
}

static bool scratch_overflows(void) {
    struct statvfs disk;
    return mode == SANDBOX && statvfs(scratch, &disk) == 0 &&
           ((disk.f_blocks - disk.f_bfree) * disk.f_frsize >= scratch_limit ||
            disk.f_files - disk.f_ffree > MOST_SCRATCH_FILES);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status, (void)kind, (void)place;
    remove(path);
    return 0;
}

static void remove_tree(const char *path) { nftw(path, remove_entry, 16, FTW_DEPTH | FTW_PHYS); }

static void remove_scratch(void) {
    if (*scratch && mode != SANDBOX) remove_tree(scratch);
}

/* Counts a folder's entries, first removing the solver's own if asked. */
static int count_entries(const char *folder, bool sweep) {
    int count = 0;
    DIR *entries = opendir(folder);
    if (!entries) return -1;
    for (struct dirent *entry; (entry = readdir(entries));) {
        if (!strcmp(entry->d_name, ".") || !strcmp(entry->d_name, "..")) continue;
        char path[PATH_MAX + 300];
        struct stat status;
        snprintf(path, sizeof path, "%s/%s", folder, entry->d_name);
        if (sweep && strcmp(path, scratch) && !lstat(path, &status) && status.st_uid == solver_user)
            remove_tree(path);
        else count++;
    }
    closedir(entries);
    return count;
}

/* Says whether the next run would find nothing of this one. If not, it gets a new supervisor. */
static bool clear_traces(void) {
    static const char *const shared[] = {"/tmp", "/var/tmp", "/dev/shm", "/run/lock"};
    for (size_t i = 0; mode == UNPRIVILEGED && i < sizeof shared / sizeof *shared; i++)
        count_entries(shared[i], true);
    return chmod(scratch, 0700) == 0 && count_entries(scratch, false) == 0 &&
           utimensat(AT_FDCWD, scratch, NULL, 0) == 0;
}
