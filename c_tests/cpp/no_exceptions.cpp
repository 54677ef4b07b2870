// Built with -fno-exceptions. An error goes to the handler, which ends the program with success.
#include "../check.h"

#include <apnum.hpp>

#include <sstream>

int main() {
    std::istringstream in("12 x");
    apnum::Int x;
    CHECK(in >> x && !(in >> x) && x == 12);
    const apnum::ProgressScope scope([](double) { return true; });
    CHECK(apnum::set_error_handler([](ap_status status) { exit(status == AP_ERR_DIVISION_BY_ZERO ? 0 : 2); }) == nullptr);
    x /= 0;
    return 1;
}
