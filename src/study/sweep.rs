//! A plan of runs over lists of values, as the command line and a figure of one's own have it.

use super::chart::{Axis, Dimension, Quantity};
use crate::run::Job;
use crate::scenario::keys::Kind;
use crate::scenario::{InputError, Key, Problem, Scenario, Setting, ThingNumber, ThingNumbers, lists, number};

const MOST_STEPS: u64 = 1_000_000_000;
const MOST_REPEATS: u64 = 10_000;

/// What can take a list of values.
#[derive(Clone, Copy)]
pub enum Variable {
    Setting(&'static Key),
    OfThing(ThingNumber),
    Warmup,
    Steps,
    Repeats,
}

/// One row of results: a job, on as many consecutive seeds as it has repeats.
#[derive(Clone)]
pub struct Row {
    pub job: Job,
    pub repeats: u64,
    /// As they were asked for. The job's things already have them.
    pub thing_numbers: ThingNumbers,
}

impl Variable {
    pub const EFFORTS: [Self; 3] = [Self::Warmup, Self::Steps, Self::Repeats];

    pub fn of_things() -> impl Iterator<Item = Self> {
        ThingNumber::ALL.iter().copied().map(Self::OfThing)
    }

    pub fn named(name: &str) -> Result<Self, InputError> {
        let other = Self::EFFORTS.into_iter().chain(Self::of_things()).find(|other| other.name() == name);
        other.map_or_else(|| Key::named(name).map(Self::Setting), Ok)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Setting(key) => key.name,
            Self::OfThing(number) => number.name(),
            Self::Warmup => "warmup",
            Self::Steps => "steps",
            Self::Repeats => "repeats",
        }
    }

    pub fn setting(self) -> Option<Setting> {
        if let Self::Setting(key) = self { Some(key.setting) } else { None }
    }

    pub fn thing_number(self) -> Option<ThingNumber> {
        if let Self::OfThing(number) = self { Some(number) } else { None }
    }

    pub fn kind(self) -> Kind {
        match self {
            Self::Setting(key) => key.kind,
            Self::OfThing(number) => number.kind(),
            Self::Warmup => Kind::Whole { min: 0, max: MOST_STEPS },
            Self::Steps => Kind::Whole { min: 1, max: MOST_STEPS },
            Self::Repeats => Kind::Whole { min: 1, max: MOST_REPEATS },
        }
    }

    pub fn axis(self) -> Axis {
        match self {
            Self::Setting(key) => Axis { quantity: Quantity::Setting(key.setting), unit: key.unit, log: false },
            Self::OfThing(number) => Axis { quantity: Quantity::OfThing(number), unit: number.unit(), log: false },
            Self::Warmup => Dimension::Warmup.into(),
            Self::Steps => Dimension::Steps.into(),
            Self::Repeats => Dimension::Repeats.into(),
        }
    }

    /// The clean form of one typed value.
    pub fn clean(self, text: &str) -> Result<String, InputError> {
        match (self, self.kind()) {
            (Self::Setting(key), _) => key.clean(text),
            (_, Kind::Whole { min, max }) => Ok(number::whole(self.name(), text, min..=max)?.to_string()),
            _ => Ok(number::fraction(self.name(), text)?.to_string()),
        }
    }

    /// The clean values of a typed list.
    pub fn values(self, text: &str) -> Result<Vec<String>, InputError> {
        lists::values(self.name(), self.kind(), text)?.iter().map(|value| self.clean(value)).collect()
    }
}

impl Row {
    /// With clean values on top.
    pub fn with(&self, values: &[(Variable, &str)]) -> Result<Self, InputError> {
        let mut row = Self { thing_numbers: ThingNumbers::default(), ..self.clone() };
        let mut settings = Vec::new();
        for &(variable, value) in values {
            let count = value.parse().unwrap_or_default();
            match variable {
                Variable::Setting(key) => settings.push((key.name, value)),
                Variable::OfThing(number) => row.thing_numbers.0.push((number, value.parse().unwrap_or_default())),
                Variable::Warmup => row.job.warmup = count,
                Variable::Steps => row.job.steps = count,
                Variable::Repeats => row.repeats = count,
            }
        }
        row.job.scenario =
            row.thing_numbers.put_on(self.job.scenario.overridden_unchecked(settings.into_iter())?).checked()?;
        Ok(row)
    }

    /// With the effort of the reference values.
    pub fn of(scenario: Scenario) -> Self {
        let job = Job { scenario, warmup: 10_000, steps: 10_000, probes: Vec::new() };
        Self { job, repeats: 1, thing_numbers: ThingNumbers::default() }
    }
}

/// The rows of a sweep. A range may run on beyond what the road holds, so those that do not fit are only counted.
#[derive(Default)]
pub struct Sweep {
    pub rows: Vec<Row>,
    pub skipped: usize,
}

impl Sweep {
    /// Every combination of the values, with the last list changing fastest. It is refused if no row is left.
    pub fn over(base: &Row, lists: &[(Variable, Vec<String>)], most_rows: usize) -> Result<Self, InputError> {
        let count: f64 = lists.iter().map(|(_, values)| values.len() as f64).product();
        if count > most_rows as f64 {
            return Err(Problem::TooManyRows { rows: count as u64, most: most_rows }.into());
        }
        let mut sweep = Self::default();
        let mut refusal = None;
        for number in 0..count as usize {
            let mut stride = count as usize;
            let mut chosen = Vec::new();
            for (variable, values) in lists {
                stride /= values.len();
                chosen.push((*variable, values[number / stride % values.len()].as_str()));
            }
            match base.with(&chosen) {
                Ok(row) => sweep.rows.push(row),
                Err(error) if matches!(error.problem(), Problem::TooFewOpenCells { .. }) => {
                    refusal = refusal.or(Some(error));
                    sweep.skipped += 1;
                }
                Err(error) => return Err(error),
            }
        }
        refusal.filter(|_| sweep.rows.is_empty()).map_or(Ok(sweep), Err)
    }
}
