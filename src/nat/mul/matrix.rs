//! Rows times a 2×2 matrix. Each number is transformed once, and each sum comes back once.

use super::transform::{Plan, Product, Spectrum};
use super::wants_transform;
use crate::error::Result;
use crate::nat::Nat;
use crate::thresholds::Threshold;

pub struct Matrix<'a> {
    entries: [[&'a Nat; 2]; 2],
    spectra: Option<[[Spectrum; 2]; 2]>,
    product_len: usize,
}

impl<'a> Matrix<'a> {
    /// For rows whose numbers have at most `row_len` limbs.
    pub fn new(entries: [[&'a Nat; 2]; 2], row_len: usize) -> Result<Self> {
        let len = entries.as_flattened().iter().map(|entry| entry.len()).max().unwrap_or(0);
        let (product_len, mut spectra) = (len + row_len + 1, None);
        let (longer, shorter) = (len.max(row_len), len.min(row_len));
        if wants_transform(longer, shorter, Threshold::ThriftyTransform.get() * 3 / 4)
            && longer < 16 * shorter
        {
            let plan = Plan::covering(product_len);
            spectra = Some([transformed(plan, entries[0])?, transformed(plan, entries[1])?]);
        }
        Ok(Self { entries, spectra, product_len })
    }

    pub fn times(&self, row: [&Nat; 2]) -> Result<[Nat; 2]> {
        let Some([upper, lower]) = &self.spectra else {
            let column = |j: usize| {
                let mut sum = row[0].times(self.entries[0][j])?;
                sum.add_assign(&row[1].times(self.entries[1][j])?).map(|()| sum)
            };
            return Ok([column(0)?, column(1)?]);
        };
        let [x, y] = &transformed(upper[0].plan(), row)?;
        let column = |j: usize| {
            Nat::build(self.product_len, |out| {
                Product::sum_of([x, &upper[j], y, &lower[j]])?.window(out, 0)
            })
        };
        Ok([column(0)?, column(1)?])
    }
}

fn transformed(plan: Plan, [x, y]: [&Nat; 2]) -> Result<[Spectrum; 2]> {
    Ok([Spectrum::new(plan, x)?, Spectrum::new(plan, y)?])
}
