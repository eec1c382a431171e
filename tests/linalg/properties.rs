//! Each operation against the entry-by-entry computation in `DynQuantity`, which shares no code with matrices.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use units_si::linalg::{LinearMap, UnitMap};
use units_si::{DynQuantity, DynUnit, Error, System};

use crate::factorisations::assert_eigenpairs;
use crate::support::assert_close;

const UNITS: [&str; 8] = ["1", "m", "ft", "s", "min", "lb", "m/s", "rad"];

type Naive = Vec<Vec<DynQuantity>>;

/// Numbers with a unit for each row and each column.
#[derive(Clone, Debug)]
struct Sample {
    numbers: nalgebra::DMatrix<f64>,
    inputs: Vec<DynUnit>,
    outputs: Vec<DynUnit>,
}

impl Sample {
    fn fast(&self) -> LinearMap {
        LinearMap::new(&self.numbers, &UnitMap::new(System, &self.inputs[..], &self.outputs[..]).unwrap()).unwrap()
    }

    fn naive(&self) -> Naive {
        table(self.numbers.shape(), |i, j| self.numbers[(i, j)] * (self.outputs[i] / self.inputs[j]))
    }

    /// The same with a heavy diagonal, which keeps it far from singular and its eigenvalues to the right of zero.
    fn dominant(mut self) -> Self {
        self.numbers += nalgebra::DMatrix::identity(self.inputs.len(), self.inputs.len()) * 5.0;
        self
    }

    fn repeatable(self, factor: DynUnit) -> Self {
        Self { outputs: self.inputs.iter().map(|input| factor * input).collect(), ..self }
    }
}

fn unit() -> impl Strategy<Value = DynUnit> {
    prop::sample::select(&UNITS[..]).prop_map(|text| text.parse().unwrap())
}

fn sample(rows: usize, columns: usize) -> impl Strategy<Value = Sample> {
    use prop::collection::vec;
    (vec(-1.0..1.0, rows * columns), vec(unit(), columns), vec(unit(), rows)).prop_map(
        move |(numbers, inputs, outputs)| Sample {
            numbers: nalgebra::DMatrix::from_vec(rows, columns, numbers),
            inputs,
            outputs,
        },
    )
}

fn square() -> impl Strategy<Value = Sample> {
    (1..=4_usize).prop_flat_map(|size| sample(size, size))
}

/// Two samples whose shapes `shapes` makes from three sizes.
fn pair(shapes: fn(usize, usize, usize) -> [usize; 4]) -> impl Strategy<Value = (Sample, Sample)> {
    (1..=3_usize, 1..=3_usize, 1..=3_usize).prop_flat_map(move |(a, b, c)| {
        let [p, q, r, s] = shapes(a, b, c);
        (sample(p, q), sample(r, s))
    })
}

fn table<T>((rows, columns): (usize, usize), entry: impl Fn(usize, usize) -> T) -> Vec<Vec<T>> {
    (0..rows).map(|i| (0..columns).map(|j| entry(i, j)).collect()).collect()
}

fn shape(a: &Naive) -> (usize, usize) {
    (a.len(), a[0].len())
}

fn entries(a: &LinearMap) -> Naive {
    table(a.shape(), |i, j| a.entry(i, j).unwrap().try_into().unwrap())
}

fn gathered(results: Vec<Vec<Result<DynQuantity, Error>>>) -> Result<Naive, Error> {
    results.into_iter().map(|row| row.into_iter().collect()).collect()
}

fn sum(a: &Naive, b: &Naive, sign: f64) -> Result<Naive, Error> {
    gathered(table(shape(a), |i, j| a[i][j].checked_add(b[i][j] * sign)))
}

fn product(a: &Naive, b: &Naive) -> Result<Naive, Error> {
    gathered(table((a.len(), b[0].len()), |i, j| {
        (1..b.len()).try_fold(a[i][0] * b[0][j], |sum, k| sum.checked_add(a[i][k] * b[k][j]))
    }))
}

/// Laplace's expansion.
fn determinant(a: &Naive) -> DynQuantity {
    let terms = (0..a.len()).map(|j| a[0][j] * cofactor(a, 0, j));
    terms.sum::<Option<_>>().unwrap_or_else(|| "1".parse().unwrap())
}

fn cofactor(a: &Naive, row: usize, column: usize) -> DynQuantity {
    let minor = table((a.len() - 1, a.len() - 1), |i, j| a[i + usize::from(i >= row)][j + usize::from(j >= column)]);
    determinant(&minor) * (-1.0_f64).powi((row + column) as i32)
}

fn inverse(a: &Naive) -> Naive {
    let determinant = determinant(a);
    table(shape(a), |i, j| cofactor(a, j, i) / determinant)
}

/// Compares in the units that the naive computation ended in, where the numbers are near 1.
#[track_caller]
fn assert_same(found: &LinearMap, expected: &Naive) {
    assert_eq!(found.shape(), shape(expected));
    for (i, row) in expected.iter().enumerate() {
        for (j, expected) in row.iter().enumerate() {
            let ((number, unit), entry) = (expected.into_parts(), found.entry(i, j).unwrap());
            let error = (entry.value_in(unit).unwrap() - number).abs();
            assert!(error <= 1e-8 * number.abs().max(1.0), "({i}, {j}) is {entry}, and not {expected}");
        }
    }
}

#[track_caller]
fn assert_same_outcome(found: Result<LinearMap, Error>, expected: Result<Naive, Error>) {
    match (found, expected) {
        (Ok(found), Ok(expected)) => assert_same(&found, &expected),
        (found, expected) => assert_eq!(found.err().map(|e| e.kind()), expected.err().map(|e| e.kind())),
    }
}

fn seeded() -> Config {
    Config { cases: 48, rng_seed: RngSeed::Fixed(6), failure_persistence: None, ..Config::default() }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn both_ways_of_building_give_the_same_entries((a, _) in pair(|r, c, _| [r, c, 1, 1])) {
        let naive = a.naive();
        assert_same(&a.fast(), &naive);
        assert_close(&LinearMap::from_rows(&naive).unwrap(), &a.fast());
        assert_same(&a.fast().transpose(), &table((naive[0].len(), naive.len()), |i, j| naive[j][i]));
    }

    #[test]
    fn sums_agree_and_fail_together((a, b) in pair(|r, c, _| [r, c, r, c])) {
        for b in [Sample { numbers: b.numbers.clone(), ..a.clone() }, b] {
            assert_same_outcome(a.fast().checked_add(&b.fast()), sum(&a.naive(), &b.naive(), 1.0));
            assert_same_outcome(a.fast().checked_sub(&b.fast()), sum(&a.naive(), &b.naive(), -1.0));
        }
    }

    #[test]
    fn scaling_agrees(a in square(), number in 0.5..2.0, unit in unit()) {
        let (naive, by) = (a.naive(), DynQuantity::new(number, unit));
        assert_same(&(by * a.fast()), &table(shape(&naive), |i, j| by * naive[i][j]));
        assert_same(&(a.fast() / by), &table(shape(&naive), |i, j| naive[i][j] / by));
    }

    #[test]
    fn products_agree_and_fail_together((a, b) in pair(|r, k, c| [r, k, k, c]), factor in unit()) {
        for b in [Sample { outputs: a.inputs.iter().map(|input| factor * input).collect(), ..b.clone() }, b] {
            assert_same_outcome(a.fast().checked_mul(&b.fast()), product(&a.naive(), &b.naive()));
            let vector: Naive = b.naive().iter().map(|row| vec![row[0]]).collect();
            let applied = a.fast().apply(vector.concat()).and_then(LinearMap::from_column);
            assert_same_outcome(applied, product(&a.naive(), &vector));
        }
    }

    #[test]
    fn inverses_and_determinants_agree_with_cofactors(a in square().prop_map(Sample::dominant)) {
        assert_same(&a.fast().inverse().unwrap(), &inverse(&a.naive()));
        let found = LinearMap::from_column([a.fast().determinant().unwrap()]).unwrap();
        assert_same(&found, &vec![vec![determinant(&a.naive())]]);
    }

    #[test]
    fn solving_agrees_and_fails_together((a, b) in pair(|n, c, _| [n, n, n, c])) {
        let a = a.dominant();
        for b in [Sample { outputs: a.outputs.clone(), ..b.clone() }, b] {
            assert_same_outcome(a.fast().solve(&b.fast()), product(&inverse(&a.naive()), &b.naive()));
        }
    }

    #[test]
    fn dividing_agrees_and_fails_together((a, b) in pair(|r, n, _| [r, n, n, n])) {
        let b = b.dominant();
        for a in [Sample { inputs: b.inputs.clone(), ..a.clone() }, a] {
            assert_same_outcome(a.fast().checked_div(&b.fast()), product(&a.naive(), &inverse(&b.naive())));
        }
    }

    #[test]
    fn joining_keeps_every_entry((a, b) in pair(|r, c, d| [r, c, r, d])) {
        let b = Sample { outputs: a.outputs.clone(), ..b };
        let joined: Naive = a.naive().into_iter().zip(b.naive()).map(|(left, right)| [left, right].concat()).collect();
        assert_same(&a.fast().hstack(&b.fast()).unwrap(), &joined);
        assert_same(&a.fast().transpose().vstack(&b.fast().transpose()).unwrap().transpose(), &joined);
    }

    #[test]
    fn powers_agree_with_repeated_products(a in square().prop_map(Sample::dominant), factor in unit()) {
        assert_same_outcome(a.fast().pow(2), product(&a.naive(), &a.naive()));
        let a = a.repeatable(factor);
        let (naive, back) = (a.naive(), inverse(&a.naive()));
        assert_same(&a.fast().pow(3).unwrap(), &product(&product(&naive, &naive).unwrap(), &naive).unwrap());
        assert_same(&a.fast().pow(-2).unwrap(), &product(&back, &back).unwrap());
        let root = entries(&a.fast().powf(0.5).unwrap());
        assert_same(&LinearMap::from_rows(product(&root, &root).unwrap()).unwrap(), &naive);
        let trace = (0..naive.len()).map(|i| naive[i][i]).sum::<Option<_>>().unwrap();
        assert_same(&LinearMap::from_column([a.fast().trace().unwrap()]).unwrap(), &vec![vec![trace]]);
    }

    #[test]
    fn the_exponential_agrees_with_its_series_and_the_logarithm_undoes_it(a in square()) {
        let a = Sample { numbers: a.numbers.scale(0.5), ..a }.repeatable(DynUnit::one(System));
        let (naive, size) = (a.naive(), a.inputs.len());
        let one = Sample { numbers: nalgebra::DMatrix::identity(size, size), ..a.clone() }.naive();
        let horner = |rest: Naive, k: i32| sum(&one, &product(&naive, &rest).unwrap(), 1.0 / f64::from(k)).unwrap();
        let exponential = a.fast().exp().unwrap();
        assert_same(&exponential, &(1..16).rev().fold(one.clone(), horner));
        assert_same(&exponential.ln().unwrap(), &naive);
    }

    #[test]
    fn the_lu_factors_multiply_to_the_permuted_matrix(a in square()) {
        let (lu, naive) = (a.fast().lu().unwrap(), a.naive());
        let permuted: Naive = lu.row_order().into_iter().map(|row| naive[row].clone()).collect();
        assert_same(&LinearMap::from_rows(product(&entries(&lu.l()), &entries(&lu.u())).unwrap()).unwrap(), &permuted);
    }

    #[test]
    fn the_cholesky_factors_multiply_to_the_covariance(a in square().prop_map(Sample::dominant)) {
        let numbers = &a.numbers * a.numbers.transpose();
        let naive = table(numbers.shape(), |i, j| numbers[(i, j)] * (a.inputs[i] * a.inputs[j]));
        let cholesky = LinearMap::covariance(&numbers, &a.inputs).unwrap().cholesky().unwrap();
        let (l, u) = (entries(&cholesky.l()), entries(&cholesky.u()));
        assert_same(&LinearMap::from_rows(product(&l, &u).unwrap()).unwrap(), &naive);
        assert_same(&cholesky.inverse().unwrap(), &inverse(&naive));
    }

    #[test]
    fn eigenvectors_are_scaled_by_their_values(a in (1..=7_usize).prop_flat_map(|n| sample(n, n)), factor in unit()) {
        assert_eigenpairs(&a.repeatable(factor).fast());
    }
}
