//! Why an operation can fail.

/// Why an operation failed. Whatever it was given is unchanged.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
// A whole word, or every `Result` around it is copied in unaligned pieces, which stalls.
#[repr(u64)]
pub enum Error {
    /// Division by zero, a zero modulus, or zero to a negative power.
    #[error("division by zero")]
    DivisionByZero = 1,
    /// The text is not a number.
    #[error("the text is not a number")]
    InvalidDigit,
    /// The function is not defined for this argument.
    #[error("the argument is outside the function's domain")]
    Domain,
    /// An exact result was asked for, and there is none.
    #[error("the result is not exact")]
    Inexact,
    /// The value does not fit the machine type.
    #[error("the value does not fit the machine type")]
    Overflow,
    /// The result, a scale or an exponent is past the size limit.
    #[error("the number is too large")]
    TooLarge,
    /// An allocation failed.
    #[error("out of memory")]
    OutOfMemory,
    /// An option or a count makes no sense for this operation.
    #[error("invalid argument")]
    InvalidArgument = 9,
    /// The progress callback asked to stop.
    #[error("cancelled")]
    Cancelled = 11,
    /// A bug in apnum.
    #[error("internal error in apnum")]
    Internal,
}

pub(crate) type Result<T = ()> = core::result::Result<T, Error>;

/// Turns a panic into [`Error::Internal`].
#[inline(always)]
pub(crate) fn contain<T, E: From<Error>>(
    work: impl FnOnce() -> core::result::Result<T, E>,
) -> core::result::Result<T, E> {
    #[cold]
    #[inline(never)]
    fn internal(_panic: impl Sized) -> Error {
        Error::Internal
    }
    let outcome = std::panic::catch_unwind(core::panic::AssertUnwindSafe(work));
    outcome.unwrap_or_else(|panic| Err(internal(panic).into()))
}
