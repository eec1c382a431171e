//! Conversions that are not a straight line.

/// The conversion of a `@user` unit: from a reading to the unit that its definition names, and back.
///
/// Return NaN where there is no answer, and the conversion fails with an error. A pair of closures is a formula too.
///
/// ```
/// use units_si::Formula;
///
/// /// From the Beaufort number to metres per second.
/// struct Beaufort;
///
/// impl Formula for Beaufort {
///     fn forward(&self, force: f64) -> f64 {
///         0.836 * force.powf(1.5)
///     }
///
///     fn inverse(&self, speed: f64) -> f64 {
///         (speed / 0.836).powf(2.0 / 3.0)
///     }
/// }
/// ```
#[diagnostic::on_unimplemented(message = "`{Self}` is not a formula", note = "implement `Formula` for it")]
pub trait Formula: Send + Sync {
    /// From a reading to the defining unit.
    fn forward(&self, reading: f64) -> f64;

    /// From the defining unit to a reading.
    fn inverse(&self, value: f64) -> f64;
}

impl<Forward, Inverse> Formula for (Forward, Inverse)
where
    Forward: Fn(f64) -> f64 + Send + Sync,
    Inverse: Fn(f64) -> f64 + Send + Sync,
{
    fn forward(&self, reading: f64) -> f64 {
        self.0(reading)
    }

    fn inverse(&self, value: f64) -> f64 {
        self.1(value)
    }
}
