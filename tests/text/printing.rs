use units_si::prelude::*;
use units_si::{System, TABLE};

use crate::support::{assert_none_fails, quantity, small_system, unit};

#[test]
fn each_style_has_its_own_spelling() {
    let rows = [
        (
            "2.5 uW m-2 K-1",
            [
                "2.5 µW/(m² K)",
                "2.5 uW/(m^2 K)",
                "2.5 uW m-2 K-1",
                "2.5 microwatts per square metre per kelvin",
                r"2.5\,\mathrm{\mu W}\,\mathrm{m}^{-2}\,\mathrm{K}^{-1}",
            ],
        ),
        (
            "1 ft/s2",
            ["1 ft/s²", "1 ft/s^2", "1 ft s-2", "1 foot per second squared", r"1\,\mathrm{ft}\,\mathrm{s}^{-2}"],
        ),
        ("2 kohm", ["2 kΩ", "2 kohm", "2 kohm", "2 kiloohms", r"2\,\mathrm{k\Omega}"]),
        ("20 degC", ["20 °C", "20 degC", "20 degC", "20 degrees celsius", r"20\,\mathrm{{}^{\circ}C}"]),
        ("90 deg", ["90°", "90 deg", "90 deg", "90 degrees", r"90\mathrm{{}^{\circ}}"]),
        ("5 %", ["5%", "5%", "5%", "5 percent", r"5\mathrm{\%}"]),
        ("3 /s", ["3 s⁻¹", "3 s^-1", "3 s-1", "3 per second", r"3\,\mathrm{s}^{-1}"]),
        ("3 m^0.5", ["3 m^(1/2)", "3 m^(1/2)", "3 m^(1/2)", "3 metres^(1/2)", r"3\,\mathrm{m}^{1/2}"]),
        ("3 (100 m)", ["3 (100 m)", "3 (100 m)", "3 (100 m)", "3 (100 metres)", r"3\,(100\,\mathrm{m})"]),
        ("3", ["3", "3", "3", "3", "3"]),
    ];
    let styles = [Style::Unicode, Style::Ascii, Style::Cf, Style::Names, Style::Latex];
    assert_none_fails(rows, |(text, expected)| {
        let printed = styles.map(|style| quantity(text).display(style).to_string());
        (printed != expected).then(|| format!("{text}: {printed:?}"))
    });
}

#[test]
fn precision_goes_to_the_number_and_width_to_the_whole() {
    let speed = quantity("1234.567 m/s");
    assert_eq!(
        format!("{speed:.1}|{speed:>13.0}|{speed:*<10.0}|{speed:+.1e}"),
        "1234.6 m/s|     1235 m/s|1235 m/s**|+1.2e3 m/s"
    );
    assert_eq!(format!("{:.1e}", speed.display(Style::Latex)), r"1.2\times 10^{3}\,\mathrm{m}\,\mathrm{s}^{-1}");
    assert_eq!(format!("{:>5}|{:5.1}|", unit("m2"), unit("km/h")), "   m²|km/h |");
    assert_eq!(format!("{:.0}", quantity("1.2 ft").display(Style::Names)), "1 foot");
}

#[test]
fn the_best_prefix_brings_the_number_to_one_or_just_above() {
    let rows = [
        ("0.00047 F", "470 µF"),
        ("-12500 mV", "-12.5 V"),
        ("999.9 m", "999.9 m"),
        ("1000 m", "1 km"),
        ("0.002 kg", "2 g"),
        ("2000 g", "2 kg"),
        ("2500000 m2", "2.5 km²"),
        ("4500 m/s", "4.5 km/s"),
        ("2048 KiB", "2 MiB"),
        ("0.5 B", "0.5 B"),
        ("1500 kWh", "1.5 MWh"),
        ("5000 ft", "5000 ft"),
        ("0.02 degC", "0.02 °C"),
        ("0 km", "0 km"),
    ];
    assert_none_fails(rows, |(text, best)| {
        let printed = quantity(text).display(Style::Unicode).with_best_prefix().to_string();
        (printed != best).then(|| format!("{text}: {printed}"))
    });
    assert_eq!(qty!(0.1_f32, "A").display(Style::Ascii).with_best_prefix().to_string(), "100 mA");
}

#[test]
fn a_typed_quantity_prints_in_a_unit_that_the_caller_names() {
    let moment = 1500.0 * unit!("N m");
    assert_eq!(moment.written_in(System, "kN m").unwrap().to_string(), "1.5 kN m");
    assert!(moment.written_in(System, "kN").is_err());
}

#[test]
fn dimensions_print_in_every_style() {
    let pressure = unit("psi").dimension().unwrap();
    let printed = [Style::Unicode, Style::Ascii, Style::Cf, Style::Names, Style::Latex]
        .map(|style| TABLE.display_dimension(&pressure, style));
    let latex = r"\mathrm{M}\,\mathrm{L}^{-1}\,\mathrm{T}^{-2}";
    assert_eq!(printed, ["M L⁻¹ T⁻²", "M L^-1 T^-2", "M L-1 T-2", "mass length^-1 time^-2", latex]);
    assert_eq!(TABLE.display_dimension(&unit("%").dimension().unwrap(), Style::Unicode), "1");
}

#[test]
fn a_symbol_stays_text_in_latex() {
    let mut registry = small_system();
    registry.extend("odd.units", "unit odd ($a_b%é) = 2 m").unwrap();
    assert_eq!(registry.unit("odd").unwrap().display(Style::Latex).to_string(), r"\mathrm{\$a\_b\%\mbox{é}}");
}
