//! Handles that are made from a reference value, and read back as one.

use std::ffi::c_void;
use std::fmt::Debug;
use std::marker::PhantomData;
use std::ptr::null_mut;

use apnum as _;
use num_bigint::BigInt;

use super::{Random, Words};

pub type Pointer = *mut c_void;

/// Declares exported functions. The tests pass them only live handles, which makes them safe.
#[macro_export]
macro_rules! exports {
    ($($name:ident($($type:ty),*) $(-> $result:ty)?;)*) => {
        unsafe extern "C" {
            $(safe fn $name($(_: $type),*) -> $crate::exports!(@result $($result)?);)*
        }
    };
    (@result) => { i32 };
    (@result $result:ty) => { $result };
}

exports! {
    ap_int_new() -> Pointer;
    ap_int_free(Pointer) -> ();
    ap_int_set_bytes(Pointer, *const u8, usize, u32);
    ap_int_to_bytes(Pointer, u32, *mut u8, usize, *mut usize);
    ap_int_sign(Pointer, &mut i32);
    ap_int_bit_length(Pointer, &mut u64);
    ap_int_add_i64(Pointer, Pointer, i64);
    ap_fixed_new() -> Pointer;
    ap_fixed_free(Pointer) -> ();
    ap_fixed_set_int(Pointer, Pointer, i64);
    ap_fixed_coefficient(Pointer, Pointer);
    ap_fixed_scale(Pointer, &mut i64);
}

const SIGNED_BYTES: u32 = 2;

pub trait Value: Clone + Debug + PartialEq {
    const NEW: extern "C" fn() -> Pointer;
    const FREE: extern "C" fn(Pointer);

    /// A destination and two operands, which are often related.
    fn draw(random: &mut Random, most_limbs: usize) -> [Self; 3];
    /// As the size limit counts them.
    fn digits(&self) -> u64;
    /// Whether the arguments themselves are within a limit.
    fn allows(limit: u64, words: Words) -> bool;
    fn filling(limbs: usize) -> Self;
    fn write(&self, handle: Pointer);
    fn read(handle: Pointer) -> Self;
}

pub struct Handle<V: Value>(Pointer, PhantomData<V>);

impl<V: Value> Handle<V> {
    /// It has held a value of `room` limbs before.
    pub fn new(value: &V, room: usize) -> Self {
        let handle = V::NEW();
        V::filling(room).write(handle);
        value.write(handle);
        Self(handle, PhantomData)
    }

    pub fn pointer(&self) -> Pointer {
        self.0
    }

    pub fn value(&self) -> V {
        V::read(self.0)
    }
}

impl<V: Value> Drop for Handle<V> {
    fn drop(&mut self) {
        V::FREE(self.0);
    }
}

impl Value for BigInt {
    const NEW: extern "C" fn() -> Pointer = ap_int_new;
    const FREE: extern "C" fn(Pointer) = ap_int_free;

    fn draw(random: &mut Random, most_limbs: usize) -> [Self; 3] {
        let [r, a, b] = [(); 3].map(|()| random.integer(most_limbs));
        let (near, few) = (random.integer(1) % 3, random.integer(1) >> 40);
        match random.size(8) {
            1 => [r, near - &b, b],
            2 => [r, &b * few / 2, b],
            3 => [near - &a * &b, a, b],
            _ => [r, a, b],
        }
    }

    fn digits(&self) -> u64 {
        self.magnitude().to_string().len() as u64
    }

    fn allows(_: u64, _: Words) -> bool {
        true
    }

    fn filling(limbs: usize) -> Self {
        1 - (Self::from(1) << (64 * limbs))
    }

    fn write(&self, handle: Pointer) {
        let bytes = self.to_signed_bytes_le();
        assert_eq!(ap_int_set_bytes(handle, bytes.as_ptr(), bytes.len(), SIGNED_BYTES), 0);
    }

    /// Also checks that the value is trimmed, has no sign if it is zero, and suits a short cut.
    fn read(handle: Pointer) -> Self {
        let value_of = |handle| {
            let mut len = 0;
            ap_int_to_bytes(handle, SIGNED_BYTES, null_mut(), 0, &mut len);
            let mut bytes = vec![0; len];
            assert_eq!(
                ap_int_to_bytes(handle, SIGNED_BYTES, bytes.as_mut_ptr(), len, null_mut()),
                0
            );
            Self::from_signed_bytes_le(&bytes)
        };
        let (value, next, mut sign, mut bits) = (value_of(handle), ap_int_new(), 0, 0);
        assert_eq!(
            [
                ap_int_sign(handle, &mut sign),
                ap_int_bit_length(handle, &mut bits),
                ap_int_add_i64(next, handle, 1)
            ],
            [0; 3]
        );
        assert_eq!(
            (sign, bits, value_of(next)),
            (value.cmp(&Self::ZERO) as i32, value.bits(), &value + 1)
        );
        ap_int_free(next);
        value
    }
}

/// A coefficient and a scale.
pub type Decimal = (BigInt, i64);

impl Value for Decimal {
    const NEW: extern "C" fn() -> Pointer = ap_fixed_new;
    const FREE: extern "C" fn(Pointer) = ap_fixed_free;

    fn draw(random: &mut Random, most_limbs: usize) -> [Self; 3] {
        let usual = random.size(20 * most_limbs) as i64;
        BigInt::draw(random, most_limbs).map(|coefficient| {
            let zeros = random.pick(&[0, 0, 0, 1, 5]) * random.size(2 * most_limbs) as u32;
            (
                coefficient * BigInt::from(10).pow(zeros),
                random.pick(&[0, 2, 2, usual, usual, usual / 2]),
            )
        })
    }

    fn digits(&self) -> u64 {
        self.0.digits().max(self.1 as u64)
    }

    fn allows(limit: u64, words: Words) -> bool {
        words.scale.unsigned_abs() <= limit
    }

    fn filling(limbs: usize) -> Self {
        (BigInt::filling(limbs), 7)
    }

    fn write(&self, handle: Pointer) {
        assert_eq!(ap_fixed_set_int(handle, Handle::new(&self.0, 0).pointer(), self.1), 0);
    }

    fn read(handle: Pointer) -> Self {
        let (coefficient, mut scale) = (Handle::new(&BigInt::ZERO, 0), 0);
        assert_eq!(
            [
                ap_fixed_coefficient(coefficient.pointer(), handle),
                ap_fixed_scale(handle, &mut scale)
            ],
            [0; 2]
        );
        (coefficient.value(), scale)
    }
}
