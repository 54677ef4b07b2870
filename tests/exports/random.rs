//! Seeded operands, with the runs of ones and zeros that carries need.

use num_bigint::{BigInt, BigUint, Sign};

use super::Words;

pub struct Random(u64);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    pub fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_mul(0x5851_f42d_4c95_7f2d).wrapping_add(11);
        (self.0 ^ self.0 >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9).rotate_left(32)
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.next() as usize % choices.len()]
    }

    /// From 1 to `most`.
    pub fn size(&mut self, most: usize) -> usize {
        1 + self.next() as usize % most
    }

    pub fn integer(&mut self, most_limbs: usize) -> BigInt {
        let (len, is_plain) = (self.size(most_limbs), self.next().is_multiple_of(2));
        let limbs = (0..len).map(|_| {
            let any = self.next();
            if is_plain { any } else { self.pick(&[0, 0, u64::MAX, u64::MAX, 1, 1 << 63, any]) }
        });
        let size = BigUint::from_bytes_le(&limbs.flat_map(u64::to_le_bytes).collect::<Vec<_>>());
        let shift = self.size(64);
        BigInt::from_biguint(self.pick(&[Sign::Plus, Sign::Minus]), size >> self.pick(&[0, shift]))
    }

    pub fn words(&mut self, most_limbs: usize) -> Words {
        let any = self.next() as i64;
        let count = self.size(64 * most_limbs + 70) as u64 - 1;
        Words {
            signed: self.pick(&[
                0,
                1,
                -1,
                10,
                i64::MIN,
                i64::MAX,
                any,
                any >> 3,
                any >> 30,
                any >> 55,
            ]),
            count: self.pick(&[count, count % 64, count / 64 * 64]),
            tiny: self.next() % 10,
            scale: self.pick(&[0, 2, 2, -1, count as i64 / 4, count as i64 % 40]),
            mode: self.size(9) as i32 - 1,
        }
    }
}
