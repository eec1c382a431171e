//! A system that extends one of another crate, in a nested module.

/// What stands between the root and the system.
pub mod sea {
    si::define_system! {
        /// The SI, with money and containers.
        pub mod freight in crate::sea extends commerce::money;
        text "
            dimension cargo
            unit container (TEU) = [cargo]; prefixes kilo
            unit grand = 1000 USD
            quantity freight_rate = currency / cargo / length
        "
    }
}
