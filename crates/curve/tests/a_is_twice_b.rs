//! A toy curve whose a is 2b, where the fractional addition has a formula of its own.

mod toy;

toy::exhaustive!(q = "227", a = 4, b = 2 / 1, AnyCurve);
