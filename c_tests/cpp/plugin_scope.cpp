// A scope inside a library with hidden symbols gives the caller's back. With -DPLUGIN, this is that library.
#include "../check.hpp"

#include <apnum.hpp>

extern "C" __attribute__((visibility("default"))) void plugin();

#ifdef PLUGIN
void plugin() { const apnum::ProgressScope inner([](double) { return true; }); }
#else
int main() {
    {
        const apnum::ProgressScope outer([](double) { return false; });
        plugin();
        THROWN(apnum::Cancelled, apnum::pi(5000000, apnum::Rounding::Down));
    }
    // The same goes for a callback that was set from C.
    OK(ap_set_progress([](double, void *) { return 1; }, nullptr));
    plugin();
    THROWN(apnum::Cancelled, apnum::pi(5000000, apnum::Rounding::Down));
}
#endif
