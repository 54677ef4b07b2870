//! Parts of products, by a factor whose spectrum may be at hand.

use super::transform::{Multiplier, Plan, Product, Spectrum};
use super::{large, mul, wants_transform};
use crate::error::Result;
use crate::host::{Buffer, Scratch};
use crate::kernel::{self, BASE_CASE_LIMBS};
use crate::nat::slices::{self, by_length};
use crate::thresholds::Threshold;

#[derive(Clone, Copy)]
pub struct Factor<'a> {
    pub limbs: &'a [u64],
    pub spectrum: Option<&'a Spectrum>,
}

impl<'a> Factor<'a> {
    #[inline]
    pub fn plain(limbs: &'a [u64]) -> Self {
        Self { limbs, spectrum: None }
    }

    /// A spectrum for repeated products that span `span` limbs, if those are long enough to gain.
    pub fn prepare(limbs: &[u64], span: usize) -> Result<Option<Spectrum>> {
        if !Self::wants_transform(span, limbs.len()) {
            return Ok(None);
        }
        Spectrum::new(Plan::covering(span.max(limbs.len())), limbs).map(Some)
    }

    #[inline]
    fn wants_transform(span: usize, shorter: usize) -> bool {
        wants_transform(span.saturating_sub(shorter), shorter, Threshold::ThriftyTransform.get())
    }

    /// The cheaper of the spectrum's plan and a fresh one of `span` limbs, and its cost.
    fn cyclic(self, span: usize) -> (u64, Plan, Multiplier<'a>) {
        let fresh = Plan::covering(span);
        match self.spectrum.map(|spectrum| (spectrum, spectrum.plan())) {
            Some((spectrum, plan))
                if plan.limbs() >= span && 2 * plan.cost() <= 3 * fresh.cost() =>
            {
                (2 * plan.cost(), plan, Multiplier::Spectrum(spectrum))
            }
            _ => (3 * fresh.cost(), fresh, Multiplier::Limbs(self.limbs)),
        }
    }

    /// `out = a·self`, where `out` is as long as both together.
    pub fn mul(self, out: &mut [u64], a: &[u64]) -> Result {
        let (longer, shorter) = by_length(a, self.limbs);
        if let Some(spectrum) = self.spectrum
            && Self::wants_transform(out.len(), shorter.len())
            && out.len() <= spectrum.plan().limbs()
            && 2 * spectrum.plan().cost() <= large::cheapest(longer.len(), shorter.len()).0
        {
            return large::in_pieces(out, a, self.limbs.len(), spectrum);
        }
        mul(out, a, self.limbs)
    }

    /// As [`super::window`].
    #[inline(always)]
    pub fn window(mut self, out: &mut [u64], a: &[u64], mut from: usize) -> Result {
        // Limbs whose products all end a limb below the window change it by almost nothing.
        let mut relevant = |limbs: &'_ [u64], other: usize| {
            let low = from.saturating_sub(other + 1).min(limbs.len());
            from -= low;
            low..
        };
        let a = &a[relevant(a, self.limbs.len())];
        if self.spectrum.is_none() {
            self.limbs = &self.limbs[relevant(self.limbs, a.len())];
        }
        let (longer, shorter) = by_length(a, self.limbs);
        if longer.len() <= 32
            && !shorter.is_empty()
            && !out.is_empty()
            && from < longer.len() + shorter.len()
        {
            let (inside, above) =
                out.split_at_mut(out.len().min(longer.len() + shorter.len() - from));
            above.fill(0);
            kernel::mul_window(inside, longer, shorter, from);
            return Ok(());
        }
        self.long_window(out, a, from)
    }

    #[inline(never)]
    fn long_window(mut self, out: &mut [u64], a: &[u64], from: usize) -> Result {
        // Limbs at or above the window's end cannot reach it.
        let end = from + out.len();
        let a = &a[..a.len().min(end)];
        if self.limbs.len() > end {
            self = Self::plain(&self.limbs[..end]);
        }
        let (longer, shorter) = by_length(a, self.limbs);
        let total = if shorter.is_empty() { 0 } else { longer.len() + shorter.len() };
        let (out, above) = out.split_at_mut(total.min(end).saturating_sub(from));
        above.fill(0);
        if out.is_empty() {
            return Ok(());
        }

        // What wraps around must land below the window.
        let span = (from + out.len()).max(total - from).max(longer.len());
        let saves = self.spectrum.is_some() || 4 * span <= 3 * total;
        // Beyond the base case, the only other way is the whole product.
        let replaced = if longer.len() > BASE_CASE_LIMBS { total } else { span };
        if saves && Self::wants_transform(replaced, shorter.len())
            || !super::is_atomic(longer.len(), shorter.len())
        {
            let (cost, plan, operand) = self.cyclic(span);
            if cost <= large::cheapest(longer.len(), shorter.len()).0 {
                return Product::new(plan, a, operand)?.window(out, from);
            }
        } else if longer.len() <= BASE_CASE_LIMBS
            && (shorter.len() < Threshold::Karatsuba.get() || 3 * out.len() <= 2 * total)
        {
            kernel::mul_window(out, longer, shorter, from);
            return Ok(());
        }
        let mut scratch = Scratch::<u64>::new();
        let whole = scratch.take(total)?;
        mul(whole, a, self.limbs)?;
        slices::copy(out, &whole[from..][..out.len()]);
        Ok(())
    }

    /// Replaces the low `len` limbs of `u` with `u − a·self` in two's complement, given that the
    /// difference is below `B^len / 4` in size. `a` and `self` are no longer than `len`.
    pub fn subtract_from(self, u: &mut [u64], a: &[u64], len: usize) -> Result {
        if !Self::wants_transform(len, a.len().min(self.limbs.len())) {
            let mut scratch = Scratch::<u64>::new();
            let low = scratch.take(len)?;
            Self::plain(self.limbs).window(low, a, 0)?;
            slices::sub_assign(&mut u[..len], low);
            return Ok(());
        }
        // A small difference is known from its residue modulo `B^n − 1`, in ones' complement.
        let (_, plan, operand) = self.cyclic(len);
        let mut residue = Buffer::new(plan.limbs())?;
        Product::new(plan, a, operand)?.wrapped(&mut residue)?;
        slices::complement(&mut residue);
        slices::add_wrapping_around(&mut residue, u);
        slices::copy(&mut u[..len], &residue[..len]);
        slices::add_limb(&mut u[..len], slices::is_negative(&residue).into());
        Ok(())
    }
}
