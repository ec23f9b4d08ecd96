#include "base/stack.h"

#include <pthread.h>
#include <signal.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "base/memory.h"

/* The sanitizers make frames several times larger. */
#ifdef CALF_SANITIZED
enum { STACK_BYTES = 1024 * 1024 * 1024 };
#else
enum { STACK_BYTES = 256 * 1024 * 1024 };
#endif

/* Left over for evaluating one tree of the greatest height. */
enum { RESERVE_BYTES = STACK_BYTES / 4 };

typedef struct {
    int (*work)(void *context);
    void *context;
    sigset_t signals;
    int result;
} Job;

static void *do_job(void *argument) {
    Job *job = argument;
    pthread_sigmask(SIG_SETMASK, &job->signals, NULL);
    job->result = job->work(job->context);
    return NULL;
}

/* A thread is the portable way to choose a stack's size. The caller only waits for it. */
int stack_run_deep(int (*work)(void *context), void *context) {
#ifdef M_ARENA_MAX
    mallopt(M_ARENA_MAX, 1); /* else glibc reserves a second heap for the thread */
#endif
    Job job = {.work = work, .context = context};
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &job.signals);
    pthread_attr_t attributes;
    pthread_t thread;
    if (pthread_attr_init(&attributes) != 0 ||
        pthread_attr_setstacksize(&attributes, STACK_BYTES) != 0 ||
        pthread_create(&thread, &attributes, do_job, &job) != 0)
        memory_exhausted();
    pthread_join(thread, NULL);
    pthread_attr_destroy(&attributes);
    pthread_sigmask(SIG_SETMASK, &job.signals, NULL);
    return job.result;
}

uintptr_t stack_floor(void) {
    return (uintptr_t)__builtin_frame_address(0) - (STACK_BYTES - RESERVE_BYTES);
}
