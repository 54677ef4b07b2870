//! How a function is exported, and how it takes variables of which some may be the same.
//!
//! A function that only reads takes `&`, and one that has a single variable takes `&mut`. Any other
//! takes [`In`] and [`Out`], and borrows them in turns.

use core::cmp::Ordering;
use core::ffi::{c_char, c_int, c_long, c_ulong, c_void};
use core::ptr::NonNull;

use super::failure::fail;
use crate::error::Result;

/// Defines functions, and exports each under GMP's symbol, which is `__g` and the name. Every parameter is `mut`.
///
/// An error is raised only once the function has returned, so that a handler which jumps skips no
/// destructor. The exports may be unwound, as a handler or a memory function may throw.
macro_rules! exports {
    ($($(#[$doc:meta])* unsafe fn $name:ident($($parameter:ident: $type:ty),* $(,)?) $(-> $result:ty)? $body:block)+) => {$(
        $(#[$doc])*
        #[inline(always)]
        #[allow(unused_mut)]
        unsafe fn $name($(mut $parameter: $type),*) $(-> $result)? $body

        const _: () = {
            #[unsafe(export_name = concat!("__g", stringify!($name)))]
            unsafe extern "C-unwind" fn export($($parameter: $type),*) $(-> <$result as $crate::gmp::call::Deliver>::Value)? {
                // SAFETY: the caller keeps to the manual.
                $crate::gmp::call::Deliver::deliver(unsafe { $name($($parameter),*) })
            }
        };
    )+};
    ($($(#[$doc:meta])* fn $name:ident($($parameter:ident: $type:ty),* $(,)?) $(-> $result:ty)? $body:block)+) => {$(
        $(#[$doc])*
        #[inline(always)]
        #[allow(unused_mut)]
        fn $name($(mut $parameter: $type),*) $(-> $result)? $body

        const _: () = {
            #[unsafe(export_name = concat!("__g", stringify!($name)))]
            extern "C-unwind" fn export($($parameter: $type),*) $(-> <$result as $crate::gmp::call::Deliver>::Value)? {
                $crate::gmp::call::Deliver::deliver($name($($parameter),*))
            }
        };
    )+};
}
pub(super) use exports;

/// What a function returns, and the form in which C gets it.
pub trait Deliver {
    type Value;

    fn deliver(self) -> Self::Value;
}

macro_rules! outcomes {
    ($($type:ty => $value:ty),*) => {$(
        impl Deliver for $type {
            type Value = $value;

            #[inline(always)]
            fn deliver(self) -> $value {
                self as $value
            }
        }
    )*};
}

outcomes!(bool => c_int, Ordering => c_int, i32 => i32, u32 => u32, i64 => i64, u64 => u64, usize => usize, f64 => f64);
outcomes!(*mut c_char => *mut c_char, *mut c_void => *mut c_void, *mut u64 => *mut u64);

impl Deliver for () {
    type Value = ();

    #[inline(always)]
    fn deliver(self) {}
}

impl<T: Deliver> Deliver for Result<T> {
    type Value = T::Value;

    #[inline(always)]
    fn deliver(self) -> T::Value {
        self.unwrap_or_else(|error| fail(error)).deliver()
    }
}

/// `mp_size_t`, a count of limbs. Some functions give it the sign of a number.
pub type Size = c_long;
/// `mp_bitcnt_t`.
pub type Bits = c_ulong;

/// A variable that is read.
#[repr(transparent)]
pub struct In<T>(pub(super) NonNull<T>);

impl<T> Clone for In<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for In<T> {}

/// A variable that is written.
#[repr(transparent)]
pub struct Out<T>(pub(super) NonNull<T>);

impl<T> Out<T> {
    /// For the time of one statement, in which no other variable is borrowed.
    #[inline(always)]
    pub fn get(&mut self) -> &mut T {
        // SAFETY: the variable is live, and nothing else refers to it meanwhile.
        unsafe { self.0.as_mut() }
    }
}

/// Lends variables to `work`, which writes none. What it returns cannot borrow from them.
#[inline(always)]
pub fn read<T, R, const N: usize>(variables: [In<T>; N], work: impl FnOnce([&T; N]) -> R) -> R {
    // SAFETY: the variables are live, and are not written meanwhile.
    work(core::array::from_fn(|i| unsafe { variables[i].0.as_ref() }))
}
