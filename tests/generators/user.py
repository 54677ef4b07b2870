"""Calls the library through SWIG's module. The arguments are the names of the header's constants."""

import sys

import generated as ap

assert len(sys.argv) > 40
assert [name for name in sys.argv[1:] if not isinstance(getattr(ap, name, None), int)] == []
assert (ap.AP_SCALE_EXACT, ap.AP_SCALE_DIGITS) == (2**63 - 1, -(2**63))
x = ap.ap_fixed_recycled()
assert ap.ap_fixed_pi(x, ap.AP_SCALE_DIGITS + 5, ap.AP_ROUND_UP) == ap.AP_OK
assert ap.ap_fixed_sqrt(x, x, ap.AP_SCALE_EXACT, ap.AP_ROUND_UP) == ap.AP_ERR_INEXACT
ap.ap_fixed_free(x)
