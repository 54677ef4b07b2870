use num_bigint::BigUint;

use super::*;
use crate::host::threads;
use crate::nat::Nat;
use crate::testing::{CHECK_PRIME, Random, big, nat, residue, trials};

fn printed(x: &Nat) -> Vec<u8> {
    print(&mut vec![b'x'; printed_len(x)], x).unwrap().to_vec()
}

/// Long runs of nines and zeros are where a truncated fraction would flip a digit.
fn digits(random: &mut Random, len: usize) -> Vec<u8> {
    let mut digits = vec![];
    while digits.len() < len {
        let (kind, run) = (random.below(3), random.size(len));
        digits.extend((0..run).map(|_| [b'0', b'9', b'0' + random.below(10) as u8][kind]));
    }
    digits.truncate(len);
    digits[0] = digits[0].max(b'1');
    digits
}

/// The value is checked modulo a prime, so that any length is quick.
fn check_round_trip(digits: &[u8]) {
    let mut x = Nat::ZERO;
    parse(&mut x, digits).unwrap();
    let expected =
        digits.iter().fold(0, |rest, digit| (10 * rest + u128::from(digit - b'0')) % CHECK_PRIME);
    assert_eq!(residue(&x), expected, "{} digits", digits.len());
    assert!(printed(&x) == digits, "{} digits", digits.len());
}

#[test]
fn every_short_length_and_both_sides_of_each_split() {
    let mut random = Random::new(18);
    let splits = (0..6).flat_map(|i| [0, 1, 18, 19, 20, 21, 40].map(|past| (960 << i) + past));
    for len in (1..1300).chain(splits) {
        check_round_trip(&vec![b'9'; len]);
        check_round_trip(&[b"1", &vec![b'0'; len - 1][..]].concat());
        check_round_trip(&digits(&mut random, len));
    }
}

#[test]
fn pairs_of_limbs_agree_with_the_standard_library() {
    let powers = (0..128).map(|k| 1u128 << k).chain((0..39).map(|k| 10u128.pow(k)));
    for x in powers.flat_map(|power| [power - 1, power, power + 1]).chain([u128::MAX]) {
        assert_eq!(printed(&nat(&BigUint::from(x))), x.to_string().as_bytes());
    }
}

#[test]
fn random_lengths_and_millions_of_digits_on_threads() {
    threads::set_count(crate::testing::THREADS);
    let mut random = Random::new(19);
    for trial in trials(300) {
        let len = if trial == 100 { 2_100_000 } else { random.size(100_000) };
        check_round_trip(&digits(&mut random, len));
    }
}

#[test]
fn limb_patterns_agree_with_the_reference_in_every_base() {
    let mut random = Random::new(20);
    for trial in trials(3000) {
        let (len, base) = (random.size(200) - 1, 2 + trial as u32 % 35);
        let x = big(&random.limbs(len));
        assert_eq!(printed(&nat(&x)), x.to_string().as_bytes());

        // Powers of the base and their neighbours have the long runs of zeros and top digits.
        let power = BigUint::from(base).pow(12 * len as u32);
        for x in [x, &power - 1u32, power] {
            let (expected, most) = (x.to_str_radix(base), other_bases::most_digits(x.bits(), base));
            assert!((expected.len()..=expected.len() + 2).contains(&most));
            let (mut room, mut found) = (vec![b'x'; most + other_bases::SPARE_DIGITS], Nat::ZERO);
            let digits = if trial % 2 == 0 { expected.to_uppercase() } else { expected.clone() };
            let start = if base.is_power_of_two() {
                binary_bases::parse(&mut found, digits.as_bytes(), base).unwrap();
                binary_bases::print(&mut room, &nat(&x), base)
            } else {
                other_bases::parse(
                    &mut found,
                    digits.as_bytes(),
                    base,
                    other_bases::Alphabet::Ascii,
                )
                .unwrap();
                other_bases::print(&mut room, &nat(&x), base, other_bases::Alphabet::Ascii)
            };
            assert_eq!(
                (&room[start.unwrap()..], big(&found)),
                (expected.as_bytes(), x),
                "base {base}"
            );
        }
    }
}

#[test]
fn binary_bases_are_read_in_blocks() {
    let mut random = Random::new(50);
    for (base, len) in
        [2, 4, 8, 16, 32].into_iter().flat_map(|base| [(base, 1 << 16), (base, 140_001)])
    {
        let digits: Vec<u8> =
            (0..len).map(|_| letters::DIGITS[random.below(base as usize)]).collect();
        let mut found = Nat::ZERO;
        binary_bases::parse(&mut found, &digits, base).unwrap();
        assert_eq!(Some(big(&found)), BigUint::parse_bytes(&digits, base));
    }
}

#[test]
fn every_byte_is_a_digit_just_if_the_standard_library_says_so() {
    for (base, byte) in (2..=36).flat_map(|base| (0..=255u8).map(move |byte| (base, byte))) {
        for (len, at) in [(1, 0), (7, 6), (8, 0), (15, 14), (16, 7), (40, 17), (40, 39)] {
            let mut text = vec![b'1'; len];
            text[at] = byte;
            assert_eq!(are_digits(&text, base), char::from(byte).is_digit(base));
        }
    }
}
