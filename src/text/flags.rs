//! Options for reading and writing numbers.

use core::ops::BitOr;

macro_rules! flag_set {
    ($(#[$doc:meta])* $name:ident { $($(#[$flag_doc:meta])* $flag:ident = $bit:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        pub struct $name(pub(crate) u32);

        impl $name {
            $($(#[$flag_doc])* pub const $flag: Self = Self($bit);)*

            #[inline]
            pub(crate) fn from_bits(bits: u32) -> Option<Self> {
                (bits & !(0 $(| $bit)*) == 0).then_some(Self(bits))
            }

            /// Whether any of `flags` is set.
            #[inline]
            pub(crate) fn has(self, flags: Self) -> bool {
                self.0 & flags.0 != 0
            }
        }

        impl BitOr for $name {
            type Output = Self;

            #[inline]
            fn bitor(self, other: Self) -> Self {
                Self(self.0 | other.0)
            }
        }
    };
}

flag_set! {
    /// What a parser accepts besides the forms that can mean only one thing. Combine with `|`.
    Syntax {
        /// Separators in the whole part: `1,234,567.5`, `1 234`, `1'234`, `1,00,000`.
        GROUPED = 1,
        /// A comma in place of the point: `1234,5`.
        DECIMAL_COMMA = 2,
        /// White space and continued lines between digits.
        WRAPPED = 4,
        /// Only ASCII sign, digits, point and exponent. Combines with nothing.
        STRICT = 8,
        /// Negative numbers as accounts have them: `(516.90)`, `516.90-`.
        ACCOUNTING = 256,
    }
}

flag_set! {
    /// How a number is written. Combine with `|`.
    Style {
        /// A sign on every number: `+5`, `+0`.
        PLUS = 1,
        /// No trailing zeros after the point: `1.5` for 1.50.
        TRIM = 2,
        /// At least one decimal place: `3.0`.
        POINT = 4,
        /// Thousands separators: `1,234,567.5`.
        GROUPED = 8,
        /// A comma in place of the point, and points between groups.
        DECIMAL_COMMA = 16,
        /// One digit before the point, and an exponent: `1.23450e+3`.
        SCIENTIFIC = 32,
        /// Capital letters.
        UPPER = 64,
        /// A negative number in parentheses: `(516.90)`.
        ACCOUNTING = 256,
        /// Plain for zero and for sizes from 10^-6 to below 10^21, and otherwise scientific and trimmed.
        GENERAL = 512,
    }
}
