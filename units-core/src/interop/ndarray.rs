//! ndarray's arrays as storage.

use ndarray::linalg::Dot;
use ndarray::{
    Array, ArrayBase, ArrayView, ArrayViewMut, Axis, CowRepr, Data, DataMut, DimMax, Dimension, LinalgScalar, NdIndex,
    OwnedArcRepr, OwnedRepr, RawData, RemoveAxis, SliceArg, ViewRepr,
};

use super::containers::{Container, element, holdable_view, in_place, in_range, like_owned, units_and_elements};
use crate::typed::algebra::Factors;
use crate::typed::bounds::SameDimension;
use crate::typed::quantity::{Holdable, Quantity};
use crate::typed::scale::{Between, Plan};
use crate::typed::spec::algebra::Spec;
use crate::typed::spec::checks::{Becomes, CharacterFits, RelationOf, SameKind};
use crate::typed::storage::vetting::Range;
use crate::typed::storage::{Conversion, Divide, Float, Multiply, Scalar, Storage, character};
use crate::typed::unit::{Product, StaticUnit, Unit};

/// A buffer that owns its numbers, or will once it is written to.
pub trait OwnedBuffer: DataMut {}

impl<N> OwnedBuffer for OwnedRepr<N> {}
impl<N: Clone> OwnedBuffer for OwnedArcRepr<N> {}
impl<N: Clone> OwnedBuffer for CowRepr<'_, N> {}

#[diagnostic::do_not_recommend]
impl<N: Scalar + PartialEq, S: OwnedBuffer<Elem = N>, D: Dimension> Storage for ArrayBase<S, D, N> {
    type Character = character::Scalar;
    const RANGE: Option<Range> = N::RANGE;

    fn rescale<K: Conversion>(mut self) -> Self {
        if !Plan::<K>::IS_IDENTITY {
            self.mapv_inplace(N::rescale::<K>);
        }
        self
    }

    fn rebase<K: Conversion>(mut self) -> Self {
        if !Plan::<K>::IS_IDENTITY {
            self.mapv_inplace(N::rebase::<K>);
        }
        self
    }

    fn equals<K: Conversion>(&self, other: &Self) -> bool {
        self.shape() == other.shape() && self.iter().zip(other.iter()).all(|(a, b)| a.equals::<K>(b))
    }
}

impl<N: Scalar, S: Data<Elem = N>, D: Dimension> Container for ArrayBase<S, D, N> {
    type Owned = Array<N, D>;

    fn copied(&self) -> Self::Owned {
        self.to_owned()
    }

    fn owned(self) -> Self::Owned {
        self.into_owned()
    }
}

units_and_elements!([N: Scalar, S: RawData<Elem = N>, D] ArrayBase<S, D, N>);

macro_rules! views {
    ($($borrow:ty),*) => {$(
        holdable_view!(['a, N: Scalar, D: Dimension] ArrayBase<ViewRepr<$borrow>, D, N>, character::Scalar);
        like_owned! {
            ['a, N: Scalar, D: Dimension, S: Data<Elem = N>]
            ArrayBase<ViewRepr<$borrow>, D, N>, ArrayBase<S, D, N>
        }
        like_owned! {
            ['a, N: Scalar, D: Dimension, S: OwnedBuffer<Elem = N>]
            ArrayBase<S, D, N>, ArrayBase<ViewRepr<$borrow>, D, N>
        }
        in_place! {
            ['a, N: Scalar, D: Dimension, E: Dimension, S: OwnedBuffer<Elem = N>]
            ArrayBase<S, D, N>, ArrayBase<ViewRepr<$borrow>, E, N>
        }
    )*};
}

views!(&'a N, &'a mut N);

in_place! {
    ['a, N: Scalar, D: Dimension, E: Dimension, S: Data<Elem = N>]
    ArrayBase<ViewRepr<&'a mut N>, D, N>, ArrayBase<S, E, N>
}

macro_rules! products {
    ($($trait:ident $method:ident $combine:ident $operator:tt),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<N: Scalar, S: Data<Elem = N>, D: Dimension> $trait<N> for ArrayBase<S, D, N> {
            type Output = Array<N, D>;

            fn $method(self, other: N) -> Array<N, D> {
                self.into_owned().mapv_into(|number| number.$combine::<()>(other.clone()))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<N: Scalar, S: Data<Elem = N>, D: Dimension> $trait<ArrayBase<S, D, N>> for N {
            type Output = Array<N, D>;

            fn $method(self, array: ArrayBase<S, D, N>) -> Array<N, D> {
                array.into_owned().mapv_into(|number| self.clone().$combine::<()>(number))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<N: Scalar, S, D, S2, E> $trait<ArrayBase<S2, E, N>> for ArrayBase<S, D, N>
        where
            S: Data<Elem = N>,
            S2: Data<Elem = N>,
            D: Dimension + DimMax<E>,
            E: Dimension,
        {
            type Output = Array<N, <D as DimMax<E>>::Output>;

            #[track_caller]
            fn $method(self, other: ArrayBase<S2, E, N>) -> Self::Output {
                self.into_owned() $operator &other
            }
        }
    )*};
}

products!(Multiply multiply times *, Divide divide over /);

type Dotted<U, V, A, B> = Quantity<Product<U, V>, <A as Dot<B>>::Output>;

/// A quantity of an array. These need the feature `ndarray`, and panic where ndarray's own methods do.
///
/// ```
/// use ndarray::{array, s};
/// use units_si::prelude::*;
///
/// let marks = qty!(array![0.0, 2.0, 6.0], "km");
/// let legs = marks.slice(s![1..]) - marks.slice(s![..-1]);
/// let speeds = legs / qty!(array![0.5, 0.5], "h");
/// assert_eq!(speeds[1], 8.0 * unit!("km/h"));
/// ```
impl<U: StaticUnit, N: Scalar, S: Data<Elem = N>, D: Dimension> Quantity<U, ArrayBase<S, D, N>> {
    /// The length of each axis.
    pub fn shape(&self) -> &[usize] {
        self.value.shape()
    }

    /// The element at an index, if there is one.
    pub fn get(&self, index: impl NdIndex<D>) -> Option<&Quantity<U, N>> {
        self.value.get(index).map(element)
    }

    /// The elements, with the last index changing fastest.
    pub fn iter(&self) -> impl Iterator<Item = &Quantity<U, N>> {
        self.value.iter().map(element)
    }

    /// A view of the whole.
    pub fn view(&self) -> Quantity<U, ArrayView<'_, N, D>> {
        Quantity::wrap(self.value.view())
    }

    /// A view with the axes reversed.
    pub fn t(&self) -> Quantity<U, ArrayView<'_, N, D>> {
        Quantity::wrap(self.value.t())
    }

    /// A view of the part that ndarray's `s!` describes.
    #[track_caller]
    pub fn slice<I: SliceArg<D>>(&self, part: I) -> Quantity<U, ArrayView<'_, N, I::OutDim>> {
        Quantity::wrap(self.value.slice(part))
    }

    /// Like [`slice`](Self::slice), for writing as well.
    #[track_caller]
    pub fn slice_mut<I: SliceArg<D>>(&mut self, part: I) -> Quantity<U, ArrayViewMut<'_, N, I::OutDim>>
    where
        S: DataMut,
    {
        Quantity::wrap(self.value.slice_mut(part))
    }

    /// The sum of the elements.
    pub fn sum(&self) -> Quantity<U, N>
    where
        N: LinalgScalar,
    {
        Quantity::wrap(self.value.sum())
    }

    /// The sums along an axis.
    #[track_caller]
    pub fn sum_axis(&self, axis: Axis) -> Quantity<U, Array<N, D::Smaller>>
    where
        N: LinalgScalar,
        D: RemoveAxis,
    {
        Quantity::wrap(self.value.sum_axis(axis))
    }

    /// The mean of the elements, or `None` if there are none.
    pub fn mean(&self) -> Option<Quantity<U, N>>
    where
        N: Float + LinalgScalar,
    {
        (!self.value.is_empty()).then(|| Quantity::wrap(self.value.sum() / N::from_f64(self.value.len() as f64)))
    }

    /// The square root of the sum of the squares of the elements.
    pub fn norm(&self) -> Quantity<U, N>
    where
        N: Float,
    {
        Quantity::wrap(N::from_f64(self.value.fold(0.0, |sum, &number| sum + number.into() * number.into()).sqrt()))
    }

    /// The dot product of two vectors, or the product of a matrix with a vector or a matrix.
    #[track_caller]
    pub fn dot<V: StaticUnit, T>(&self, other: &Quantity<V, T>) -> Dotted<U, V, ArrayBase<S, D, N>, T>
    where
        ArrayBase<S, D, N>: Dot<T>,
    {
        in_range(Dot::dot(&self.value, &other.value))
    }
}
