//! Holding off `pthread_cancel`.
//!
//! A thread that is cancelled unwinds, which ends the process when it reaches an exported function.
//! So whatever may reach a cancellation point, as waiting, reading a file and any callback may, runs
//! under this guard. The request stays pending until the application's own next such point.

use core::ffi::c_int;
use core::marker::PhantomData;

const DISABLE: c_int = if cfg!(target_vendor = "apple") { 0 } else { 1 };

unsafe extern "C" {
    fn pthread_setcancelstate(state: c_int, earlier: *mut c_int) -> c_int;
}

pub struct Uncancellable {
    earlier: c_int,
    on_this_thread: PhantomData<*const ()>,
}

impl Uncancellable {
    pub fn new() -> Self {
        let mut earlier = DISABLE;
        // SAFETY: the state is valid, and `earlier` is writable.
        unsafe { pthread_setcancelstate(DISABLE, &mut earlier) };
        Self { earlier, on_this_thread: PhantomData }
    }
}

impl Drop for Uncancellable {
    fn drop(&mut self) {
        // SAFETY: the state came from the same function, and its place is writable.
        unsafe { pthread_setcancelstate(self.earlier, &mut self.earlier) };
    }
}
