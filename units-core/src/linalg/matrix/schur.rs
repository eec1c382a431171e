//! The triangular form of plain numbers, on which eigenvectors and logarithms rest. nalgebra has neither.

use nalgebra::linalg::balancing::balance_parlett_reinsch;
use nalgebra::{Complex, DMatrix, DVector};

use crate::syntax::{Error, ErrorKind};

pub(super) type ComplexMatrix = DMatrix<Complex<f64>>;

/// The error, relative to the whole matrix, up to which a decomposition is believed.
pub(super) const RESIDUAL: f64 = 1e-12;

/// Evens out rows and columns, which mixed units leave far apart: the matrix is `D B D⁻¹` for the `B` and the diagonal
/// `D` that this returns. It is exact, since `D` has powers of two.
pub(super) fn balanced(numbers: &DMatrix<f64>) -> Result<(DMatrix<f64>, DVector<f64>), Error> {
    // nalgebra's balancing would not end.
    if !numbers.norm_squared().is_finite() {
        return Err(Error::new(ErrorKind::OutOfRange, "the squares of its numbers are out of range for an f64"));
    }
    let mut balanced = numbers.clone();
    let scales = balance_parlett_reinsch(&mut balanced);
    Ok((balanced, scales))
}

/// A matrix as `Q T Q*`, with `Q` unitary and `T` upper triangular.
pub(super) struct Triangular {
    pub(super) q: ComplexMatrix,
    pub(super) t: ComplexMatrix,
}

impl Triangular {
    pub(super) fn new(numbers: &DMatrix<f64>) -> Result<Self, Error> {
        let size = numbers.nrows();
        let identity = ComplexMatrix::identity(size, size);
        // A power of two, so that a triangular matrix keeps its diagonal exactly.
        let scale = numbers.amax().max(f64::MIN_POSITIVE).log2().floor().exp2();
        let matrix = numbers.map(|number| Complex::from(number / scale));
        // nalgebra's iteration can stall, as it does on a cyclic permutation. A reflection and a shift break the tie.
        let attempt = |number: u8| {
            let axis = DVector::from_fn(size, |row, _| (f64::from(number) * (row + 1) as f64).sin());
            let axis = axis.try_normalize(0.0).unwrap_or(axis).map(Complex::from);
            let mirror = &identity - (&axis * axis.transpose()).scale(2.0);
            let shift = identity.scale(f64::from(number));
            let (q, t) = (&mirror * &matrix * &mirror + &shift).try_schur(f64::EPSILON, 100 * size)?.unpack();
            let (q, t) = (mirror * q, t.upper_triangle() - shift);
            let is_right = (&q * &t * q.adjoint() - &matrix).norm() <= RESIDUAL * matrix.norm();
            is_right.then(|| Self { q, t: t.scale(scale) })
        };
        if numbers.upper_triangle() == *numbers {
            return Ok(Self { q: identity, t: numbers.map(Complex::from) });
        }
        (0..8).find_map(attempt).ok_or_else(|| Error::new(ErrorKind::Singular, "its eigenvalues do not converge"))
    }

    /// The principal logarithm, by taking square roots until a series converges quickly.
    pub(super) fn logarithm(self) -> Result<DMatrix<f64>, Error> {
        const TERMS: u8 = 12;
        const MOST_ROOTS: i32 = 200;
        let Self { q, mut t } = self;
        let (size, noise) = (t.nrows(), t.nrows() as f64 * f64::EPSILON * t.norm());
        let is_exact = q == ComplexMatrix::identity(size, size);
        // A double eigenvalue on the axis may have left it by the root of the rounding error.
        let has_no_logarithm = |value: &Complex<f64>| {
            (value.re <= 0.0 && value.im.abs() <= -value.re * 1e-7) || (!is_exact && value.l1_norm() <= noise)
        };
        if t.diagonal().iter().any(has_no_logarithm) {
            let message = "an eigenvalue is zero or negative, so it has no principal logarithm";
            return Err(Error::new(ErrorKind::Singular, message));
        }
        let (identity, values) = (ComplexMatrix::identity(size, size), t.diagonal());
        let mut roots = 0;
        while (&t - &identity).norm() > 0.25 && roots < MOST_ROOTS {
            (t, roots) = (square_root(&t), roots + 1);
        }
        // ln T = 2 artanh Z, where Z = (T + 1)⁻¹ (T − 1).
        let z = (&t + &identity).solve_upper_triangular(&(&t - &identity)).filter(|_| roots < MOST_ROOTS);
        let z = z.ok_or_else(|| Error::new(ErrorKind::OutOfRange, "its logarithm is out of range"))?;
        let square = &z * &z;
        let next = |sum: ComplexMatrix, term: u8| &square * sum + identity.unscale(f64::from(2 * term + 1));
        let series = (0..TERMS).rev().fold(ComplexMatrix::zeros(size, size), next);
        let mut logarithm = (z * series).scale(2.0_f64.powi(roots + 1));
        logarithm.set_diagonal(&values.map(|value| value.ln()));
        Ok((&q * logarithm * q.adjoint()).map(|entry| entry.re))
    }
}

/// The principal root of an upper triangular matrix, a column at a time.
fn square_root(t: &ComplexMatrix) -> ComplexMatrix {
    let mut root = ComplexMatrix::from_diagonal(&t.diagonal().map(|value| value.sqrt()));
    for column in 0..t.ncols() {
        for row in (0..column).rev() {
            let known: Complex<f64> = (row + 1..column).map(|k| root[(row, k)] * root[(k, column)]).sum();
            root[(row, column)] = (t[(row, column)] - known) / (root[(row, row)] + root[(column, column)]);
        }
    }
    root
}
