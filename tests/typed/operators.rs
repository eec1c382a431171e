//! The operators of quantities, their printing, and generic code.

use std::ops::{Add, Mul};

use units_si::prelude::*;

use crate::support::{assert_prints, meets};

#[test]
fn a_quantity_is_the_size_of_its_number() {
    assert_eq!(size_of::<Quantity<unit!("kg m s-2")>>(), 8);
    assert_eq!(size_of::<Quantity<unit!("mm", spec::height), u8>>(), 1);
    assert_eq!(size_of::<Point<unit!("degC"), i16>>(), 2);
    assert_eq!(size_of::<unit!("km/h")>(), 0);
}

#[test]
fn the_macros_work_in_constants() {
    const KNOT: unit!("nmi/h") = unit!("nmi/h");
    const GRAVITY: Acceleration = qty!(9.80665, "m s-2");
    type Celsius = Point<unit!("degC"), i8>;
    static LIMITS: [Celsius; 2] = [qty!(-40, "degC"), qty!(85, "degC")];
    assert_eq!((1.0 * KNOT).value_in(unit!("m/h")), 1852.0);
    assert_prints(GRAVITY, "9.80665 m/s²");
    assert_prints(LIMITS[1] - LIMITS[0], "125 K");
}

#[test]
fn qty_takes_any_expression() {
    fn first<A, B>(a: A, _: B) -> A {
        a
    }
    assert_prints(qty!(first::<i32, &str>(1, "s") + 2, "m",), "3 m");
    assert_prints(qty!(-1.5, r"km"), "-1.5 km");
}

#[test]
fn a_sum_has_the_left_unit() {
    let (kilometre, metres) = (1.0 * unit!("km"), 500.0 * unit!("m"));
    assert_prints(kilometre + metres, "1.5 km");
    assert_prints(metres - kilometre, "-500 m");
    assert_prints(qty!(1.5, "m") + kilometre, "1001.5 m");
    assert_prints(kilometre + 1.0 * unit!("mi"), "2.609344 km");
    assert_prints(qty!(1.0, "km/h") + qty!(1.0, "m/s"), "4.6 km/h");
    assert_prints(1.0 - 25.0 * unit!("%"), "0.75");
    assert_prints(25.0 * unit!("%") + 1.0, "125%");
}

#[test]
fn products_never_rescale() {
    let speed = 90.0 * unit!("km/h");
    assert_prints(speed * (2.0 * unit!("h")), "180 km");
    assert_prints(speed * unit!("h"), "90 km");
    assert_prints(speed / unit!("km"), "90 h⁻¹");
    assert_prints(180.0 / speed, "2 h/km");
    assert_prints(2.0 / unit!("s"), "2 Hz");
    assert_prints(qty!(6, "mV") / qty!(2, "V"), "3 mV/V");
    assert_prints(-speed / 2.0, "-45 km/h");
    assert_prints(3 * qty!(2_i32, "m"), "6 m");
}

#[test]
fn assigning_forms_keep_the_left_type() {
    let mut length = qty!(1, "m");
    length += qty!(1, "km");
    assert_prints(length, "1001 m");
    length -= &qty!(1, "m");
    length *= 3;
    length /= 2;
    length %= qty!(1, "km");
    assert_prints(length, "500 m");

    let mut price = 80.0 * unit!("kg");
    price *= 50.0 * unit!("%");
    price /= &(25.0 * unit!("%"));
    assert_prints(price, "160 kg");
}

#[test]
fn operators_take_references() {
    let (a, b) = (6.0 * unit!("m"), 200.0 * unit!("cm"));
    let (left, right) = (&a, &b);
    assert_eq!([left + b, a + right, left + right], [qty!(8.0, "m"); 3]);
    assert_eq!([left - b, a - right, left - right], [qty!(4.0, "m"); 3]);
    assert_eq!([left * b, a * right, left * right], [qty!(1200.0, "m cm"); 3]);
    assert_eq!([left / b, a / right, left / right], [qty!(0.03, "m/cm"); 3]);
    assert_eq!([left * 2.0, 2.0 * left, left / 0.5, -(-left) * 2.0], [qty!(12.0, "m"); 4]);
    assert!(left > right);
}

#[test]
fn comparisons_do_not_depend_on_the_order() {
    for step in 1..2000 {
        let feet = f64::from(step) * 0.1 * unit!("ft");
        let metres = feet.to(unit!("m"));
        assert_eq!(feet.partial_cmp(&metres), metres.partial_cmp(&feet).map(std::cmp::Ordering::reverse));
        assert_eq!(feet == metres, metres.eq(&feet));
    }
    assert!(1.0 * unit!("mi") > 1.6 * unit!("km"));
    assert_eq!((f64::NAN * unit!("m")).partial_cmp(&(1.0 * unit!("km"))), None);
}

#[test]
fn quantities_sum_by_value_and_by_reference() {
    let legs = [1.5 * unit!("km"), 2.0 * unit!("km")];
    assert_prints(legs.iter().sum::<Quantity<_>>(), "3.5 km");
    assert_prints(legs.into_iter().sum::<Quantity<_>>(), "3.5 km");
    assert_prints(legs[..0].iter().sum::<Quantity<_>>(), "0 km");
    assert_prints(Length::default(), "0 m");
}

#[test]
fn display_honours_width_precision_and_fill() {
    let speed = 1.25 * unit!("m/s2");
    assert_eq!(format!("{speed:.1}|{speed:12}|{speed:<12}|"), "1.2 m/s²|   1.25 m/s²|1.25 m/s²   |");
    assert_eq!(
        format!("{speed:*^14.3}|{speed:+}|{speed:012}|{speed:2}"),
        "**1.250 m/s²**|+1.25 m/s²|0001.25 m/s²|1.25 m/s²"
    );
    assert_eq!(format!("{:e}|{:?}", 1500.0 * unit!("m"), 2.0 * unit!("m")), "1.5e3 m|2.0 m");
    assert_eq!(
        format!("{:>6}|{:>9.1}|{:>5}", qty!(90, "deg"), qty!(21.55_f32, "degC"), unit!("km")),
        "   90°|  21.5 °C|   km"
    );
}

#[test]
fn generic_code_needs_no_bounds() {
    fn pressure<F: StaticUnit, L: StaticUnit>(
        force: Quantity<F>,
        side: Quantity<L>,
    ) -> Quantity<Quotient<F, Raised<L, 2>>> {
        force / side.powi::<2>()
    }
    fn midpoint<U: StaticUnit>(a: Quantity<U>, b: Quantity<U>) -> Quantity<U> {
        if a < b { a + (b - a) / 2.0 } else { (a + b) * 0.5 }
    }
    fn norm<U: StaticUnit>(a: Quantity<U>, b: Quantity<U>) -> (Quantity<Product<U, U>>, Quantity<U>) {
        (a * a + b * b, a.hypot(b))
    }
    assert_eq!(pressure(8.0 * unit!("lbf"), 2.0 * unit!("in")), 2.0 * unit!("psi"));
    assert_prints(midpoint(1.0 * unit!("h"), 2.0 * unit!("h")), "1.5 h");
    let (square, side) = norm(qty!(3.0, "m", spec::height), qty!(4.0, "m", spec::height));
    assert_eq!(format!("{square}, {side}"), "25 m², 5 m");
}

#[test]
fn one_short_bound_asks_for_any_length() {
    fn pace<L: UnitOf<Length>, T: UnitOf<Time>>(length: Quantity<L>, time: Quantity<T>) -> Speed {
        let (length, time): (Length, Time) = (length.convert(), time.convert());
        length / time
    }
    fn in_metres(length: impl QuantityOf<Length>) -> Length {
        length.to(unit!("m"))
    }
    assert_prints(pace(36.0 * unit!("km"), 1.0 * unit!("h")), "10 m/s");
    assert_prints(in_metres(qty!(2.0, "km", spec::radius)), "2000 m");
    assert!(meets!(unit!("ft"): UnitOf<Length>) && !meets!(unit!("s"): UnitOf<Length>));
}

#[test]
fn marks_survive_arithmetic_and_come_off_when_asked() {
    let turned: Angle = 2.0 * unit!("rad/s") * (3.0 * unit!("s"));
    assert_eq!(turned.without_marks().to_number(), 6.0);
    assert_prints((5.0 * unit!("kBq")).without_marks(), "5000 Hz");
    assert_prints((2.0 * unit!("Sv")).to_ignoring_marks(unit!("mGy")), "2000 mGy");
    assert_eq!((1.0 * unit!("rev/s")).without_marks().value_in(unit!("Hz")), std::f64::consts::TAU);
    assert!(!meets!(Frequency: Add<Quantity<unit!("Bq")>>) && !meets!(Frequency: Add<Quantity<unit!("Bd")>>));
    assert!(meets!(Frequency: Mul<Quantity<unit!("Bq")>>));
}
