//! The interface of the packer's own module, for www/wasm.ts.
//!
//! An instance serves one call. The caller adds pages to its memory, and puts the buffers there.

#![expect(unsafe_code, reason = "without an allocator, buffers can only come as pointers")]

use core::slice::from_raw_parts_mut as buffer;

use crate::codec::Tables;

static mut TABLES: Tables = Tables::FRESH;

/// Runs [`crate::unpack`]. From `start` lie `plain` zeros, then the `packed` bytes.
#[unsafe(no_mangle)]
unsafe extern "C" fn unpack(start: *mut u8, plain: usize, packed: usize) {
    // SAFETY: the pages are the caller's, and nothing else refers to the tables.
    let (tables, bytes) = unsafe { (&mut *&raw mut TABLES, buffer(start, plain + packed)) };
    let (plain, packed) = bytes.split_at_mut(plain);
    crate::unpack(tables, plain, packed);
}

#[panic_handler]
fn trap(_: &core::panic::PanicInfo) -> ! {
    core::arch::wasm32::unreachable()
}
