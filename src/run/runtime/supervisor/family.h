/* The solver and everything that it started: the supervisor's descendants. */
#define MOST_PROCESSES 16384

struct usage {
    double seconds;
    long long bytes;
};

struct process {
    pid_t pid, parent;
    struct usage usage;
};

static struct process family[MOST_PROCESSES];
/* The time of the processes that have ended, and the peak memory of the largest. */
static struct usage reaped;

static bool read_line(const char *path, char *line, size_t size) {
    int file = open(path, O_RDONLY);
    ssize_t count = read(file, line, size - 1);
    close(file);
    line[count > 0 ? count : 0] = 0;
    return count > 0;
}

static bool read_process(const char *folder, struct process *process) {
    char path[400], line[1024];
    long long user, system, children_user, children_system, pages;
    snprintf(path, sizeof path, "%s/stat", folder);
    if (!read_line(path, line, sizeof line) || !strrchr(line, ')')) return false;
    if (sscanf(strrchr(line, ')') + 2,
               "%*s %d %*s %*s %*s %*s %*s %*s %*s %*s %*s %lld %lld %lld %lld "
               "%*s %*s %*s %*s %*s %*s %lld",
               &process->parent, &user, &system, &children_user, &children_system, &pages) != 6)
        return false;
    process->pid = atoi(line);
    double ticks = user + system + children_user + children_system;
    process->usage.seconds = ticks / sysconf(_SC_CLK_TCK);
    process->usage.bytes = pages * sysconf(_SC_PAGESIZE);
    return true;
}

/* A process whose main thread has ended shows no memory, but its other threads do. */
static long long memory_of_threads(pid_t pid) {
    char path[320];
    struct process thread = {0};
    snprintf(path, sizeof path, "/proc/%d/task", pid);
    DIR *threads = opendir(path);
    for (struct dirent *entry; threads && !thread.usage.bytes && (entry = readdir(threads));) {
        snprintf(path, sizeof path, "/proc/%d/task/%s", pid, entry->d_name);
        if (atoi(entry->d_name) > 0) read_process(path, &thread);
    }
    if (threads) closedir(threads);
    return thread.usage.bytes;
}

/* Fills `family` and returns its size. No process numbered below `first` is looked at. */
static int find_family(pid_t first) {
    int count = 0;
    DIR *processes = opendir("/proc");
    struct dirent *entry;
    while (processes && count < MOST_PROCESSES && (entry = readdir(processes))) {
        char folder[300];
        snprintf(folder, sizeof folder, "/proc/%s", entry->d_name);
        if (atoi(entry->d_name) >= first && read_process(folder, &family[count])) count++;
    }
    if (processes) closedir(processes);

    /* Breadth first: each member's children are moved to the front. */
    int members = 0;
    for (int next = -1; next < members; next++) {
        pid_t parent = next < 0 ? getpid() : family[next].pid;
        for (int i = members; i < count; i++) {
            if (family[i].parent != parent) continue;
            struct process child = family[i];
            family[i] = family[members];
            family[members++] = child;
        }
    }
    return members;
}

static struct usage family_usage(pid_t solver) {
    /* Until the numbers wrap around, a descendant's is above the solver's. */
    char line[128];
    bool rising = mode == PLAIN && read_line("/proc/loadavg", line, sizeof line) &&
                  strrchr(line, ' ') && atoi(strrchr(line, ' ')) >= solver;
    struct usage total = {reaped.seconds, 0};
    for (int i = find_family(rising ? solver : 1) - 1; i >= 0; i--) {
        total.seconds += family[i].usage.seconds;
        long long bytes = family[i].usage.bytes;
        total.bytes += bytes > 0 ? bytes : memory_of_threads(family[i].pid);
    }
    return total;
}

static void kill_family(pid_t solver) {
    /* Process 1 of a sandbox is alone with the solver, and this reaches all of it at once. */
    if (mode == SANDBOX) {
        kill(-1, SIGKILL);
        return;
    }
    kill(-solver, SIGKILL);
    for (int i = find_family(1) - 1; i >= 0; i--) kill(family[i].pid, SIGKILL);
}

/* Collects the processes that have ended, and says whether `wanted` was one. */
static bool reap(pid_t wanted, int *status) {
    struct rusage used;
    for (pid_t pid; (pid = wait4(-1, status, WNOHANG | __WALL, &used)) > 0;) {
        reaped.seconds += used.ru_utime.tv_sec + used.ru_stime.tv_sec +
                          (used.ru_utime.tv_usec + used.ru_stime.tv_usec) / 1e6;
        if (used.ru_maxrss * 1024LL > reaped.bytes) reaped.bytes = used.ru_maxrss * 1024LL;
        if (pid == wanted) return true;
    }
    return false;
}

static void end_family(pid_t solver) {
    int status;
    while (solver > 0) {
        errno = 0;
        reap(0, &status);
        if (errno == ECHILD) return;
        kill_family(solver);
        usleep(1000);
    }
}
