//! Text across the boundary, for both types.

use core::ffi::c_char;
use core::ptr::{NonNull, null_mut};

use super::boundary::{Failure, Outcome, guard, input, required, set_optional};
use super::constants::*;
use crate::error::Error;
use crate::host::{Buffer, Output};
use crate::text::{ParseError, Printable, Syntax, Text};

/// Frees a string from `ap_int_to_str` or `ap_fixed_to_str`. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ap_string_free(text: *mut c_char) {
    if let Some(text) = NonNull::new(text) {
        // SAFETY: the string came from `give`, so its buffer starts with its own size.
        unsafe {
            let start = text.cast::<u8>().sub(Text::HEADER);
            drop(Buffer::from_raw(start, start.cast::<usize>().read()));
        }
    }
}

/// # Safety
/// `text` is NULL or a C string.
#[inline]
pub(super) unsafe fn length(text: *const c_char) -> usize {
    // A NULL with a length is refused later, where one without would pass for empty text.
    // SAFETY: `text` is not NULL, so it is a C string.
    if text.is_null() { 1 } else { unsafe { libc::strlen(text) } }
}

/// # Safety
/// `text` is NULL or readable for `length` bytes, and `error_offset` is NULL or writable.
#[inline]
pub(super) unsafe fn parse<T>(
    destination: Option<&mut T>,
    (text, length): (*const c_char, usize),
    flags: u32,
    error_offset: *mut usize,
    read: impl FnOnce(&mut T, &[u8], Syntax) -> Result<(), ParseError>,
) -> ap_status {
    guard(
        #[inline(always)]
        move || {
            // SAFETY: the caller vouches for the text.
            let text = unsafe { input(text.cast(), length) }?;
            read(required(destination)?, text, syntax(flags)?).map_err(|error| {
                if let ParseError::InvalidDigit { offset } = error {
                    // SAFETY: the caller vouches for `error_offset`.
                    unsafe { set_optional(error_offset, offset) };
                }
                Error::from(error).into()
            })
        },
    )
}

/// Writes a new string to `out`, or else NULL.
///
/// # Safety
/// `out` is NULL or writable.
#[inline]
pub(super) unsafe fn give(
    out: *mut *mut c_char,
    make: impl FnOnce() -> Outcome<Text>,
) -> ap_status {
    guard(
        #[inline(always)]
        move || {
            let out = required(NonNull::new(out))?;
            // SAFETY: `out` is writable, and the text starts inside its buffer.
            unsafe {
                out.write(null_mut());
                out.write(make()?.0.into_raw().add(Text::HEADER).as_ptr().cast());
            }
            Ok(())
        },
    )
}

/// # Safety
/// `buffer` is NULL or writable for `size` bytes, and `needed` is NULL or writable.
#[inline]
pub(super) unsafe fn format<'a>(
    (buffer, size): (*mut c_char, usize),
    needed: *mut usize,
    number: impl FnOnce() -> Outcome<Printable<'a>>,
) -> ap_status {
    guard(
        #[inline(always)]
        move || {
            if buffer.is_null() && size > 0 {
                return Err(Failure::NULL_POINTER);
            }
            let number = number()?;
            let len = if let Some(enough) = number.plainly_exceeds(size) {
                enough
            } else {
                number.lay_out(
                    #[inline(always)]
                    |layout| {
                        let len = layout.len();
                        if len < size {
                            // SAFETY: the buffer is writable that far.
                            layout.write(unsafe { Output::from_raw(buffer.cast(), len + 1) });
                        }
                        len
                    },
                )?
            };
            // SAFETY: the caller vouches for `needed`.
            unsafe { set_optional(needed, len + 1) };
            if len < size { Ok(()) } else { Err(Failure::BUFFER_TOO_SMALL) }
        },
    )
}
