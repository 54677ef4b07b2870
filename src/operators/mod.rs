//! Rust's operators, and the methods and traits that give a new value. None can return an error, so they panic.

#[cfg(feature = "num-traits")]
mod generic;
mod methods;
#[cfg(feature = "serde")]
mod serial;

use core::iter::{Product, Sum};
use core::ops::*;

use crate::error::{Error, Result};
use crate::fixed::{self, Fixed, Precision, Term};
use crate::host::progress;
use crate::int::convert::for_machine_integers;
use crate::int::{self, Int, Operand};
use crate::rounding::Rounding;

/// Does `work`, which changes nothing if it fails. It cannot be cancelled, as nobody could be told.
#[inline(always)]
#[track_caller]
fn surely(mut work: impl FnMut() -> Result) {
    #[cold]
    #[track_caller]
    fn recover(error: Error, work: &mut dyn FnMut() -> Result) {
        let outcome =
            if error == Error::Cancelled { progress::unreported(work) } else { Err(error) };
        if let Err(error) = outcome {
            panic!("{error}");
        }
    }
    if let Err(error) = work() {
        recover(error, &mut work);
    }
}

/// The value that `set` stores.
#[inline(always)]
#[track_caller]
fn made<T: Default>(set: impl Fn(&mut T) -> Result) -> T {
    let mut value = T::default();
    surely(|| set(&mut value));
    value
}

/// A machine integer. With one `impl` for them all, `(x / 3).abs()` needs no type for its 3.
pub trait Machine: Copy + Into<Int> + TryInto<u64> {}

macro_rules! machines {
    ($($machine:ty)*) => {$(impl Machine for $machine {})*};
}

for_machine_integers!(machines);

/// Defines an operator for owned and borrowed operands and for machine integers, from two bodies. The
/// first writes `r = a op b`, and the second `r = r op b`.
macro_rules! operator {
    ($Type:ident, $Trait:ident $method:ident, $Assign:ident $assign:ident, |$r:ident, $a:ident, $b:ident| $apart:expr, $in_place:expr) => {
        impl $Trait<&$Type> for &$Type {
            type Output = $Type;

            #[inline]
            #[track_caller]
            fn $method(self, $b: &$Type) -> $Type {
                let $a = self;
                made(|$r: &mut $Type| $apart)
            }
        }

        impl $Assign<&$Type> for $Type {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, $b: &$Type) {
                let $r = self;
                surely(|| $in_place);
            }
        }

        impl $Trait<&$Type> for $Type {
            type Output = $Type;

            #[inline]
            #[track_caller]
            fn $method(mut self, other: &$Type) -> $Type {
                self.$assign(other);
                self
            }
        }

        operator!(converting $Type, $Trait $method, $Assign $assign, $Type, |b| b);
        operator!(converting $Type, $Trait $method, $Assign $assign, T, |b| $Type::from(b.into()), T);
        operator!(on_the_left $Type, $Trait $method, i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
    };
    (converting $Type:ident, $Trait:ident $method:ident, $Assign:ident $assign:ident, $Other:ty, |$b:ident| $own:expr $(, $T:ident)?) => {
        operator!(forward $Type, $Trait $method, $Type, $Other, |a, $b| a.$method(&$own) $(, $T)?);
        operator!(forward $Type, $Trait $method, &$Type, $Other, |a, $b| a.$method(&$own) $(, $T)?);

        impl$(<$T: Machine>)? $Assign<$Other> for $Type {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, $b: $Other) {
                self.$assign(&$own);
            }
        }
    };
    (on_the_left $Type:ident, $Trait:ident $method:ident, $($machine:ty)*) => {$(
        operator!(forward $Type, $Trait $method, $machine, $Type, |a, b| $Type::from(a).$method(&b));
        operator!(forward $Type, $Trait $method, $machine, &$Type, |a, b| $Type::from(a).$method(b));
    )*};
    (forward $Type:ident, $Trait:ident $method:ident, $Left:ty, $Right:ty, |$a:ident, $b:ident| $body:expr $(, $T:ident)?) => {
        impl$(<$T: Machine>)? $Trait<$Right> for $Left {
            type Output = $Type;

            #[inline]
            #[track_caller]
            fn $method(self, $b: $Right) -> $Type {
                let $a = self;
                $body
            }
        }
    };
}

/// An operator from a function of `int`, which takes the destination as an operand.
macro_rules! int_operator {
    ($Trait:ident $method:ident, $Assign:ident $assign:ident, |$r:ident, $a:ident, $b:ident| $body:expr) => {
        operator!(
            Int, $Trait $method, $Assign $assign,
            |$r, $a, $b| { let ($a, $b) = (Operand::from($a), Operand::from($b)); $body },
            { let ($a, $b) = (Operand::destination($r), Operand::from($b)); $body }
        );
    };
}

int_operator!(Add add, AddAssign add_assign, |r, a, b| int::add(r, a, b));
int_operator!(Sub sub, SubAssign sub_assign, |r, a, b| int::add(r, a, b.negated()));
int_operator!(Mul mul, MulAssign mul_assign, |r, a, b| int::mul(r, a, b));
int_operator!(Div div, DivAssign div_assign, |r, a, b| int::div(r, a, b, Rounding::Down));
int_operator!(Rem rem, RemAssign rem_assign, |r, a, b| int::rem(r, a, b, Rounding::Down));
int_operator!(BitAnd bitand, BitAndAssign bitand_assign, |r, a, b| int::logic(r, a, b, u64::bitand));
int_operator!(BitOr bitor, BitOrAssign bitor_assign, |r, a, b| int::logic(r, a, b, u64::bitor));
int_operator!(BitXor bitxor, BitXorAssign bitxor_assign, |r, a, b| int::logic(r, a, b, u64::bitxor));

/// The value in `r`, for an operation that writes to `r`.
#[inline(always)]
fn own(r: &Fixed) -> Term<'static> {
    Term { digits: Operand::destination(&r.digits), exponent: r.exponent, scale: r.scale }
}

fn replace(r: &mut Fixed, set: impl FnOnce(&mut Fixed, &Fixed) -> Result) -> Result {
    let mut result = Fixed::new();
    set(&mut result, r).map(|()| *r = result)
}

/// Exact if it ends. Otherwise it has 28 places, or as many more as show 28 digits.
fn quotient(r: &mut Fixed, a: &Fixed, b: &Fixed) -> Result {
    match r.set_quotient(a, b, Precision::Exact) {
        Err(Error::Inexact) => {
            let mut tenfold = Fixed::new();
            tenfold.set_shifted(a, 1)?;
            let is_below_a_tenth = tenfold.compare_sizes(b)?.is_lt();
            let precision = match is_below_a_tenth {
                true => Precision::Digits(28, Rounding::HalfEven),
                false => Precision::Places(28, Rounding::HalfEven),
            };
            r.set_quotient(a, b, precision)
        }
        settled => settled,
    }
}

operator!(Fixed, Add add, AddAssign add_assign, |r, a, b| r.set_sum(a, b), fixed::add(r, own(r), b.into()));
operator!(Fixed, Sub sub, SubAssign sub_assign, |r, a, b| r.set_difference(a, b), fixed::add(r, own(r), Term::from(b).negated()));
operator!(Fixed, Mul mul, MulAssign mul_assign, |r, a, b| r.set_product(a, b, Precision::Exact), fixed::mul(r, own(r), b.into(), Precision::Exact));
operator!(Fixed, Div div, DivAssign div_assign, |r, a, b| quotient(r, a, b), replace(r, |r, a| quotient(r, a, b)));
operator!(Fixed, Rem rem, RemAssign rem_assign, |r, a, b| r.set_remainder(a, b), replace(r, |r, a| r.set_remainder(a, b)));

macro_rules! shift {
    ($Trait:ident $method:ident, $Assign:ident $assign:ident, $function:ident) => {
        impl<T: Machine> $Assign<T> for Int {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, count: T) {
                surely(|| int::$function(self, Operand::destination(self), bits(count)?));
            }
        }

        operator!(forward Int, $Trait $method, Int, T, |a, count| { let mut r = a; r.$assign(count); r }, T);
        operator!(forward Int, $Trait $method, &Int, T, |a, count| made(|r: &mut Int| int::$function(r, a.into(), bits(count)?)), T);
    };
}

shift!(Shl shl, ShlAssign shl_assign, shift_left);
shift!(Shr shr, ShrAssign shr_assign, shift_right);

#[inline(always)]
fn bits(count: impl Machine) -> Result<u64> {
    count
        .try_into()
        .or_else(|_| if count.into().is_negative() { Err(Error::Domain) } else { Ok(u64::MAX) })
}

impl Not for Int {
    type Output = Self;

    fn not(self) -> Self {
        -self - 1
    }
}

impl Not for &Int {
    type Output = Int;

    fn not(self) -> Int {
        -1 - self
    }
}

macro_rules! common {
    ($($Type:ident: $limbs:expr),*) => {$(
        /// # Panics
        /// If there is no memory, where `try_clone` gives an error.
        impl Clone for $Type {
            #[inline]
            fn clone(&self) -> Self {
                self.try_clone().unwrap_or_else(|error| panic!("{error}"))
            }
        }

        impl Neg for &$Type {
            type Output = $Type;

            #[inline]
            fn neg(self) -> $Type {
                -self.clone()
            }
        }

        impl<T> Sum<T> for $Type where Self: Add<T, Output = Self> {
            fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
                terms.fold(Self::new(), Add::add)
            }
        }

        impl<T> Product<T> for $Type where Self: Mul<T, Output = Self> {
            fn product<I: Iterator<Item = T>>(factors: I) -> Self {
                // One running product would take quadratic time. Where bit `i` of `count` is set, level `i`
                // holds the product of `2^i` runs, and a run ends once it is a few limbs long.
                let (mut levels, mut count) = ([const { Self::new() }; 40], 0u64);
                let mut run = Self::from(1);
                for factor in factors {
                    run = run * factor;
                    if $limbs(&run) > 16 {
                        let (lower, free) = levels.split_at_mut(count.trailing_ones() as usize);
                        free[0] = lower.iter_mut().map(core::mem::take).fold(run, <Self as Mul<Self>>::mul);
                        (run, count) = (Self::from(1), count + 1);
                    }
                }
                let held = levels.into_iter().enumerate().filter(|(level, _)| count >> level & 1 == 1);
                held.map(|(_, part)| part).fold(run, <Self as Mul<Self>>::mul)
            }
        }
    )*};
}

common!(Int: Int::len, Fixed: |x: &Fixed| x.limbs().len());
