//! Calls the library through bindgen's bindings, with no cast of a constant.

#[allow(dead_code, non_camel_case_types)]
mod bindings {
    include!(env!("BINDINGS"));
}

use bindings::*;
use std::ffi::CStr;

fn main() {
    let (mut x, mut text) = (std::ptr::null_mut(), std::ptr::null_mut());
    // SAFETY: each pointer is to a local, or is what the library has put there.
    unsafe {
        assert_eq!(ap_fixed_from_str(&mut x, c"2".as_ptr()), AP_OK);
        assert_eq!(ap_fixed_sqrt(x, x, AP_SCALE_EXACT, AP_ROUND_DOWN), AP_ERR_INEXACT);
        assert_eq!(ap_fixed_sqrt(x, x, AP_SCALE_DIGITS + 5, AP_ROUND_UP), AP_OK);
        assert_eq!(
            ap_fixed_parse(x, c"1,5".as_ptr(), 3, AP_PARSE_STRICT, &mut 0),
            AP_ERR_INVALID_DIGIT
        );
        assert_eq!(ap_fixed_to_str(x, &mut text), AP_OK);
        assert_eq!(CStr::from_ptr(text), c"1.4143");
        ap_string_free(text);
        ap_fixed_free(x);
    }
}
