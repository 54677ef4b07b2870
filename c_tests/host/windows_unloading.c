/* The DLL stays loaded for the threads that have used it, and helper threads really start. */
#include <windows.h>

#include <apnum.h>
#include <stdio.h>
#include <stdlib.h>

static HMODULE library;
static HANDLE used, unloaded;
static DWORD caller;
static volatile LONG helper_allocations;

static void require(int condition, const char *what) {
    if (!condition) fprintf(stderr, "%s\n", what), exit(1);
}

typedef void (*any_function)(void);

static any_function find(const char *name) {
    const any_function found = (any_function)GetProcAddress(library, name);
    require(found != NULL, name);
    return found;
}

/* Freeing a handle gives the thread spares, which have a destructor in the DLL. */
static DWORD WINAPI keep_spares(void *waits) {
    ((void (*)(ap_int *))find("ap_int_free"))(((ap_int * (*)(void)) find("ap_int_new"))());
    if (waits) SetEvent(used), WaitForSingleObject(unloaded, INFINITE);
    return 0;
}

static void *allocate(size_t size, size_t align, void *user) {
    (void)align, (void)user;
    if (GetCurrentThreadId() != caller) InterlockedIncrement(&helper_allocations);
    return malloc(size);
}

static void release(void *block, size_t size, size_t align, void *user) {
    (void)size, (void)align, (void)user;
    free(block);
}

static void threads_end_after_free_library(void) {
    HANDLE lasting;
    used = CreateEventA(NULL, TRUE, FALSE, NULL), unloaded = CreateEventA(NULL, TRUE, FALSE, NULL);
    WaitForSingleObject(CreateThread(NULL, 0, keep_spares, NULL, 0, NULL), INFINITE);
    lasting = CreateThread(NULL, 0, keep_spares, &used, 0, NULL);
    WaitForSingleObject(used, INFINITE);
    FreeLibrary(library);
    SetEvent(unloaded);
    WaitForSingleObject(lasting, INFINITE);
    require(GetModuleHandleA("apnum.dll") == library, "the DLL was unloaded");
}

static void helpers_start(void) {
    ap_fixed *pi;
    caller = GetCurrentThreadId();
    require(!((ap_status(*)(void *(*)(size_t, size_t, void *), void (*)(void *, size_t, size_t, void *), void *))find("ap_set_allocator"))(allocate, release, NULL), "allocator");
    require(!((ap_status(*)(uint32_t))find("ap_set_threads"))(2), "threads");
    pi = ((ap_fixed * (*)(void)) find("ap_fixed_new"))();
    require(!((ap_status(*)(ap_fixed *, int64_t, ap_rounding))find("ap_fixed_pi"))(pi, 500000, AP_ROUND_DOWN), "pi");
    require(helper_allocations > 0, "no helper ran");
}

/* An allocator rules out spares, so each part takes a process. */
int main(int argc, char **argv) {
    (void)argv;
    require((library = LoadLibraryA("apnum.dll")) != NULL, "no DLL");
    (argc > 1 ? helpers_start : threads_end_after_free_library)();
    return 0;
}
