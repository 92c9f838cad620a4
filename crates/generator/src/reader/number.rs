//! Numbers that know their limits, so that a wrong one is refused where it is written.

use serde::de::Error;
use serde::{Deserialize, Deserializer};

/// A whole number from `MIN` to `MAX`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Count<const MIN: i32, const MAX: i32>(i32);

impl<const MIN: i32, const MAX: i32> Count<MIN, MAX> {
    pub(crate) const fn new(count: i32) -> Self {
        Self(count)
    }

    pub(crate) const fn get(self) -> i32 {
        self.0
    }
}

impl<'de, const MIN: i32, const MAX: i32> Deserialize<'de> for Count<MIN, MAX> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let number = f64::deserialize(deserializer)?;
        if number.fract() == 0.0 && (f64::from(MIN)..=f64::from(MAX)).contains(&number) {
            return Ok(Self(number as i32));
        }
        Err(D::Error::custom(format!(
            "{} is not a whole number from {MIN} to {MAX}",
            shown(number)
        )))
    }
}

/// A decimal number, kept as thousandths from `MIN` to `MAX` so that every platform agrees on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Amount<const MIN: i32, const MAX: i32>(i32);

/// A number from 0 to 1.
pub(crate) type Share = Amount<0, 1000>;

impl<const MIN: i32, const MAX: i32> Amount<MIN, MAX> {
    pub(crate) const fn from_thousandths(thousandths: i32) -> Self {
        Self(thousandths)
    }

    pub(crate) const fn thousandths(self) -> i32 {
        self.0
    }
}

impl Share {
    /// 1 less this share.
    pub(crate) const fn rest(self) -> Self {
        Self(1000 - self.0)
    }

    /// This share of `count`, rounded up so that a small world has one of whatever is asked for.
    pub(crate) const fn of_rounded_up(self, count: usize) -> usize {
        (self.0 as usize * count).div_ceil(1000)
    }
}

impl<'de, const MIN: i32, const MAX: i32> Deserialize<'de> for Amount<MIN, MAX> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let number = f64::deserialize(deserializer)?;
        let (min, max) = (f64::from(MIN) / 1000.0, f64::from(MAX) / 1000.0);
        if (min..=max).contains(&number) {
            return Ok(Self((number * 1000.0).round() as i32));
        }
        Err(D::Error::custom(format!("{} is not a number from {min} to {max}", shown(number))))
    }
}

/// A number for a message. A huge or tiny one is shown with an exponent, such as `1e300`.
fn shown(number: f64) -> String {
    const MOST_DIGITS: usize = 20;
    let plain = number.to_string();
    if plain.len() > MOST_DIGITS { format!("{number:e}") } else { plain }
}
