//! A figure of one's own: any measurement against any number, with a curve for each value of another setting.

use super::chart::{Aspect, ChartKind, CurveName, Effort};
use super::own_road::equipped;
use super::remarks::{self, Remark};
use super::sweep::{Row, Sweep, Variable};
use super::trials::{Line, Stage, Trial, Trials};
use crate::measure::metric::Metric;
use crate::scenario::keys::Kind;
use crate::scenario::link::Link;
use crate::scenario::number::{choice, word};
use crate::scenario::{Expected, InputError, KEYS, Problem, Scenario, Setting};

const MOST_POINTS: usize = 200;
const MOST_CURVES: usize = 12;
const MOST_RUNS: usize = 50_000;

/// The link's keys behind `own.`, with their defaults. Stored links depend on them.
pub const DEFAULTS: [(&str, &str); 8] = [
    ("x", "density"),
    ("x_values", "0.02:0.4:0.02"),
    ("y", "flow"),
    ("by", "none"),
    ("by_values", ""),
    ("warmup", "2000"),
    ("steps", "2000"),
    ("repeats", "5"),
];

pub struct OwnFigure {
    pub base: Row,
    pub metric: Metric,
    /// The variable of the curves, if there is one, and then that of the x axis. With each is its list as it was typed.
    pub variables: Vec<(Variable, String)>,
    lines: Vec<(CurveName, Vec<Row>)>,
}

/// Those that may stand on the x axis, or else those that may tell curves apart.
pub fn variables(are_numbers: bool) -> Vec<Variable> {
    let suits = |variable: &Variable| match variable.kind() {
        Kind::Fraction | Kind::Whole { .. } => true,
        Kind::Switch | Kind::Choice { .. } => !are_numbers,
        Kind::Rule | Kind::Things { .. } => false,
    };
    KEYS.iter().map(Variable::Setting).chain(Variable::of_things()).chain(Variable::EFFORTS).filter(suits).collect()
}

fn variable_named(key: &str, name: &str, choices: Vec<Variable>) -> Result<Variable, InputError> {
    Ok(choices[choice(key, name, &choices.iter().map(|it| it.name()).collect::<Vec<_>>())?])
}

fn values(variable: Variable, text: &str, most: usize) -> Result<Vec<String>, InputError> {
    let too_many = InputError::bad_value(variable.name(), text, Expected::ShorterList { most });
    Some(variable.values(text)?).filter(|values| values.len() <= most).ok_or(too_many)
}

/// Whether one of them would undo the other.
pub fn clash(one: Variable, other: Variable) -> bool {
    let is_filling = |variable: Variable| matches!(variable.setting(), Some(Setting::Density | Setting::Vehicles));
    let time_one_light =
        one.thing_number().zip(other.thing_number()).is_some_and(|(one, other)| one.clashes_with(other));
    one.name() == other.name() || (is_filling(one) && is_filling(other)) || time_one_light
}

impl OwnFigure {
    pub fn of(link: &Link) -> Result<Self, InputError> {
        let given = |name: &str| {
            let default = DEFAULTS.iter().find(|(key, _)| *key == name).map(|&(_, value)| value);
            link.extra(&format!("own.{name}")).or(default).unwrap_or_default()
        };
        let metric =
            Metric::ALL[choice("own.y", given("y"), &Metric::ALL.iter().map(|it| it.name()).collect::<Vec<_>>())?];
        let mut base = Row::of(link.scenario.clone());
        for effort in Variable::EFFORTS {
            base = base.with(&[(effort, &effort.clean(given(effort.name()))?)])?;
        }
        let x = variable_named("own.x", given("x"), variables(true))?;
        let x_list = [(x, values(x, given("x_values"), MOST_POINTS)?)];
        let free = variables(false).into_iter().filter(|&other| !clash(x, other)).collect();
        let by = (word(given("by"), "") != "none").then(|| variable_named("own.by", given("by"), free)).transpose()?;
        let varied: Vec<Variable> = by.into_iter().chain([x]).collect();
        base.job.scenario = equipped(&link.scenario, &varied, metric)?;
        let mut figure = Self { base, metric, variables: vec![(x, given("x_values").to_owned())], lines: Vec::new() };
        if let Some(by) = by {
            figure.variables.insert(0, (by, given("by_values").to_owned()));
            for value in values(by, given("by_values"), MOST_CURVES)? {
                let rows =
                    Sweep::over(&figure.base, &[(by, vec![value.clone()]), x_list[0].clone()], MOST_POINTS)?.rows;
                figure.lines.push((CurveName::Value { of: by.axis().quantity, value }, rows));
            }
        } else {
            let rows = Sweep::over(&figure.base, &x_list, MOST_POINTS)?.rows;
            figure.lines.push((CurveName::Aspects { aspects: vec![Aspect::Rules] }, rows));
        }
        let runs = figure.rows().map(|row| row.repeats).sum();
        if runs > MOST_RUNS as u64 {
            Err(Problem::TooManyRows { rows: runs, most: MOST_RUNS }.into())
        } else {
            Ok(figure)
        }
    }

    fn rows(&self) -> impl Iterator<Item = &Row> + Clone {
        self.lines.iter().flat_map(|(_, rows)| rows)
    }

    pub fn remarks(&self) -> Vec<Remark> {
        remarks::of_sweep(&self.variables.iter().map(|&(variable, _)| variable).collect::<Vec<_>>(), self.rows())
    }

    /// The last road of each curve. A variable can overrule another of the link's settings, so captions tell these.
    pub fn roads(&self) -> Vec<Scenario> {
        self.lines.iter().filter_map(|(_, rows)| Some(rows.last()?.job.scenario.clone())).collect()
    }

    pub fn trials(self) -> Trials {
        let x = self.variables[self.variables.len() - 1].0;
        let trial = |Row { job, repeats, thing_numbers }: Row| {
            let place = match x {
                Variable::Setting(key) if key.setting == Setting::Density => job.scenario.real_density(),
                Variable::Setting(key) => key.get(&job.scenario).parse().unwrap_or_default(),
                Variable::OfThing(number) => thing_numbers.get(number).unwrap_or_default(),
                Variable::Warmup => job.warmup as f64,
                Variable::Steps => job.steps as f64,
                Variable::Repeats => repeats as f64,
            };
            Trial::new(place, job.scenario, Effort { warmup: job.warmup, steps: job.steps, repeats: repeats as usize })
        };
        let lines =
            self.lines.into_iter().map(|(name, rows)| Line { name, trials: rows.into_iter().map(trial).collect() });
        let stages = (0..15).map(|doublings| Stage::full(1 << doublings)).collect();
        Trials::new(ChartKind::Own, x.axis(), &[self.metric], lines.collect(), stages)
    }
}
