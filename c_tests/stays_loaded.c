/* dlclose must leave the library mapped: stays_loaded LIBRARY */
#include <apnum.h>
#include <dlfcn.h>
#include <stdio.h>

int main(int argc, char **argv) {
    const char *(*message)(ap_status);
    void *library = argc == 2 ? dlopen(argv[1], RTLD_NOW) : NULL;
    /* No call comes before dlclose, as a thread-local destructor alone would hold the library. */
    if (!library || !(*(void **)&message = dlsym(library, "ap_status_message")) || dlclose(library)) return 2;
    if (!dlopen(argv[1], RTLD_NOW | RTLD_NOLOAD)) {
        fputs("the library was unloaded\n", stderr);
        return 1;
    }
    return message(AP_OK) == NULL;
}
