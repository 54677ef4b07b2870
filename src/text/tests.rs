use super::*;
use crate::testing::{Random, fixed, int, trials};
use crate::{Error, Fixed, Int};

const NONE: Syntax = Syntax(0);
const GROUPED: Syntax = Syntax::GROUPED;
const COMMA: Syntax = Syntax::DECIMAL_COMMA;
const GROUPED_COMMA: Syntax = Syntax(3);
const WRAPPED: Syntax = Syntax::WRAPPED;
const STRICT: Syntax = Syntax::STRICT;
const ACCOUNTING: Syntax = Syntax::ACCOUNTING;

fn outcome(result: Result<(), ParseError>, value: impl ToString) -> Result<String, usize> {
    match result {
        Ok(()) => Ok(value.to_string()),
        Err(ParseError::InvalidDigit { offset }) => Err(offset),
        Err(ParseError::Other(error)) => Ok(format!("{error:?}")),
    }
}

fn read_fixed(text: impl AsRef<[u8]>, syntax: Syntax) -> Result<String, usize> {
    let mut x = Fixed::new();
    outcome(x.parse(text.as_ref(), syntax), x)
}

fn read_int(text: impl AsRef<[u8]>, base: u32, syntax: Syntax) -> Result<String, usize> {
    let mut x = Int::new();
    outcome(x.parse(text.as_ref(), base, syntax), x)
}

#[test]
fn what_people_paste_reads_as_clean_text_does() {
    for (text, syntax, value) in [
        (".5", NONE, "0.5"),
        ("5.", NONE, "5"),
        ("-0.00", NONE, "0.00"),
        ("007.50", NONE, "7.50"),
        ("1.5E+20", NONE, "150000000000000000000"),
        ("1.5e-3", STRICT, "0.0015"),
        ("0.e-9", NONE, "0.000000000"),
        ("1.23457E+11", NONE, "123457000000"),
        ("12.5\r\n", NONE, "12.5"),
        ("\u{feff} \t\u{a0}12.5\u{202f}\u{b}\n", NONE, "12.5"),
        ("\u{2212}１２.５e\u{2212}１", NONE, "-1.25"),
        ("1_000.000_1", NONE, "1000.0001"),
        ("1,234,567.5", GROUPED, "1234567.5"),
        ("1 234\u{a0}567.5 ", GROUPED, "1234567.5"),
        ("1'234.5", GROUPED, "1234.5"),
        ("1\u{2019}234", GROUPED, "1234"),
        ("1,00,000", GROUPED, "100000"),
        ("1234 ", GROUPED, "1234"),
        ("123 ", GROUPED, "123"),
        ("1234,5", COMMA, "1234.5"),
        ("1.234,5", GROUPED_COMMA, "1234.5"),
        ("1\u{2009}234,5", GROUPED_COMMA, "1234.5"),
        ("3.\n14159 26535\r\n89\n", WRAPPED, "3.141592653589"),
        ("12\\\n34\\\r\n.5", WRAPPED, "1234.5"),
        ("1,2\n34.5", GROUPED | WRAPPED, "1234.5"),
        ("(516.90)", ACCOUNTING, "-516.90"),
        ("516.90-", ACCOUNTING, "-516.90"),
        ("-516.90", ACCOUNTING, "-516.90"),
        (" (.5e-1)\r\n", ACCOUNTING, "-0.05"),
        ("5.e-1\u{2212} ", ACCOUNTING, "-0.5"),
        ("(0.0)", ACCOUNTING, "0.0"),
        ("(1.234,5)", ACCOUNTING | GROUPED_COMMA, "-1234.5"),
        ("1 2-", ACCOUNTING | WRAPPED, "-12"),
        ("1", STRICT | ACCOUNTING, "InvalidArgument"),
        ("1e10000001", NONE, "TooLarge"),
        ("1e-10000002", NONE, "TooLarge"),
        ("1e-1000000000000", NONE, "TooLarge"),
        ("0e99999999999999999999999", NONE, "TooLarge"),
        ("1", STRICT | GROUPED, "InvalidArgument"),
    ] {
        assert_eq!(read_fixed(text, syntax).as_deref(), Ok(value), "{text:?}");
    }
    assert_eq!("1e-10000001".parse::<Fixed>().unwrap().scale, 10_000_001);
}

#[test]
fn what_is_ambiguous_is_refused_at_its_cause() {
    for (text, syntax, offset) in [
        ("", NONE, 0),
        ("+", NONE, 1),
        (".", NONE, 1),
        (" \n", NONE, 2),
        ("e5", NONE, 0),
        (".e5", NONE, 1),
        ("1e", NONE, 2),
        ("1e+ ", NONE, 3),
        ("1e5.0", NONE, 3),
        ("-+1", NONE, 1),
        ("- 1", WRAPPED, 1),
        ("1 2", NONE, 2),
        ("1.2.3", NONE, 3),
        ("NaN", NONE, 0),
        ("1\u{0}2", NONE, 1),
        ("0x10", NONE, 1),
        ("１x", NONE, 3),
        ("1__0", NONE, 2),
        ("1_.0", NONE, 2),
        ("1._0", NONE, 2),
        ("1_", NONE, 2),
        ("1,5", NONE, 1),
        ("1,234", NONE, 1),
        ("1.5", COMMA, 1),
        ("1,5", GROUPED, 3),
        ("0,125", GROUPED, 1),
        ("1234,567", GROUPED, 4),
        ("1,2345", GROUPED, 5),
        ("1,2,345", GROUPED, 3),
        ("1,23.5", GROUPED, 4),
        ("1,234'567", GROUPED, 5),
        ("1.234,567", GROUPED, 5),
        ("1_0,000", GROUPED, 3),
        ("1 23 ", GROUPED, 5),
        ("1 2 ", GROUPED, 3),
        ("1\\2", WRAPPED, 2),
        ("12\\\n", WRAPPED, 4),
        ("1 e5", WRAPPED, 2),
        ("(5)", NONE, 0),
        ("5-", NONE, 1),
        ("(-5)", ACCOUNTING, 1),
        ("-(5)", ACCOUNTING, 1),
        ("((5))", ACCOUNTING, 1),
        ("-5-", ACCOUNTING, 2),
        ("+5-", ACCOUNTING, 2),
        ("5--", ACCOUNTING, 2),
        ("5+", ACCOUNTING, 1),
        ("(5)-", ACCOUNTING, 3),
        ("(5-)", ACCOUNTING, 2),
        ("(5", ACCOUNTING, 2),
        ("(5 ", ACCOUNTING, 2),
        ("5)", ACCOUNTING, 1),
        ("()", ACCOUNTING, 1),
        ("(.)", ACCOUNTING, 2),
        ("( 5)", ACCOUNTING, 1),
        ("5 -", ACCOUNTING, 2),
        ("5-3", ACCOUNTING, 2),
        ("(5).0", ACCOUNTING, 3),
        ("(5) 1", ACCOUNTING | WRAPPED, 4),
        ("(5 )", ACCOUNTING | WRAPPED, 3),
        ("(1e)", ACCOUNTING, 3),
        ("1e(5)", ACCOUNTING, 2),
        ("(1,23)", ACCOUNTING | GROUPED, 5),
        (" 1", STRICT, 0),
        ("1\n", STRICT, 1),
        ("1_0", STRICT, 1),
        ("\u{2212}1", STRICT, 0),
    ] {
        assert_eq!(read_fixed(text, syntax), Err(offset), "{text:?}");
    }
    assert_eq!(read_fixed(b"12\xe2\x88", NONE), Err(2));
}

#[test]
fn short_integers_in_every_base() {
    let mut random = Random::new(48);
    for (base, bits) in (2..=36).flat_map(|base| (1..=140).map(move |bits| (base, bits))) {
        let top: num_bigint::BigInt = num_bigint::BigInt::from(1) << bits;
        let any = num_bigint::BigInt::from(crate::testing::big(&random.limbs(3))) % &top;
        for value in [&top - 1, -any, top] {
            let (text, mut read) = (value.to_str_radix(base), Int::new());
            assert_eq!(int(&value).to_text(base, Style::default()).unwrap().as_str(), text);
            for text in [text.to_uppercase(), text.clone()] {
                read.parse(text.as_bytes(), base, NONE).unwrap();
                assert_eq!(read, int(&value));
            }
            // The first byte that is no digit of this base.
            let (mut spoilt, offset) = (text.into_bytes(), bits as usize);
            let offset = offset % spoilt.len();
            spoilt[offset] = char::from_digit(base, 36).unwrap_or('{') as u8;
            assert_eq!(read.parse(&spoilt, base, NONE), Err(ParseError::InvalidDigit { offset }));
        }
    }
}

#[test]
fn integers_have_bases_and_no_point() {
    for (text, base, expected) in [
        ("3273947j6568", 10, Err(7)),
        ("1.0", 10, Err(1)),
        ("1e3", 10, Err(1)),
        ("010", 0, Ok("10")),
        ("-0XfF", 0, Ok("-255")),
        ("0o17", 8, Ok("15")),
        ("0b1_1", 2, Ok("3")),
        ("0b1", 16, Ok("177")),
        ("0x", 16, Err(2)),
        ("0x0x1", 0, Err(3)),
        ("00x1", 0, Err(2)),
        ("0x1", 8, Err(1)),
        ("0x1", 34, Ok("1123")),
        ("zZ", 36, Ok("1295")),
        ("12", 2, Err(1)),
        ("1", 1, Ok("InvalidArgument")),
        ("1", 37, Ok("InvalidArgument")),
    ] {
        assert_eq!(read_int(text, base, NONE), expected.map(String::from), "{text:?}");
    }
    assert_eq!(read_int("(0xff)", 0, ACCOUNTING).as_deref(), Ok("-255"));
    assert_eq!(read_int("e-", 16, ACCOUNTING).as_deref(), Ok("-14"));
    assert_eq!(read_int("1", 16, GROUPED).as_deref(), Ok("InvalidArgument"));
}

/// The offset is by definition the longest start that can be completed, so search for completions.
#[test]
fn offsets_are_the_longest_start_that_can_be_completed() {
    let mut random = Random::new(27);
    let endings = ["", "1", "11", "111", "\n1", "\n11", "\n111", ".", ",", "\n.", "\n,"];
    for _ in trials(60_000) {
        let text: String = (0..random.size(9))
            .map(|_| random.pick(b"0011223344.,,' _-e\\\nx(()") as char)
            .collect();
        let syntax = Syntax(random.below(9) as u32) | random.pick(&[NONE, ACCOUNTING]);
        let base = random.pick(&[None, None, Some(10), Some(0)]);
        let read = |text: &str| {
            base.map_or_else(|| read_fixed(text, syntax), |base| read_int(text, base, syntax))
        };
        let can_be_completed = |start: &str| {
            let reads = |ending, close| read(&format!("{start}{ending}{close}")).is_ok();
            endings.iter().any(|ending| reads(ending, "") || reads(ending, ")"))
        };
        // An exponent of six digits would take a while.
        if text.split_once('e').is_none_or(|(_, exponent)| exponent.len() < 3)
            && let Err(offset) = read(&text)
        {
            assert!(can_be_completed(&text[..offset]), "{text:?} {syntax:?}");
            assert!(
                offset == text.len() || !can_be_completed(&text[..=offset]),
                "{text:?} {syntax:?}"
            );
        }
    }
}

#[test]
fn styles_write_what_they_say() {
    use Style as S;
    for (value, style, text) in [
        ("0", S::PLUS, "+0"),
        ("-516.90", S::ACCOUNTING, "(516.90)"),
        ("516.90", S::ACCOUNTING, "516.90"),
        ("-1234", S::ACCOUNTING | S::PLUS | S::GROUPED, "(1,234)"),
        ("-0.05", S::ACCOUNTING | S::SCIENTIFIC, "(5e-2)"),
        ("1.50", S::TRIM, "1.5"),
        ("300.00", S::TRIM, "300"),
        ("0.000", S::TRIM, "0"),
        ("3.00", S::TRIM | S::POINT, "3.0"),
        ("0.00", S::POINT, "0.00"),
        ("-0.00120", S::TRIM, "-0.0012"),
        ("-1234567.5", S::GROUPED, "-1,234,567.5"),
        ("123456", S::GROUPED, "123,456"),
        ("1234.5", S::GROUPED | S::DECIMAL_COMMA, "1.234,5"),
        ("1234.50", S::SCIENTIFIC, "1.23450e+3"),
        ("0.00", S::SCIENTIFIC, "0e-2"),
        ("12e40", S::SCIENTIFIC, "1.20000000000000000000000000000000000000000e+41"),
        ("12e40", S::GROUPED, "120,000,000,000,000,000,000,000,000,000,000,000,000,000"),
        ("9.90e20", S::GENERAL, "990000000000000000000"),
        ("1.0e21", S::GENERAL, "1e+21"),
        ("-1.50e-6", S::GENERAL, "-0.00000150"),
        ("9.90e-7", S::GENERAL | S::UPPER, "9.9E-7"),
        ("0e-9", S::GENERAL, "0.000000000"),
        ("0.050", S::SCIENTIFIC | S::TRIM | S::UPPER, "5E-2"),
        ("7", S::SCIENTIFIC | S::POINT | S::DECIMAL_COMMA, "7,0e+0"),
    ] {
        assert_eq!(value.parse::<Fixed>().unwrap().to_text(style).unwrap().as_str(), text);
    }
    assert_eq!(
        Fixed::new().to_text(S::GENERAL | S::SCIENTIFIC).err(),
        Some(Error::InvalidArgument)
    );
    assert_eq!(Int::from(-255).to_text(16, S::UPPER).unwrap().as_str(), "-FF");
    assert_eq!(format!("{:+06}", Int::from(42)), "+00042");
    for (base, style) in [
        (10, S::POINT),
        (10, S::SCIENTIFIC),
        (10, S::GENERAL),
        (16, S::GROUPED),
        (0, S::PLUS),
        (37, S::PLUS),
    ] {
        assert_eq!(Int::new().to_text(base, style).err(), Some(Error::InvalidArgument));
    }
}

#[test]
fn whatever_is_written_reads_back_and_is_within_its_bounds() {
    let mut random = Random::new(28);
    for trial in trials(20_000) {
        let coefficient = random.integer(10) * random.pick(&[1, 1000]);
        let (x, style) = (
            fixed(&coefficient, random.size(250) as i64 - 1),
            Style(trial as u32 % 128 + random.pick(&[0, 256])),
        );
        let zeros = if x.is_zero() { 0 } else { random.pick(&[0, 0, 3, 300]) };
        let x = Fixed { exponent: x.exponent + zeros, ..x };
        let syntax = Syntax(
            u32::from(style.has(Style::GROUPED)) + 2 * u32::from(style.has(Style::DECIMAL_COMMA)),
        ) | if style.has(Style::ACCOUNTING) { ACCOUNTING } else { NONE };
        let (text, mut read) = (x.to_text(style).unwrap(), Fixed::new());
        assert!(
            x.printable(style).unwrap().len_bounds().contains(&text.as_str().len()),
            "{}",
            text.as_str()
        );
        read.parse(text.as_str().as_bytes(), syntax).unwrap();
        assert!(read.compare(&x).unwrap().is_eq());
        assert!(style.has(Style::TRIM | Style::POINT) || read.scale == x.scale);

        let (x, base) = (int(&coefficient), random.pick(&[10, 10, 2, 7, 36]));
        if let Ok(text) = x.to_text(base, style) {
            assert!(x.printable(base, style).unwrap().len_bounds().contains(&text.as_str().len()));
            assert_eq!(read_int(text.as_str(), base, syntax), Ok(coefficient.to_string()));
        }
    }
}
