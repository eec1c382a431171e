//! The program of `typed.rs` in bare integers, with the factors worked out by hand and no check for overflow.

#![no_std]
#![no_main]

#[unsafe(no_mangle)]
extern "C" fn main() -> core::ffi::c_int {
    for sample in firmware::samples() {
        let millivolts = i32::from(sample) * 3300 / 4096;
        let millidegrees = (millivolts - 500) * 100;
        firmware::send([
            millivolts * 1000,
            millidegrees,
            millidegrees + 273_150,
            (millidegrees * 9 + 160_000) / 5000,
            (millidegrees > 85_000).into(),
        ]);
    }
    0
}
