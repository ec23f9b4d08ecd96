/* `measure COUNT INPUT OUTPUT COMMAND...` runs a command COUNT times between two files, and prints
 * the mean CPU time of a run in seconds and the peak resident memory in bytes. */
#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __APPLE__
enum { MEMORY_UNIT = 1 };
#else
enum { MEMORY_UNIT = 1024 };
#endif

static bool redirect(int stream, const char *path, int flags) {
    int file = open(path, flags | O_CLOEXEC, 0644);
    if (file >= 0 && dup2(file, stream) >= 0)
        return true;
    perror(path);
    return false;
}

/* Returns whether the command ran and ended with status 0. */
static bool run(const char *input, const char *output, char **command) {
    pid_t child = fork();
    if (child == 0) {
        if (redirect(STDIN_FILENO, input, O_RDONLY) &&
            redirect(STDOUT_FILENO, output, O_WRONLY | O_CREAT | O_TRUNC)) {
            execvp(command[0], command);
            perror(command[0]);
        }
        _exit(EXIT_FAILURE);
    }
    int status = 0;
    return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

static double seconds(struct timeval time) {
    return (double)time.tv_sec + (double)time.tv_usec / 1e6;
}

int main(int argc, char **argv) {
    long count = argc > 4 ? strtol(argv[1], NULL, 10) : 0;
    if (count < 1) {
        fputs("usage: measure COUNT INPUT OUTPUT COMMAND...\n", stderr);
        return EXIT_FAILURE;
    }
    for (long i = 0; i < count; i++) {
        if (!run(argv[2], argv[3], argv + 4))
            return EXIT_FAILURE;
    }
    struct rusage usage;
    if (getrusage(RUSAGE_CHILDREN, &usage) != 0)
        return EXIT_FAILURE;
    printf("%.7f %ld\n", (seconds(usage.ru_utime) + seconds(usage.ru_stime)) / (double)count,
           usage.ru_maxrss * MEMORY_UNIT);
    return EXIT_SUCCESS;
}
