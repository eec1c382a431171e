#![no_main]

use units_fuzz::{check_error, check_message, check_unit};
use units_si::fury::{Reals, Symbol};
use units_si::{Registry, System};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let mut registry = Registry::standalone("aliases", "").expect("an empty system is valid");
    for line in text.lines().take(4) {
        if let Err(error) = registry.add_alias(line) {
            check_message(&error.to_string());
        }
        match line.parse::<Symbol>() {
            Ok(symbol) => check_symbol(&symbol, &registry),
            Err(error) => check_error(line, &error),
        }
    }
});

fn check_symbol(symbol: &Symbol, registry: &Registry) {
    let derived = [symbol.checked_mul(symbol), symbol.powi(-3), symbol.powf(0.5), symbol.prefixed(symbol)];
    for symbol in derived.iter().flatten().chain([symbol]) {
        for reals in [Reals::Shortest, Reals::Full, Reals::Compact] {
            let printed = symbol.display(reals).to_string();
            assert_eq!(printed.parse::<Symbol>().as_ref(), Ok(symbol), "`{printed}`");
        }
    }
    symbol.to_unit(System).into_iter().for_each(check_unit);
    symbol.to_unit(registry).into_iter().for_each(check_unit);
}
