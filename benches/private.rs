// The library is compiled into each benchmark of its private parts. Cargo sets `cfg(test)` for
// benchmarks, which lets them move a threshold and time each task.

#[path = "../src/error.rs"]
mod error;
#[path = "../src/fixed/mod.rs"]
mod fixed;
#[path = "../src/host/mod.rs"]
mod host;
#[path = "../src/int/mod.rs"]
mod int;
#[path = "../src/kernel/mod.rs"]
mod kernel;
#[path = "../src/math/mod.rs"]
mod math;
#[path = "../src/nat/mod.rs"]
mod nat;
#[path = "../src/rounding.rs"]
mod rounding;
#[path = "../src/testing/mod.rs"]
mod testing;
#[path = "../src/text/mod.rs"]
mod text;
#[path = "../src/thresholds.rs"]
mod thresholds;

use error::{Error, Result};
use fixed::{Fixed, Precision};
use int::Int;
use math::{Constant, Function};
use rounding::Rounding;
use text::{ParseError, Style, Syntax, Text};
