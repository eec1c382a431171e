#![no_main]

use std::sync::LazyLock;

use units_fuzz::{check_message, check_quantity};
use units_si::{Registry, UnitSystem, decode_text};

/// A small parent, since extending the SI would spend most of each run on copying its table.
static PARENT: LazyLock<Registry> = LazyLock::new(|| {
    Registry::standalone("parent.units", include_str!("../parent.units")).expect("the parent is valid")
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = decode_text(bytes) else { return };
    let registry = match Registry::new(&*PARENT, "fuzz.units", &text) {
        Ok(registry) => registry,
        Err(error) => return check_message(&error.to_string()),
    };
    let system = &registry;
    for unit in system.table().units().skip((&*PARENT).table().units().len()).take(8) {
        let name = unit.name();
        check_quantity(2.5 * system.unit(name).unwrap_or_else(|error| panic!("`{name}`: {error}")));
        let prefixed = unit.prefix_names().take(3).map(|prefix| format!("{prefix}{name}"));
        for text in prefixed.chain([format!("{name}^2 m"), format!("m {name}/s")]) {
            system.unit(&text).into_iter().for_each(|unit| check_quantity(2.5 * unit));
        }
    }
});
