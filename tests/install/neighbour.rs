//! Another Rust static library. It exports one function, whose name is in `NAME` at compile time.

use std::panic;

#[unsafe(export_name = env!("NAME"))]
extern "C" fn catches_a_panic() -> bool {
    panic::set_hook(Box::new(|_| {}));
    panic::catch_unwind(|| panic!()).is_err()
}
