/* apnum in one program with two builds of neighbour.rs, of which the second went through seal. */
#include <apnum.h>
#include <stdbool.h>

bool neighbour_catches(void);
bool ap_sealed_catches(void);

int main(void) {
    ap_int *x = ap_int_new();
    const bool works = ap_int_factorial(x, 1000) == AP_OK;
    ap_int_free(x);
    return !(works && neighbour_catches() && ap_sealed_catches());
}
