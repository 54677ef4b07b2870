//! Each operation on operands, by its name.

use apnum::{Error, Fixed, Function, Int, Precision, Rounding};

/// The integer operations whose result may have a fraction to round.
pub const ROUNDED_INTEGER_OPERATIONS: [&str; 5] = ["div", "rem", "sqrt", "root", "shr"];

/// The float operations whose result always ends, and so is rounded only on request.
pub const EXACT_FLOAT_OPERATIONS: [&str; 9] =
    ["neg", "abs", "add", "sub", "mul", "fma", "rem", "sum", "product"];

/// How many operands an operation takes, and what it does with them.
pub type Operation<T, How> = (usize, Box<dyn Fn(&mut T, &[T], How) -> Result<(), Error>>);

/// The value that `set` stores.
pub fn made<T: Default>(set: impl FnOnce(&mut T) -> Result<(), Error>) -> Result<T, Error> {
    let mut value = T::default();
    set(&mut value).map(|()| value)
}

fn takes<T, How>(
    count: usize,
    apply: impl Fn(&mut T, &[T], How) -> Result<(), Error> + 'static,
) -> Option<Operation<T, How>> {
    Some((count, Box::new(apply)))
}

/// An operand that counts something. One beyond 2^64 gives the same result or error as 2^64 does,
/// given its parity.
fn count(x: &Int) -> Result<u64, Error> {
    if x.is_negative() {
        return Err(Error::Domain);
    }
    let mut parity = Int::new();
    parity.set_and(x, &1.into())?;
    x.to_u64().or(Ok(u64::MAX - 1 + parity.to_u64()?))
}

pub fn or_down(mode: Option<Rounding>) -> Rounding {
    mode.unwrap_or(Rounding::Down)
}

fn root(r: &mut Int, x: &Int, degree: u64, mode: Option<Rounding>) -> Result<(), Error> {
    let Some(mode) = mode else { return r.set_root(x, degree) };
    let mut root = Fixed::new();
    root.set_root(&x.try_clone()?.into(), degree, Precision::Places(0, mode))?;
    *r = root.try_into()?;
    Ok(())
}

/// Without a mode, it goes toward minus infinity, as shifts do.
fn shift_right(r: &mut Int, x: &Int, bits: u64, mode: Option<Rounding>) -> Result<(), Error> {
    let Some(mode) = mode else { return r.set_shifted_right(x, bits) };
    // Any greater count leaves under a half too.
    let mut divisor = Int::new();
    divisor.set_shifted_left(&1.into(), bits.min(x.bit_length() + 1))?;
    r.set_quotient(x, &divisor, mode)
}

pub fn integer_operation(name: &str) -> Option<Operation<Int, Option<Rounding>>> {
    fn set(r: &mut Int, value: i64) -> Result<(), Error> {
        *r = value.into();
        Ok(())
    }
    const ZERO: Int = Int::new();
    match name {
        "print" => takes(1, |r: &mut Int, x, _| r.set_sum(&ZERO, &x[0])),
        "neg" => takes(1, |r: &mut Int, x, _| r.set_difference(&ZERO, &x[0])),
        "abs" => takes(1, |r: &mut Int, x, _| r.set_gcd(&ZERO, &x[0])),
        "not" => takes(1, |r: &mut Int, x, _| r.set_xor(&(-1).into(), &x[0])),
        "sqrt" => takes(1, |r: &mut Int, x, mode| root(r, &x[0], 2, mode)),
        "factorial" => takes(1, |r: &mut Int, x, _| r.set_factorial(count(&x[0])?)),
        "fibonacci" => takes(1, |r: &mut Int, x, _| r.set_fibonacci(count(&x[0])?)),
        "is-prime" => takes(1, |r: &mut Int, x, _| set(r, x[0].is_probable_prime()?.into())),
        "next-prime" => takes(1, |r: &mut Int, x, _| r.set_next_prime(&x[0])),
        "previous-prime" => takes(1, |r: &mut Int, x, _| r.set_previous_prime(&x[0])),
        "lucas" => takes(1, |r: &mut Int, x, _| r.set_lucas(count(&x[0])?)),
        "primorial" => takes(1, |r: &mut Int, x, _| r.set_primorial(count(&x[0])?)),
        "is-square" => takes(1, |r: &mut Int, x, _| set(r, x[0].is_square()?.into())),
        "is-perfect-power" => takes(1, |r: &mut Int, x, _| set(r, x[0].is_perfect_power()?.into())),
        "jacobi" => takes(2, |r: &mut Int, x, _| set(r, x[0].jacobi(&x[1])?.into())),
        "multifactorial" => {
            takes(2, |r: &mut Int, x, _| r.set_multifactorial(x[0].to_u64()?, count(&x[1])?))
        }
        "add" => takes(2, |r: &mut Int, x, _| r.set_sum(&x[0], &x[1])),
        "sub" => takes(2, |r: &mut Int, x, _| r.set_difference(&x[0], &x[1])),
        "mul" => takes(2, |r: &mut Int, x, _| r.set_product(&x[0], &x[1])),
        "div" => takes(2, |r: &mut Int, x, mode| r.set_quotient(&x[0], &x[1], or_down(mode))),
        "rem" => takes(2, |r: &mut Int, x, mode| r.set_remainder(&x[0], &x[1], or_down(mode))),
        "mod" => takes(2, |r: &mut Int, x, _| r.set_modulo(&x[0], &x[1])),
        "cmp" => takes(2, |r: &mut Int, x, _| set(r, x[0].cmp(&x[1]) as i64)),
        "pow" => takes(2, |r: &mut Int, x, _| r.set_power(&x[0], count(&x[1])?)),
        "root" => takes(2, |r: &mut Int, x, mode| root(r, &x[0], count(&x[1])?, mode)),
        "gcd" => takes(2, |r: &mut Int, x, _| r.set_gcd(&x[0], &x[1])),
        "lcm" => takes(2, |r: &mut Int, x, _| r.set_lcm(&x[0], &x[1])),
        "mod-inverse" => takes(2, |r: &mut Int, x, _| r.set_mod_inverse(&x[0], &x[1])),
        "binomial" => takes(2, |r: &mut Int, x, _| {
            r.set_binomial(count(&x[0]).and(x[0].to_u64())?, count(&x[1])?)
        }),
        "and" => takes(2, |r: &mut Int, x, _| r.set_and(&x[0], &x[1])),
        "or" => takes(2, |r: &mut Int, x, _| r.set_or(&x[0], &x[1])),
        "xor" => takes(2, |r: &mut Int, x, _| r.set_xor(&x[0], &x[1])),
        "shl" => takes(2, |r: &mut Int, x, _| r.set_shifted_left(&x[0], count(&x[1])?)),
        "shr" => takes(2, |r: &mut Int, x, mode| shift_right(r, &x[0], count(&x[1])?, mode)),
        "mod-pow" => takes(3, |r: &mut Int, x, _| r.set_mod_power(&x[0], &x[1], &x[2])),
        _ => None,
    }
}

pub fn function_named(name: &str) -> Option<Function> {
    Some(match name {
        "sqrt" => Function::Sqrt,
        "exp" => Function::Exp,
        "ln" => Function::Ln,
        "log2" => Function::Log2,
        "log10" => Function::Log10,
        "sin" => Function::Sin,
        "cos" => Function::Cos,
        "tan" => Function::Tan,
        "asin" => Function::Asin,
        "acos" => Function::Acos,
        "atan" => Function::Atan,
        "sinh" => Function::Sinh,
        "cosh" => Function::Cosh,
        "tanh" => Function::Tanh,
        "expm1" => Function::Expm1,
        "log1p" => Function::Log1p,
        "asinh" => Function::Asinh,
        "acosh" => Function::Acosh,
        "atanh" => Function::Atanh,
        "gamma" => Function::Gamma,
        "lgamma" => Function::Lgamma,
        "erf" => Function::Erf,
        "erfc" => Function::Erfc,
        "zeta" => Function::Zeta,
        _ => return None,
    })
}

pub fn float_operation(name: &str) -> Option<Operation<Fixed, Precision>> {
    if let Some(function) = function_named(name) {
        return takes(1, move |r: &mut Fixed, x, to| r.set_function(function, &x[0], to));
    }
    const ZERO: Fixed = Fixed::new();
    match name {
        "round" => takes(1, |r: &mut Fixed, x, to| r.set_rounded(&x[0], to)),
        "neg" => takes(1, |r: &mut Fixed, x, to| r.set_rounded_difference(&ZERO, &x[0], to)),
        "abs" => takes(1, |r: &mut Fixed, x, to| {
            r.set_product(&x[0], &(x[0].compare(&ZERO)? as i64).into(), to)
        }),
        "reciprocal" => takes(1, |r: &mut Fixed, x, to| r.set_quotient(&1.into(), &x[0], to)),
        "add" => takes(2, |r: &mut Fixed, x, to| r.set_rounded_sum(&x[0], &x[1], to)),
        "sub" => takes(2, |r: &mut Fixed, x, to| r.set_rounded_difference(&x[0], &x[1], to)),
        "mul" => takes(2, |r: &mut Fixed, x, to| r.set_product(&x[0], &x[1], to)),
        "div" => takes(2, |r: &mut Fixed, x, to| r.set_quotient(&x[0], &x[1], to)),
        "rem" => takes(2, |r: &mut Fixed, x, to| {
            let mut exact = Fixed::new();
            exact.set_remainder(&x[0], &x[1])?;
            r.set_rounded(&exact, to)
        }),
        "pow" => takes(2, |r: &mut Fixed, x, to| r.set_power(&x[0], &x[1], to)),
        "atan2" => takes(2, |r: &mut Fixed, x, to| r.set_atan2(&x[0], &x[1], to)),
        "hypot" => takes(2, |r: &mut Fixed, x, to| r.set_hypot(&x[0], &x[1], to)),
        "fma" => takes(3, |r: &mut Fixed, x, to| r.set_mul_add(&x[0], &x[1], &x[2], to)),
        _ => None,
    }
}
