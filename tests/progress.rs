//! Progress and cancelling, as a Rust program meets them.

#![allow(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types)]

use apnum::{Error, Int, Style, with_progress};

#[test]
fn a_cancellation_ends_only_its_own_operation() {
    let (mut reports, mut x) = (0, Int::new());
    let cancel_once = |_| {
        reports += 1;
        reports > 1
    };
    let outcomes =
        with_progress(cancel_once, || Ok([x.set_factorial(50_000_000), x.set_factorial(100_000)]));
    assert_eq!(outcomes, Ok([Err(Error::Cancelled), Ok(())]));
}

#[test]
fn to_text_can_be_cancelled_and_to_string_cannot() {
    let mut x = Int::new();
    x.set_power(&10.into(), 5_000_000).unwrap();
    let outcomes = with_progress(
        |_| false,
        || Ok((x.to_string().len(), x.to_text(7, Style::default()).err())),
    );
    assert_eq!(outcomes, Ok((5_000_001, Some(Error::Cancelled))));
}
