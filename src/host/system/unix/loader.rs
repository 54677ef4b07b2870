//! The dynamic loader.

use core::ffi::{c_char, c_int, c_void};

/// Opens this module once more, for good. The program itself is never unloaded anyway.
pub extern "C" fn stay_loaded() {
    type Open = unsafe extern "C" fn(*const c_char, c_int) -> *mut c_void;
    let Some(name) = own_name() else { return };
    // SAFETY: `dlopen` has that type, and with `RTLD_NOLOAD` it runs no code. It is looked up because
    // naming it draws a warning from glibc wherever a program is linked statically.
    unsafe {
        let open = libc::dlsym(libc::RTLD_DEFAULT, c"dlopen".as_ptr());
        if let Some(open) = core::mem::transmute::<*mut c_void, Option<Open>>(open) {
            open(name, libc::RTLD_LAZY | libc::RTLD_NOLOAD | libc::RTLD_NODELETE);
        }
    }
}

/// The loader's name for this module. For the program, glibc's is empty, and musl unloads nothing.
#[cfg(target_os = "linux")]
fn own_name() -> Option<*const c_char> {
    unsafe extern "C" fn look(object: *mut libc::dl_phdr_info, _: usize, name: *mut c_void) -> i32 {
        // SAFETY: the loader describes its own headers, and `name` is the one below.
        unsafe {
            let offset =
                (stay_loaded as *const ()).addr().wrapping_sub((*object).dlpi_addr as usize);
            let headers =
                core::slice::from_raw_parts((*object).dlpi_phdr, (*object).dlpi_phnum.into());
            let is_own =
                headers.iter().filter(|header| header.p_type == libc::PT_LOAD).any(|header| {
                    offset.wrapping_sub(header.p_vaddr as usize) < header.p_memsz as usize
                });
            if is_own && *(*object).dlpi_name != 0 {
                *name.cast() = Some((*object).dlpi_name);
            }
            is_own.into()
        }
    }
    let mut name: Option<*const c_char> = None;
    if cfg!(target_env = "gnu") {
        // SAFETY: `look` only reads what it is given, and writes `name`.
        unsafe { libc::dl_iterate_phdr(Some(look), (&raw mut name).cast()) };
    }
    name
}

#[cfg(not(target_os = "linux"))]
fn own_name() -> Option<*const c_char> {
    let mut found = core::mem::MaybeUninit::uninit();
    // SAFETY: the call fills `found`, unless it gives 0.
    unsafe {
        let is_known = libc::dladdr(stay_loaded as *const c_void, found.as_mut_ptr()) != 0;
        is_known.then(|| found.assume_init().dli_fname)
    }
}
