use units_si::define_system;

define_system! { text "dimension a" } // refused
define_system! { mod empty; } // refused
define_system! { mod misspelt; files "a.units" } // refused
define_system! { mod lost in super::a; text "dimension a" } // refused
define_system! { mod missing; file "missing.units" } // refused
define_system! { mod unbound extends units_si; text "unit knob = @user mm" } // refused
define_system! { mod stray extends units_si; text "unit knob = 2 mm"; bind knob = 1 } // refused
define_system! { mod twice extends units_si; text "unit knob = @user mm"; bind knob = 1; bind knob = 2 } // refused
define_system! { mod no_formula extends units_si; text "unit knob = @user mm"; bind knob = 1 } // refused

fn main() {}
