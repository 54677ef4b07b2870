/* dlclose while a thread that has used the library is still alive: unloading LIBRARY */
#define _POSIX_C_SOURCE 200809L
#include <apnum.h>
#include <dlfcn.h>
#include <pthread.h>
#include <stdlib.h>

#define CALL(name) (*(__typeof__(name) **)(void **)&(void *){dlsym(library, #name)})

static void *library;
static pthread_barrier_t barrier;

static int32_t carry_on(double fraction, void *user) { return (void)user, fraction < 0; }

static void *work(void *unused) {
    ap_fixed *x = CALL(ap_fixed_new)();
    if (CALL(ap_set_threads)(2) || CALL(ap_set_progress)(carry_on, NULL) || CALL(ap_fixed_pi)(x, 200000, AP_ROUND_DOWN)) exit(1);
    CALL(ap_fixed_free)(x);
    CALL(ap_release_caches)();
    pthread_barrier_wait(&barrier);
    pthread_barrier_wait(&barrier);
    return unused;
}

int main(int argc, char **argv) {
    pthread_t thread;
    if (argc != 2 || !(library = dlopen(argv[1], RTLD_NOW))) return 1;
    if (pthread_barrier_init(&barrier, NULL, 2) || pthread_create(&thread, NULL, work, NULL)) return 1;
    pthread_barrier_wait(&barrier);
    if (dlclose(library)) return 1;
    pthread_barrier_wait(&barrier);
    return pthread_join(thread, NULL);
}
