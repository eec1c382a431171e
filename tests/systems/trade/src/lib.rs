//! A system that extends the SI, from two files.

units_si::define_system! {
    /// The SI, with money.
    pub mod money extends units_si;
    file "goods.units", "money.units"
}

/// Uses the system's macros in the crate that defines them.
pub const COFFEE: money::UnitPrice = money::qty!(4.0, "USD/kg");
