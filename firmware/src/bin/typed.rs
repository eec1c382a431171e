//! A temperature sensor that gives 500 mV at 0 °C and 10 mV more for each kelvin, read with units.

#![no_std]
#![no_main]

use units_si::prelude::*;

define_system! {
    mod board extends units_si;
    text "unit adc_step = 3.3 V/4096"
}

type Sensitivity = Quantity<unit!("mK/mV"), i32>;

const AT_FREEZING: Quantity<unit!("mV"), i32> = qty!(500, "mV");
const SENSITIVITY: Sensitivity = qty!(100, "mK/mV");
const TOO_HOT: Point<unit!("degC"), i32> = qty!(85, "degC");

#[unsafe(no_mangle)]
extern "C" fn main() -> core::ffi::c_int {
    for sample in firmware::samples() {
        let voltage = board::qty!(sample, "adc_step").cast::<i32>().to_rounded(unit!("mV"), Rounding::Down);
        let temperature = qty!(0, "m°C") + (voltage - AT_FREEZING) * SENSITIVITY;
        firmware::send([
            voltage.value_in(unit!("uV")),
            temperature.value_in(unit!("m°C")),
            temperature.value_in(unit!("mK")),
            temperature.to_rounded(unit!("degF"), Rounding::TowardZero).value_in(unit!("degF")),
            (temperature > TOO_HOT).into(),
        ]);
    }
    0
}
