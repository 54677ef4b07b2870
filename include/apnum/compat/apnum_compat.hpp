// What every drop-in header includes. Callers of the old classes lean on these standard headers.
#ifndef APNUM_COMPAT_HPP
#define APNUM_COMPAT_HPP

#include "../../apnum.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <ctime>
#include <iostream>
#include <stdexcept>
#include <string>
#include <vector>

#endif
