//! Windows, through kernel32.

use core::cell::UnsafeCell;
use core::ffi::{CStr, c_char, c_void};
use core::ptr::{NonNull, null, null_mut};

use super::{KEY_BITS, Routine};

type Handle = *mut c_void;

const MEM_COMMIT: u32 = 0x1000;
const MEM_RESERVE: u32 = 0x2000;
const MEM_RELEASE: u32 = 0x8000;
const PAGE_READWRITE: u32 = 4;
const GET_MODULE_HANDLE_EX_FLAG_PIN: u32 = 1;
const GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS: u32 = 4;
const INFINITE: u32 = u32::MAX;
const ALL_PROCESSOR_GROUPS: u16 = 0xffff;

#[link(name = "kernel32")]
unsafe extern "system" {
    fn VirtualAlloc(start: *const c_void, size: usize, kind: u32, access: u32) -> *mut c_void;
    fn VirtualFree(start: *mut c_void, size: usize, kind: u32) -> i32;
    fn FlsAlloc(destroy: Option<unsafe extern "system" fn(*mut c_void)>) -> u32;
    fn FlsFree(key: u32) -> i32;
    safe fn FlsGetValue(key: u32) -> *mut c_void;
    fn FlsSetValue(key: u32, value: *mut c_void) -> i32;
    fn CreateThread(
        security: *const c_void,
        stack_bytes: usize,
        run: unsafe extern "system" fn(*mut c_void) -> u32,
        argument: *mut c_void,
        flags: u32,
        id: *mut u32,
    ) -> Handle;
    fn WaitForSingleObject(object: Handle, milliseconds: u32) -> u32;
    fn CloseHandle(object: Handle) -> i32;
    fn AcquireSRWLockExclusive(lock: *mut usize);
    fn ReleaseSRWLockExclusive(lock: *mut usize);
    fn SleepConditionVariableSRW(
        variable: *mut usize,
        lock: *mut usize,
        milliseconds: u32,
        flags: u32,
    ) -> i32;
    fn WakeConditionVariable(variable: *mut usize);
    safe fn GetCurrentThreadId() -> u32;
    safe fn GetCurrentProcess() -> Handle;
    safe fn GetActiveProcessorCount(group: u16) -> u32;
    fn GetProcessAffinityMask(process: Handle, allowed: *mut usize, all: *mut usize) -> i32;
    fn GetModuleHandleExW(flags: u32, address: *const c_void, module: *mut Handle) -> i32;
    fn GetEnvironmentVariableA(name: *const c_char, value: *mut u8, size: u32) -> u32;
}

pub fn map(size: usize) -> Option<NonNull<u8>> {
    // SAFETY: with no address given, only fresh pages are touched.
    NonNull::new(
        unsafe { VirtualAlloc(null(), size, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE) }.cast(),
    )
}

/// # Safety
/// `start` came from [`map`], and is not used again.
pub unsafe fn unmap(start: NonNull<u8>, _: usize) {
    // SAFETY: this is the start of a whole reservation.
    unsafe { VirtualFree(start.as_ptr().cast(), 0, MEM_RELEASE) };
}

/// An index of fiber-local storage, which is the kind that has destructors. For a thread without
/// fibers, it is thread-local.
#[derive(Clone, Copy)]
pub struct Key(pub u32);

impl Key {
    /// A thread that ends with a value other than NULL passes it to `R`.
    pub fn new<R: Routine>() -> Option<Self> {
        unsafe extern "system" fn destroy<R: Routine>(value: *mut c_void) {
            if !value.is_null() {
                // SAFETY: whoever set the value vouched for it.
                unsafe { R::run(value) }
            }
        }
        // SAFETY: the destructor takes any value that `set` allows.
        Self::checked(unsafe { FlsAlloc(Some(destroy::<R>)) })
    }

    /// No code runs when a thread ends.
    pub fn plain() -> Option<Self> {
        // SAFETY: there is no destructor.
        Self::checked(unsafe { FlsAlloc(None) })
    }

    /// A failure is all ones.
    fn checked(index: u32) -> Option<Self> {
        (index >> KEY_BITS == 0).then_some(Self(index))
    }

    #[inline]
    pub fn get(self) -> *mut c_void {
        FlsGetValue(self.0)
    }

    /// Tells whether it worked. The first write on a thread may need memory.
    ///
    /// # Safety
    /// `value` is NULL, or what the key's routine expects.
    pub unsafe fn set(self, value: *mut c_void) -> bool {
        // SAFETY: the caller vouches for the value.
        unsafe { FlsSetValue(self.0, value) != 0 }
    }

    /// # Safety
    /// The key was never set, and is not used again.
    pub unsafe fn delete(self) {
        // SAFETY: the key exists.
        unsafe { FlsFree(self.0) };
    }
}

pub fn prepare_threads() {}

pub struct Thread(Handle);

impl Thread {
    /// The whole stack is committed at once, so that a lack of memory shows here and not as a fault.
    ///
    /// # Safety
    /// `argument` is what `R` expects, and stays so until the thread is joined.
    pub unsafe fn start<R: Routine>(argument: *mut c_void, stack_bytes: usize) -> Option<Self> {
        unsafe extern "system" fn run<R: Routine>(argument: *mut c_void) -> u32 {
            // SAFETY: the caller of `start` vouched for it.
            unsafe { R::run(argument) };
            0
        }
        // SAFETY: the caller vouches for the argument, and both pointers may be NULL.
        let handle =
            unsafe { CreateThread(null(), stack_bytes, run::<R>, argument, 0, null_mut()) };
        (!handle.is_null()).then_some(Self(handle))
    }

    pub fn join(self) {
        // SAFETY: the handle is open, and is closed once.
        unsafe {
            WaitForSingleObject(self.0, INFINITE);
            CloseHandle(self.0);
        }
    }
}

/// A slim lock and a condition variable, each a word that starts as zero. It must not move once it has been used.
pub struct Bell(UnsafeCell<usize>, UnsafeCell<usize>);

impl Bell {
    pub fn new() -> Self {
        Self(0.into(), 0.into())
    }

    /// Whoever makes `is_waiting` false must then [`ring`](Self::ring).
    pub fn wait_while(&self, is_waiting: impl Fn() -> bool) {
        // SAFETY: both are initialised, and the wait holds the lock.
        unsafe {
            AcquireSRWLockExclusive(self.0.get());
            while is_waiting() {
                SleepConditionVariableSRW(self.1.get(), self.0.get(), INFINITE, 0);
            }
            ReleaseSRWLockExclusive(self.0.get());
        }
    }

    pub fn ring(&self) {
        // SAFETY: both are initialised.
        unsafe {
            AcquireSRWLockExclusive(self.0.get());
            ReleaseSRWLockExclusive(self.0.get());
            WakeConditionVariable(self.1.get());
        }
    }
}

pub fn thread_id() -> usize {
    GetCurrentThreadId() as usize
}

pub fn process_id() -> u32 {
    std::process::id()
}

/// A mask covers one group of up to 64 processors. Unless it rules some out, all groups count.
pub fn processors() -> u32 {
    let (mut allowed, mut all) = (0, 0);
    // SAFETY: the call writes the two masks, or leaves them.
    unsafe { GetProcessAffinityMask(GetCurrentProcess(), &mut allowed, &mut all) };
    let count = match allowed == all {
        true => GetActiveProcessorCount(ALL_PROCESSOR_GROUPS),
        false => allowed.count_ones(),
    };
    count.max(1)
}

/// Nothing here unwinds a thread from outside.
pub struct Uncancellable;

impl Uncancellable {
    pub fn new() -> Self {
        Self
    }
}

pub extern "C" fn stay_loaded() {
    let flags = GET_MODULE_HANDLE_EX_FLAG_PIN | GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS;
    // SAFETY: the address is in this module, and the call writes one handle.
    unsafe { GetModuleHandleExW(flags, stay_loaded as *const c_void, &mut null_mut()) };
}

/// `finish` runs when the program ends.
pub fn at_exit(finish: extern "C" fn()) -> bool {
    // SAFETY: `finish` is a safe function.
    unsafe { libc::atexit(finish) == 0 }
}

/// There is no `fork`.
pub fn at_fork(_: extern "C" fn()) -> bool {
    true
}

pub fn variable_is(name: &CStr, value: &CStr) -> bool {
    let mut found = [0; 32];
    // SAFETY: the name is a C string, and the call is told the buffer's size.
    let len = unsafe { GetEnvironmentVariableA(name.as_ptr(), found.as_mut_ptr(), 32) };
    found.get(..len as usize) == Some(value.to_bytes())
}

pub struct HeldSignals;

impl HeldSignals {
    pub fn new() -> Self {
        Self
    }
}
