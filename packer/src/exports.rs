//! The interface of the packer's own module, for www/wasm.ts.
//!
//! An instance unpacks once. The caller adds pages to its memory, and puts the buffers there.

#![expect(unsafe_code, static_mut_refs, reason = "there is no allocator to keep anything in")]

use core::mem::MaybeUninit;

use crate::Unpacker;
use crate::codec::Tables;

static mut TABLES: Tables = Tables::FRESH;
static mut UNPACKER: MaybeUninit<Unpacker> = MaybeUninit::uninit();

/// Calls [`Unpacker::new`]. From `start` lie `plain` bytes of room, then the `packed` bytes.
#[unsafe(no_mangle)]
unsafe extern "C" fn begin(start: *mut u8, plain: usize, packed: usize) {
    // SAFETY: the pages are the caller's, this is called once, and there is one thread.
    unsafe {
        let (plain, packed) = core::slice::from_raw_parts_mut(start, plain + packed).split_at_mut(plain);
        UNPACKER = MaybeUninit::new(Unpacker::new(&mut TABLES, plain, packed));
    }
}

/// Calls [`Unpacker::advance`].
#[unsafe(no_mangle)]
unsafe extern "C" fn advance() -> bool {
    // SAFETY: `begin` has been called.
    unsafe { UNPACKER.assume_init_mut().advance() }
}

#[panic_handler]
fn trap(_: &core::panic::PanicInfo) -> ! {
    core::arch::wasm32::unreachable()
}
