//! Normalizing a few limbs, one at a time.

/// A shift by less than a limb, for several limbs.
#[derive(Clone, Copy)]
pub struct Shift {
    count: u32,
    /// `63 − count`.
    rest: u32,
}

impl Shift {
    /// The shift that sets the top bit of a limb that is not zero.
    #[inline(always)]
    pub fn normalizing(top: u64) -> Self {
        let count = top.leading_zeros() % 64;
        #[cfg_attr(not(target_arch = "x86_64"), allow(unused_mut))]
        let mut rest = 63 - count;
        #[cfg(target_arch = "x86_64")]
        // Hiding how the two counts are related keeps their shifts from becoming one `shld`, which is slower.
        // SAFETY: there is no instruction.
        unsafe {
            core::arch::asm!("/* {:e} */", inout(reg) rest, options(pure, nomem, nostack, preserves_flags));
        }
        Self { count, rest }
    }

    /// The bits that a shift up takes out of `limb`.
    #[inline(always)]
    pub fn spill(self, limb: u64) -> u64 {
        (limb >> 1).wrapping_shr(self.rest)
    }

    /// `limb` shifted up, over the limb `below`.
    #[inline(always)]
    pub fn up(self, limb: u64, below: u64) -> u64 {
        limb.wrapping_shl(self.count) | self.spill(below)
    }

    /// `limb` shifted down, under the limb `above`.
    #[inline(always)]
    pub fn down(self, above: u64, limb: u64) -> u64 {
        (above << 1).wrapping_shl(self.rest) | limb.wrapping_shr(self.count)
    }
}
