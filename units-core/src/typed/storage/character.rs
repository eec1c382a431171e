//! Whether a value, or a quantity, is a scalar, a vector or a tensor.

/// One of [`Scalar`], [`Vector`] and [`Tensor`].
pub trait Character: sealed::Sealed {}

mod sealed {
    pub trait Sealed {}
}

macro_rules! characters {
    ($($(#[$doc:meta])* $name:ident,)*) => {$(
        $(#[$doc])*
        pub enum $name {}

        impl sealed::Sealed for $name {}
        impl Character for $name {}
    )*};
}

characters! {
    /// A number, or an array of independent numbers. It may stand for a quantity of any character.
    Scalar,
    /// A vector. It cannot stand for a scalar quantity such as a speed.
    Vector,
    /// A matrix, or a tensor of higher order.
    Tensor,
}
