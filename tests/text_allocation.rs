//! Plain text is read without touching the heap. The counting allocator is why this is a program of its own.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::hint::black_box;

use units_si::prelude::*;

thread_local! {
    static ALLOCATIONS: Cell<usize> = const { Cell::new(0) };
}

struct Counting;

// SAFETY: every call goes to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn allocations<T>(action: impl FnOnce() -> T) -> usize {
    let before = ALLOCATIONS.get();
    black_box(action());
    ALLOCATIONS.get() - before
}

#[test]
fn the_counter_sees_an_allocation() {
    assert_eq!(allocations(|| Box::new(1)), 1);
}

#[test]
fn plain_text_is_read_without_allocating() {
    assert_eq!(allocations(|| black_box("9.5 kg m/s^2").parse::<DynQuantity>().unwrap()), 0);
    assert_eq!(allocations(|| black_box("W m-2 sr-1").parse::<DynUnit>().unwrap()), 0);
}

#[test]
fn compact_arithmetic_does_not_allocate() {
    let [length, time] = ["3 km", "2 min"].map(|text| text.parse::<CompactQuantity>().unwrap());
    assert_eq!(
        allocations(|| (CompactQuantity::ZERO + length / time * (2.0 * unit!("s")) - length).sqrt().unwrap()),
        0
    );
}
