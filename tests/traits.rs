//! The standard traits of `Int` and `Fixed`, beside those of the machine's integers.

#![allow(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types)]

use std::collections::HashSet;

use apnum::{Error, Fixed, Int, Precision, Rounding, Style};

fn fixed(text: &str) -> Fixed {
    text.parse().unwrap()
}

#[test]
fn machine_integers_convert_up_to_their_ends() {
    macro_rules! check {
        ($($machine:ty)*) => {$(
            for (value, step) in [(<$machine>::MIN, -1), (<$machine>::MAX, 1)] {
                assert_eq!(Int::from(value).to_string(), value.to_string());
                assert_eq!(<$machine>::try_from(Int::from(value)), Ok(value));
                assert_eq!(<$machine>::try_from(fixed(&format!("{value}.00"))), Ok(value));
                assert_eq!(Fixed::from(value).to_string(), value.to_string());
                let mut beyond = Int::new();
                beyond.set_sum(&value.into(), &step.into()).unwrap();
                assert_eq!(<$machine>::try_from(&beyond), Err(Error::Overflow));
                assert_eq!(<$machine>::try_from(&Fixed::from(beyond)), Err(Error::Overflow));
            }
            assert_eq!(<$machine>::try_from(fixed("2.5")), Err(Error::Inexact));
        )*};
    }
    check!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
}

#[test]
fn doubles_convert_without_silent_loss() {
    assert_eq!(Int::try_from(-1e30), Ok(Int::from(-1e30 as i128)));
    assert_eq!(Int::try_from(2.5), Err(Error::Inexact));
    assert_eq!(Int::try_from(f64::INFINITY), Err(Error::Domain));
    assert_eq!(Fixed::try_from(0.1), Ok(fixed("0.1")));
    assert_eq!(Fixed::try_from(f64::NAN), Err(Error::Domain));
    assert_eq!(
        (fixed("0.1").to_f64(), Int::from(u64::MAX).to_f64()),
        (Ok(0.1), Ok(u64::MAX as f64))
    );
}

#[test]
fn equal_values_are_one_key() {
    let decimals = ["1.5", "1.50", "15e-1", "-1.5", "0", "-0.000", "15"].map(fixed);
    assert_eq!(HashSet::from(decimals).len(), 4);
    // One that has been long keeps its storage.
    let mut reused: Int = "9".repeat(200).parse().unwrap();
    reused.set_sum(&3.into(), &4.into()).unwrap();
    assert_eq!(HashSet::from([reused, 7u8.into(), (-7).into(), -Int::new(), Int::new()]).len(), 3);
    assert!(
        fixed("1.49") < fixed("1.5")
            && fixed("-1") > fixed("-1.000001")
            && fixed("2") >= fixed("2.0")
    );
}

#[test]
fn parts_signs_and_copies() {
    let x = -fixed("19.50");
    assert_eq!((x.coefficient(), x.scale(), x.is_negative()), (Ok(Int::from(-1950)), 2, true));
    assert_eq!(x.try_clone().unwrap().to_string(), "-19.50");
    assert_eq!(x.to_int(Rounding::HalfEven), Ok((-20).into()));
    assert_eq!((x.coefficient().unwrap().bit_length(), (-fixed("0.0")).is_negative()), (11, false));
}

#[test]
fn formatting_is_that_of_the_machine_integers() {
    let (ours, theirs) = (Int::from(48_879), 48_879);
    assert_eq!(
        format!("{ours:#010x} {ours:X} {ours:#o} {ours:>20b} {ours:+}"),
        format!("{theirs:#010x} {theirs:X} {theirs:#o} {theirs:>20b} {theirs:+}")
    );
    assert_eq!(
        format!("{:#x} {:e} {:E}", -ours, fixed("-12.50"), fixed("0.05")),
        "-0xbeef -1.250e+1 5E-2"
    );
    let text = fixed("-5").to_text(Style::ACCOUNTING).unwrap();
    assert_eq!(format!("{text:>4} {text:?} {}", text.len()), " (5) \"(5)\" 3");
}

/// Asserts that each format writes both values alike.
macro_rules! assert_formats_agree {
    ($ours:expr, $theirs:expr, $($format:literal)*) => {$(
        assert_eq!(format!($format, $ours), format!($format, $theirs), "{}", $format);
    )*};
}

#[test]
fn an_int_takes_every_flag_of_a_machine_integer() {
    for theirs in [0, 255, u128::MAX] {
        let ours = Int::from(theirs);
        assert_formats_agree!(ours, theirs, "{:x?}" "{:X?}" "{:#06x?}" "{:+#X?}" "{:*^9?}" "{:.1}");
        assert_formats_agree!([&ours], [theirs], "{:02x?}" "{:#X?}" "{:#?}");
    }
    assert_eq!(format!("{:#x?}", Int::from(-255)), "-0xff");
}

#[test]
fn a_precision_rounds_a_decimal() {
    let x = fixed("41.23789");
    assert_eq!(
        format!("{x:.2} {x:.2e} {x:.0E} {x:.7} {x:.1?}"),
        "41.24 4.12e+1 4E+1 41.2378900 41.2"
    );
    for (text, places, scientific) in [
        // The nearest double is below this tie.
        ("2.675", "2.68", "2.68e+0"),
        ("2.665", "2.66", "2.66e+0"),
        ("-9.996", "-10.00", "-1.00e+1"),
        ("123456", "123456.00", "1.23e+5"),
        ("0.000", "0.00", "0.00e+0"),
        ("-0.001", "0.00", "-1.00e-3"),
    ] {
        let x = fixed(text);
        assert_eq!(format!("{x:.2} {x:.2e}"), format!("{places} {scientific}"));
    }
    assert_eq!(format!("{:.3e}", fixed(&"9".repeat(5000))), "1.000e+5000");
}

#[test]
fn a_precision_applies_at_the_largest_scale() {
    let mut tiny = Fixed::new();
    tiny.set_power(&fixed("0.1"), &fixed("1e9"), Precision::Exact).unwrap();
    assert_eq!(format!("{tiny:.2e}"), "1.00e-1000000000");
    assert_eq!(format!("{tiny:.2}"), "0.00");
}

/// Multiples of 1/64 are exact in both types, and many are ties.
#[test]
fn a_decimal_is_rounded_and_padded_as_a_double_is() {
    for count in (-700..-32).chain(0..700).chain(63_960..64_010) {
        let theirs = f64::from(count) / 64.0;
        let ours = fixed(&theirs.to_string());
        assert_formats_agree!(
            ours, theirs,
            "{}" "{:.0}" "{:.1}" "{:.5}" "{:.40}" "{:+09.2}" "{:12.3}" "{:<12.3?}" "{:*^#12.4}" "{:.2x?}"
        );
        for places in [0, 1, 2, 4, 30] {
            let ours = format!("{ours:.places$e} {ours:.places$E}").replace('+', "");
            assert_eq!(ours, format!("{theirs:.places$e} {theirs:.places$E}"));
        }
    }
    assert_eq!(format!("{0:010.1e}|{0:<9.1E}|", fixed("-0.125")), "-0001.2e-1|-1.2E-1  |");
}

#[test]
fn text_is_padded_but_never_cut() {
    let text = fixed("1234.5").to_text(Style::GROUPED).unwrap();
    assert_eq!(
        format!("{text:.2}|{text:9.2}|{text:>9.0}|{text:é^10.2}|{text:3.2}|{text:.2?}"),
        "1,234.5|1,234.5  |  1,234.5|é1,234.5éé|1,234.5|\"1,234.5\""
    );
}
