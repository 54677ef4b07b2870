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
fn random_lengths_and_millions_of_digits_on_threads() {
    threads::set_count(3);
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

        let mut text = vec![b'x'; other_bases::most_digits(x.bits(), base)];
        other_bases::print(&mut text, &nat(&x), base).unwrap();
        assert_eq!(BigUint::parse_bytes(&text, base).unwrap(), x);
        assert_eq!(
            big(&other_bases::parse(x.to_str_radix(base).to_uppercase().as_bytes(), base).unwrap()),
            x
        );
    }
}
