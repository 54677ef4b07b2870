/* The library's variables, and what it asks of the process that only C can ask. */
#include <gmp.h>
#include <locale.h>
#ifdef __APPLE__
#include <dlfcn.h>
#endif

const char *const gmp_version = "6.3.0";
const int mp_bits_per_limb = GMP_LIMB_BITS;
int gmp_errno;

const char *ap_gmp_decimal_point(void) { return localeconv()->decimal_point; }

/* In libapnum. A program can do without that, except where the system has no way to ask for it. */
#ifdef __ELF__
__attribute__((weak))
#endif
void ap_gmp_attach(const void *engine);

void ap_gmp_offer(const void *engine) {
#ifdef __APPLE__
    void (*attach)(const void *);
    *(void **)&attach = dlsym(RTLD_DEFAULT, "ap_gmp_attach");
#else
    void (*const attach)(const void *) = ap_gmp_attach;
#endif
    if (attach) attach(engine);
}
