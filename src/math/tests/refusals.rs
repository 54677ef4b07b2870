//! Calls that must fail, and with which error.

use super::text;
use crate::{Precision, Rounding};

#[test]
fn what_has_no_value_or_too_large_a_one_is_refused() {
    let refused = |calls: &[&str], precision, error| {
        calls.iter().for_each(|call| assert_eq!(text(call, precision), error, "{call}"))
    };
    let places = Precision::Places(10, Rounding::Down);
    refused(
        &[
            "sqrt -1",
            "ln 0",
            "log2 -2",
            "log10 0",
            "asin 1.0000001",
            "acos -2",
            "atan2 0 0",
            "pow -8 0.5",
            "root -8 4",
        ],
        places,
        "Domain",
    );
    // Working out the digits first would take minutes.
    refused(
        &["sqrt 2", "pow 3 -1"],
        Precision::Digits(999_999_999, Rounding::Unnecessary),
        "Inexact",
    );
    refused(&["root 8 0"], places, "InvalidArgument");
    refused(&["pi"], Precision::Digits(0, Rounding::Down), "InvalidArgument");
    refused(&["pi", "sqrt 4"], Precision::Digits(1_000_000_001, Rounding::Down), "TooLarge");
    refused(
        &["exp -1e30", "exp -3e9", "exp 3e9", "pow 0.5 1e30", "pow 10 -1e9", "sinh 1e9999"],
        Precision::Digits(5, Rounding::Down),
        "TooLarge",
    );
    refused(&["pow 0 -1", "atan_reciprocal 0"], places, "DivisionByZero");
    refused(
        &[
            "exp 1e10",
            "exp 1e9999",
            "sinh -1e30",
            "cosh 1e10",
            "pow 2 1e10",
            "pow 0.5 -1e309",
            "pow 1.0000001 1e17",
        ],
        places,
        "TooLarge",
    );
    refused(
        &[
            "pow 0.5 1e10",
            "pow 0.3 1e30",
            "pow 0.5 1e30",
            "pow 2 -1e30",
            "pow 1.0000001 1000000000",
        ],
        Precision::Exact,
        "TooLarge",
    );
    refused(
        &[
            "pi",
            "sqrt 2",
            "sqrt 0.4",
            "exp -1e30",
            "cos 1e-99",
            "pow 3 -1",
            "pow 2 0.5",
            "log2 10",
            "root 2 3",
            "log10 0.2",
        ],
        Precision::Exact,
        "Inexact",
    );
    refused(&["pi", "e", "sqrt 200"], Precision::Places(1_000_000_000, Rounding::Down), "TooLarge");
}
