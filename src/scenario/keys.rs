//! The table of scenario keys. Links, flags, CSV columns and the page's controls all come from it.

use serde::Serialize;

use super::written::{WrittenMotion, WrittenRule};
use super::{InputError, Order, Problem, Rules, Scenario, Start, Thing, ThingKind, number};
use crate::units::Unit;

pub const LONGEST_RING: u32 = 1_000_000;
const SHORTEST_RING_OF_VERSION_1: u64 = 20;
pub const MOST_LANES: usize = 4;
pub const HIGHEST_SPEED: u32 = 15;
const LONGEST_METER: u64 = 1_000_000;

/// The values a key takes.
#[derive(Clone, Copy, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "lowercase")]
pub enum Kind {
    Fraction,
    Whole {
        min: u64,
        max: u64,
    },
    Switch,
    Choice {
        #[cfg_attr(feature = "page", tsify(type = "string[]"))]
        names: &'static [&'static str],
    },
    /// A written rule, which may be left out.
    Rule,
    /// A list, which may be empty.
    Things {
        kind: ThingKind,
    },
}

enum Value {
    Unset,
    Fraction(f64),
    /// Also a switch, as 0 or 1, and a choice, as its position.
    Whole(u64),
    Rule(WrittenRule),
    Things(Vec<Thing>),
}

#[derive(Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Key {
    pub setting: Setting,
    #[serde(skip)]
    pub name: &'static str,
    pub unit: Unit,
    pub kind: Kind,
    pub always_printed: bool,
    #[serde(skip)]
    read: fn(&Scenario) -> Value,
    #[serde(skip)]
    write: fn(&mut Scenario, Value),
}

/// A field's conversion from and to the checked value.
trait Field: Sized {
    fn to_value(&self) -> Value;
    fn from_value(value: Value) -> Self;
}

impl Field for Option<f64> {
    fn to_value(&self) -> Value {
        self.map_or(Value::Unset, Value::Fraction)
    }
    fn from_value(value: Value) -> Self {
        if let Value::Fraction(fraction) = value { Some(fraction) } else { None }
    }
}

impl Field for Option<WrittenRule> {
    fn to_value(&self) -> Value {
        self.clone().map_or(Value::Unset, Value::Rule)
    }

    fn from_value(value: Value) -> Self {
        if let Value::Rule(rule) = value { Some(rule) } else { None }
    }
}

impl Field for f64 {
    fn to_value(&self) -> Value {
        Value::Fraction(*self)
    }
    fn from_value(value: Value) -> Self {
        Option::from_value(value).unwrap_or_default()
    }
}

macro_rules! whole_fields {
    ($($field:ty: $from_number:expr;)*) => {$(
        impl Field for $field {
            fn to_value(&self) -> Value {
                Value::Whole(*self as u64)
            }
            fn from_value(value: Value) -> Self {
                let convert: fn(u64) -> Self = $from_number;
                convert(if let Value::Whole(number) = value { number } else { 0 })
            }
        }
    )*};
}

whole_fields! {
    u64: |number| number;
    u32: |number| number as u32;
    bool: |number| number == 1;
    Rules: |position| Rules::ALL[position as usize];
    Order: |position| [Order::Abdc, Order::Abcd, Order::Badc][position as usize];
    Start: |position| [Start::Random, Start::Uniform, Start::Jam][position as usize];
    WrittenMotion: |position| WrittenMotion::ALL[position as usize];
}

macro_rules! optional_fields {
    ($($field:ty),*) => {$(
        impl Field for Option<$field> {
            fn to_value(&self) -> Value {
                self.as_ref().map_or(Value::Unset, Field::to_value)
            }
            fn from_value(value: Value) -> Self {
                (!matches!(value, Value::Unset)).then(|| Field::from_value(value))
            }
        }
    )*};
}

optional_fields!(u32, Rules, WrittenMotion);

macro_rules! keys {
    ($($setting:ident: $field:ident, $always_printed:literal, $kind:expr, $unit:ident;)* [$($thing:ident),*]) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
        #[cfg_attr(feature = "page", derive(tsify::Tsify))]
        #[serde(rename_all = "snake_case")]
        pub enum Setting { $($setting,)* $($thing),* }

        pub static KEYS: &[Key] = &[$(Key {
            setting: Setting::$setting,
            name: stringify!($field),
            unit: Unit::$unit,
            kind: $kind,
            always_printed: $always_printed,
            read: |scenario| scenario.$field.to_value(),
            write: |scenario, value| scenario.$field = Field::from_value(value),
        },)* $(Key {
            setting: Setting::$thing,
            name: ThingKind::$thing.key(),
            unit: Unit::Count,
            kind: Kind::Things { kind: ThingKind::$thing },
            always_printed: false,
            read: |scenario| Value::Things(scenario.things_of(ThingKind::$thing).collect()),
            write: |scenario, value| replace_things(scenario, ThingKind::$thing, value),
        }),*];
    };
}

fn replace_things(scenario: &mut Scenario, kind: ThingKind, value: Value) {
    let mut things = if let Value::Things(things) = value { things } else { Vec::new() };
    things.extend(scenario.things.iter().filter(|thing| thing.kind() != kind));
    *scenario = scenario.with_things(things);
}

const MOTION: Kind = Kind::Choice { names: &["parallel", "anticipating", "sequential"] };
const SPEED: Kind = Kind::Whole { min: 1, max: HIGHEST_SPEED as u64 };

// The second column says whether a key is printed even at its default.
keys! {
    Rules: rules, true, Kind::Choice { names: Rules::NAMES }, Count;
    Density: density, true, Kind::Fraction, VehiclesPerCell;
    Vehicles: vehicles, false, Kind::Whole { min: 0, max: LONGEST_RING as u64 * MOST_LANES as u64 }, Count;
    P: p, true, Kind::Fraction, Share;
    Trucks: trucks, true, Kind::Fraction, Share;
    Length: length, true, Kind::Whole { min: 10, max: LONGEST_RING as u64 }, Cells;
    Lanes: lanes, false, Kind::Whole { min: 1, max: MOST_LANES as u64 }, Count;
    Vmax: vmax, false, SPEED, CellsPerStep;
    TruckVmax: truck_vmax, false, SPEED, CellsPerStep;
    SingleTruck: single_truck, false, Kind::Switch, Count;
    P0: p0, false, Kind::Fraction, Share;
    PChange: p_change, false, Kind::Fraction, Share;
    AnticipationSteps: anticipation_steps, false, Kind::Whole { min: 0, max: 1_000_000_000 }, Steps;
    Order: order, false, Kind::Choice { names: &["abdc", "abcd", "badc"] }, Count;
    Forward: forward, false, Kind::Switch, Count;
    Start: start, false, Kind::Choice { names: &["random", "uniform", "jam"] }, Count;
    Seed: seed, true, Kind::Whole { min: 0, max: u64::MAX }, Count;
    TruckBan: truck_ban, false, Kind::Switch, Count;
    ToLeft: to_left, false, Kind::Rule, Count;
    ToRight: to_right, false, Kind::Rule, Count;
    Motion: motion, false, MOTION, Count;
    Inflow: inflow, false, Kind::Fraction, VehiclesPerStepPerLane;
    Meter: meter, false, Kind::Whole { min: 0, max: LONGEST_METER }, Steps;
    Group: group, false, Kind::Fraction, Share;
    GroupP: group_p, false, Kind::Fraction, Share;
    GroupVmax: group_vmax, false, SPEED, CellsPerStep;
    GroupRules: group_rules, false, Kind::Choice { names: Rules::NAMES }, Count;
    GroupToLeft: group_to_left, false, Kind::Rule, Count;
    GroupToRight: group_to_right, false, Kind::Rule, Count;
    GroupMotion: group_motion, false, MOTION, Count;
    [Closure, Limit, Hill, Light, Detector, Ramp, Exit]
}

impl Setting {
    pub fn is_of_the_open_road(self) -> bool {
        matches!(self, Self::Inflow | Self::Meter | Self::Ramp | Self::Exit)
    }

    pub fn is_of_the_group(self) -> bool {
        (Self::Group..=Self::GroupMotion).contains(&self)
    }
}

impl Key {
    pub fn named(name: &str) -> Result<&'static Self, InputError> {
        let found = KEYS.iter().find(|key| key.name == name);
        found.ok_or_else(|| Problem::unknown_key(name, KEYS.iter().map(|key| key.name)).into())
    }

    /// Leaves the checks across keys to the caller.
    pub(super) fn set(&self, scenario: &mut Scenario, text: &str) -> Result<(), InputError> {
        let may_be_left_out = matches!((self.read)(&Scenario::default()), Value::Unset);
        let value = match self.kind {
            _ if may_be_left_out && text.trim().is_empty() => Value::Unset,
            Kind::Fraction => Value::Fraction(number::fraction(self.name, text)?),
            // Stored links read `10,000` as ten thousand, and the shortest rings must not give it a second reading.
            Kind::Whole { min, max } if self.setting == Setting::Length => Value::Whole(
                number::whole(self.name, text, SHORTEST_RING_OF_VERSION_1..=max)
                    .or_else(|_| number::whole(self.name, text, min..=max))?,
            ),
            Kind::Whole { min, max } => Value::Whole(number::whole(self.name, text, min..=max)?),
            Kind::Switch => Value::Whole(number::switch(self.name, text)?.into()),
            Kind::Choice { names } => Value::Whole(number::choice(self.name, text, names)? as u64),
            Kind::Rule => Value::Rule(WrittenRule::parse(self.name, text)?),
            Kind::Things { kind } => Value::Things(kind.read_list(text)?),
        };
        (self.write)(scenario, value);
        if self.setting == Setting::Density {
            scenario.vehicles = None;
        }
        Ok(())
    }

    /// The value in its clean form; empty if it is left out.
    pub fn get(&self, scenario: &Scenario) -> String {
        match ((self.read)(scenario), self.kind) {
            (Value::Unset, _) => String::new(),
            (Value::Fraction(fraction), _) if fraction > 0.0 && fraction < 1e-9 => format!("{fraction:e}"),
            (Value::Fraction(fraction), _) => fraction.to_string(),
            (Value::Whole(position), Kind::Choice { names }) => names[position as usize].to_owned(),
            (Value::Whole(number), _) => number.to_string(),
            (Value::Rule(rule), _) => rule.text().to_owned(),
            (Value::Things(things), _) => things.iter().map(Thing::to_string).collect::<Vec<_>>().join(","),
        }
    }

    /// The first version of the format in which this key can be written with this clean value.
    pub(super) fn version_for(&self, value: &str) -> u64 {
        if self.setting.is_of_the_open_road() || self.setting.is_of_the_group() {
            return 3;
        }
        let is_newer = match self.setting {
            Setting::Lanes => !matches!(value, "1" | "2"),
            Setting::Rules => value == Rules::Custom.name(),
            Setting::Length => value.parse().is_ok_and(|cells: u64| cells < SHORTEST_RING_OF_VERSION_1),
            Setting::TruckBan | Setting::Motion | Setting::Vehicles => true,
            _ => matches!(self.kind, Kind::Rule | Kind::Things { .. }),
        };
        1 + u64::from(is_newer)
    }

    /// The clean form of a typed value.
    pub fn clean(&self, text: &str) -> Result<String, InputError> {
        let mut scratch = Scenario::default();
        self.set(&mut scratch, text)?;
        Ok(self.get(&scratch))
    }
}
