//! Any bytes, under any flags. What is accepted must have the value of its digits, and what is
//! refused must be refused at the first place where it goes wrong.

#![no_main]
#![allow(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types)]

use apnum::{Fixed, Int, ParseError, Style, Syntax};
use num_bigint::BigInt;

/// The text with all decoration dropped, the point as `.`, and any minus in front.
fn bare(text: &[u8], point: char) -> String {
    let keep = |character: char| match character {
        '\u{2212}' | '(' => Some('-'),
        '０'..='９' => char::from_digit(character as u32 - '０' as u32, 10),
        _ if character == point => Some('.'),
        _ => (character.is_ascii_alphanumeric() || character == '-')
            .then(|| character.to_ascii_lowercase()),
    };
    let text = str::from_utf8(text).expect("accepted text is UTF-8");
    assert_eq!(text.matches('(').count(), text.matches(')').count());
    let bare: String = text.chars().filter_map(keep).collect();
    match bare.strip_suffix('-') {
        // A second sign now makes text that the reference refuses.
        Some(rest) => format!("{}{rest}", if text.trim().starts_with('+') { "--" } else { "-" }),
        None => bare,
    }
}

fn check_refusal(text: &[u8], mut parse: impl FnMut(&[u8]) -> Result<(), ParseError>) -> bool {
    let outcome = parse(text);
    if let Err(ParseError::InvalidDigit { offset }) = outcome {
        assert!(str::from_utf8(&text[..offset]).is_ok());
        assert!(
            !matches!(parse(&text[..offset]), Err(ParseError::InvalidDigit { offset: earlier }) if earlier < offset)
        );
    }
    outcome.is_ok()
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [flags, base, text @ ..] = input else { return };
    let all = [
        Syntax::GROUPED,
        Syntax::DECIMAL_COMMA,
        Syntax::WRAPPED,
        Syntax::STRICT,
        Syntax::ACCOUNTING,
    ];
    let syntax = (0..all.len())
        .filter(|bit| flags >> bit & 1 == 1)
        .fold(Syntax::default(), |syntax, bit| syntax | all[bit]);
    let (point, base) = (if flags & 2 == 0 { '.' } else { ',' }, u32::from(base % 40));

    let mut integer = Int::new();
    if check_refusal(text, |text| integer.parse(text, base, syntax)) {
        let (mut digits, mut radix) = (bare(text, point), if base == 0 { 10 } else { base });
        for (prefix, own) in [("0x", 16), ("0o", 8), ("0b", 2)] {
            if (base == 0 || base == own) && digits.trim_start_matches('-').starts_with(prefix) {
                (digits, radix) = (digits.replacen(prefix, "", 1), own);
                break;
            }
        }
        assert_eq!(
            integer.to_string(),
            BigInt::parse_bytes(digits.as_bytes(), radix).unwrap().to_string()
        );
    }

    // An exponent of five to eight digits is valid and slow.
    let exponent = text
        .rsplit(|&byte| byte | 0x20 == b'e')
        .next()
        .filter(|exponent| exponent.len() < text.len());
    let mut decimal = Fixed::new();
    if exponent.is_none_or(|exponent| exponent.len() < 5)
        && check_refusal(text, |text| decimal.parse(text, syntax))
    {
        let text = bare(text, point);
        let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
        let scale = mantissa.split_once('.').map_or(0, |(_, fraction)| fraction.len() as i64)
            - exponent.parse::<i64>().unwrap();
        let coefficient = mantissa.replace('.', "").parse::<BigInt>().unwrap()
            * BigInt::from(10).pow((-scale).max(0) as u32);
        let written = decimal.to_text(Style::default()).unwrap();
        let places =
            written.as_str().split_once('.').map_or(0, |(_, fraction)| fraction.len() as i64);
        assert_eq!(
            (written.as_str().replace('.', "").parse(), places),
            (Ok(coefficient), scale.max(0))
        );
    }
});
