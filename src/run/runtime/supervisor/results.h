/* The files that go back to AlgoLab. Links and pipes are never followed or read. */
#define MOST_BUILD_FILES 1000
#define MOST_BUILD_BYTES (256LL << 20)

static char answer_path[PATH_MAX + 16], build_path[PATH_MAX + 16];
static long long build_files, build_bytes;

/* Sends a file from `offset` to `end`, and returns where it got to. */
static long long send_file(char tag, const char *path, long long offset, long long end) {
    if (end <= offset) return offset;
    int file = open(path, O_RDONLY | O_NOFOLLOW | O_NONBLOCK);
    ssize_t count;
    while (offset < end && (count = pread(file, chunk, sizeof chunk, offset)) > 0) {
        send_frame(tag, chunk, count);
        offset += count;
    }
    close(file);
    return offset;
}

static long long answer_size(void) {
    struct stat status;
    return lstat(answer_path, &status) == 0 && S_ISREG(status.st_mode) ? status.st_size : 0;
}

static long long send_answer(char tag, long long offset, long long most_bytes) {
    long long size = answer_size();
    return send_file(tag, answer_path, offset, size < most_bytes ? size : most_bytes);
}

static bool build_overflows(void) {
    return build_files > MOST_BUILD_FILES || build_bytes > MOST_BUILD_BYTES;
}

static int send_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)kind;
    if (!S_ISREG(status->st_mode) || place->level == 0) return 0;
    const char *name = path + strlen(build_path) + 1;
    build_files++;
    build_bytes += status->st_size;
    if (build_overflows() || strlen(name) > PATH_MAX) return 1;
    send_frame('N', name, strlen(name));
    send_file('C', path, 0, status->st_size);
    return 0;
}

static void send_build(void) {
    snprintf(build_path, sizeof build_path, "%s/work", scratch);
    nftw(build_path, send_entry, 16, FTW_PHYS);
}
