/* libgmp in a Unix process: signals, jumps, threads and memory. And where it is more right than GMP. */
#define _GNU_SOURCE
#include "../check.h"

#include <dlfcn.h>
#include <gmp.h>
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

static mpz_t x, y;

static int signal_from(void (*work)(void)) {
    int status;
    const pid_t child = fork();
    if (child == 0) close(STDERR_FILENO), work(), _exit(0);
    CHECK(waitpid(child, &status, 0) == child);
    return WIFSIGNALED(status) ? WTERMSIG(status) : 0;
}

static void divide_by_zero(void) { mpz_mod_ui(x, x, 0); }
static void take_no_root(void) { mpz_set_si(x, -1), mpz_sqrt(x, x); }
static void grow_too_large(void) { mpz_ui_pow_ui(x, 10, 10000000000); }
static void allow_more_than_libapnum(void) { mpz_init2(x, 4000000000), mpz_setbit(x, 0), mpz_mul_2exp(x, x, 3500000000); }

static void errors_end_as_in_gmp(void) {
    CHECK(signal_from(divide_by_zero) == SIGFPE && signal_from(take_no_root) == SIGFPE);
    CHECK(signal_from(grow_too_large) == SIGABRT && signal_from(allow_more_than_libapnum) == 0);
}

static jmp_buf escape;
static long blocks_left, bytes_held;

static void *allocate(size_t size) {
    if (blocks_left-- == 0) longjmp(escape, 1);
    bytes_held += (long)size;
    return malloc(size);
}

static void release(void *block, size_t size) { bytes_held -= (long)size, free(block); }

static void *reallocate(void *block, size_t old_size, size_t size) {
    void *const moved = memcpy(allocate(size), block, old_size < size ? old_size : size);
    release(block, old_size);
    return moved;
}

static void a_memory_function_may_jump(void) {
    static mpq_t q;
    static long allowed;
    mp_set_memory_functions(allocate, reallocate, release);
    blocks_left = -1, mpq_init(q);
    for (int is_done = 0; !is_done; ++allowed) {
        mpz_inits(x, y, NULL), blocks_left = allowed;
        if (setjmp(escape) == 0) {
            mpz_fac_ui(x, 3000), mpz_ui_pow_ui(y, 7, 9000), mpz_mul(x, x, y), mpz_tdiv_qr(y, x, x, y), mpq_set_z(q, y), mpq_mul(q, q, q);
            is_done = 1;
        } else {
            is_done = 0;
        }
        blocks_left = -1, mpz_fac_ui(x, 3000), CHECK(mpz_sizeinbase(x, 2) == 30332 && (!is_done || mpz_cmp(x, y) == 0));
        mpz_clears(x, y, NULL);
    }
    CHECK(allowed > 3);
    mpq_clear(q), mpz_init2(x, 8000000), mpz_realloc2(x, 64), CHECK(bytes_held == 8);
    mpz_clear(x), mp_set_memory_functions(NULL, NULL, NULL), mpz_inits(x, y, NULL);
}

static int threads_started;

int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*routine)(void *), void *argument) {
    int (*create)(pthread_t *, const pthread_attr_t *, void *(*)(void *), void *);
    *(void **)&create = dlsym(RTLD_NEXT, "pthread_create");
    __atomic_add_fetch(&threads_started, 1, __ATOMIC_RELAXED);
    return create(thread, attributes, routine, argument);
}

static int uses_threads(void) {
    threads_started = 0;
    mpz_set_ui(x, 1), mpz_mul_2exp(x, x, 4000000), mpz_sub_ui(x, x, 1), mpz_mul(y, x, x);
    CHECK(mpz_popcount(y) == 4000000);
    return threads_started > 0;
}

static sigjmp_buf interrupted;

static void interrupt(int signal) { siglongjmp(interrupted, signal); }

/* As PARI/GP ends a calculation. No helper may be left at work. */
static void a_signal_handler_may_jump(void) {
    static long delay;
    signal(SIGALRM, interrupt);
    for (delay = 3000; delay < 30000; delay += 1000) {
        if (sigsetjmp(interrupted, 1) == 0) {
            setitimer(ITIMER_REAL, &(struct itimerval){.it_value.tv_usec = delay}, NULL);
            for (;;) mpz_mul(y, x, x);
        }
        CHECK(uses_threads());
    }
}

/* Its spare blocks are freed when it ends, which a leak checker sees. */
static void *clear_numbers(void *numbers) {
    for (int i = 0; i < 2000; ++i) mpz_clear((mpz_ptr)numbers + i);
    return NULL;
}

static void threads(void) {
    static mpz_t numbers[2000];
    pthread_t other;
    CHECK(uses_threads() == (getenv("APNUM_THREADS") != NULL));
    CHECK(ap_set_threads(2) == AP_OK && uses_threads());
    a_signal_handler_may_jump();
    CHECK(ap_set_threads(1) == AP_OK && !uses_threads());
    for (unsigned long i = 0; i < 2000; ++i) mpz_init(numbers[i]), mpz_ui_pow_ui(numbers[i], 3, i % 7 * i);
    CHECK(pthread_create(&other, NULL, clear_numbers, numbers) == 0 && pthread_join(other, NULL) == 0);
}

static void random_numbers(void) {
    gmp_randstate_t state;
    gmp_randinit_default(state);
    /* The first block of ChaCha8 under a key of zeros. */
    mpz_urandomb(x, state, 128), mpz_set_str(y, "a1a5091fe8b85b7fd6405f892fef003e", 16), CHECK(mpz_cmp(x, y) == 0);
    unsigned long firsts[700];
    for (unsigned long bit = 0; bit < 700; ++bit) {
        mpz_set_ui(x, 0), mpz_setbit(x, 20000), mpz_setbit(x, 28 * bit), gmp_randseed(state, x);
        firsts[bit] = gmp_urandomb_ui(state, 64);
        for (unsigned long other = 0; other < bit; ++other) CHECK(firsts[other] != firsts[bit]);
    }
    gmp_randclear(state);
    mpz_random(x, 2), mpz_random(y, 2), CHECK(mpz_cmp(x, y) != 0);
    /* This generator gives nothing but ones. */
    mpz_set_ui(x, 0), gmp_randinit_lc_2exp(state, x, 255, 8), CHECK(gmp_urandomm_ui(state, 5) < 5), gmp_randclear(state);
}

static void places_are_rounded_once(void) {
    static const char *const cases[][2] = {{"0.14999999", "0.1"}, {"0.1499999999999999999999999999999999", "0.1"}, {"0.15", "0.2"}, {"-9.95", "-10.0"}, {"0.049", "0.0"}};
    char text[10];
    mpf_t f;
    mpf_init2(f, 200);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; ++i) {
        mpf_set_str(f, cases[i][0], 10), gmp_sprintf(text, "%.1Ff", f);
        CHECK(strcmp(text, cases[i][1]) == 0);
    }
    mpf_clear(f);
}

int main(void) {
    errors_end_as_in_gmp(), a_memory_function_may_jump(), threads(), random_numbers(), places_are_rounded_once();
    mpz_clears(x, y, NULL);
    return 0;
}
