//! Whom a way of driving helps and harms, read from the charts of its `Uptake`.
//! Every change is measured against the same road with nobody driving so.

use serde::Serialize;

use super::chart::{Chart, Sample};
use super::comparison::clearly_exceeds;
use super::uptake::FEWEST_RUNS;

/// Long runs can prove a change that is too small to be worth a word.
const LEAST_CHANGE: f64 = 0.005;
/// A change is known to be negligible if it is within this, with two errors on top.
const NEGLIGIBLE: f64 = 0.02;
/// The share that stands for "a few", and the largest that is still rare.
const FEW: f64 = 0.1;
const RARE: f64 = 0.25;
/// So many more must wait outside, on average.
const LEAST_WAITING: f64 = 1.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum Effect {
    Gain,
    Loss,
    Negligible,
    /// It may be large, for all that the runs can tell.
    Unclear,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct SpeedChange {
    /// Of the cars that drive so.
    pub share: f64,
    /// As a share of the speed when nobody does.
    pub change: f64,
    pub effect: Effect,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum PayoffKind {
    HelpsAll,
    HelpsItsDrivers,
    HelpsItsDriversAtOthersCost,
    HelpsOthers,
    PaysWhileRare,
    PaysWhenCommon,
    Harms,
    /// Whatever the speeds on an open road say, fewer get in.
    KeepsCarsOutside,
    NoDifference,
    TooNoisy,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Payoff {
    pub kind: PayoffKind,
    /// Of its drivers, while they are some and once they are all.
    pub some: SpeedChange,
    pub all: SpeedChange,
    /// Their largest loss at any share, or else their largest gain.
    pub others: SpeedChange,
}

impl SpeedChange {
    fn of(speed: &Sample, usual: &Sample) -> Self {
        let change = speed.y / usual.y - 1.0;
        let noise = speed.error.unwrap_or(0.0).hypot(usual.error.unwrap_or(0.0)) / usual.y;
        let effect = if change >= LEAST_CHANGE && clearly_exceeds(speed, usual) {
            Effect::Gain
        } else if change <= -LEAST_CHANGE && clearly_exceeds(usual, speed) {
            Effect::Loss
        } else if change.abs() + 2.0 * noise <= NEGLIGIBLE {
            Effect::Negligible
        } else {
            Effect::Unclear
        };
        Self { share: speed.x, change, effect }
    }

    fn is_clear(self) -> bool {
        matches!(self.effect, Effect::Gain | Effect::Loss)
    }
}

fn largest(changes: &[SpeedChange], effect: Effect) -> Option<SpeedChange> {
    changes.iter().copied().filter(|it| it.effect == effect).max_by(|a, b| a.change.abs().total_cmp(&b.change.abs()))
}

/// That of a few drivers, unless it shows nothing where another share shows what `all` does not.
fn telling_change(own: &[SpeedChange], all: SpeedChange) -> Option<SpeedChange> {
    let by_fewness = |a: &SpeedChange, b: &SpeedChange| (a.share - FEW).abs().total_cmp(&(b.share - FEW).abs());
    let tells = |it: &SpeedChange| it.is_clear() && (it.share <= RARE || it.effect != all.effect);
    own.iter().copied().filter(tells).min_by(by_fewness).or_else(|| own.iter().copied().min_by(by_fewness))
}

/// Whether the lines of an open road are longer at any share than without the group. The length of a line that
/// grows only tells how long it was watched, so there its growth counts.
fn lengthens_lines(charts: &[Chart]) -> bool {
    let exceeds_usual = |position: usize, matters: fn(&Sample, &Sample) -> bool| {
        let samples = charts.get(position).and_then(|chart| chart.curves.first()?.samples.split_first());
        samples.is_some_and(|(usual, rest)| rest.iter().any(|it| clearly_exceeds(it, usual) && matters(it, usual)))
    };
    exceeds_usual(1, |waiting, usual| waiting.y - usual.y >= LEAST_WAITING)
        || exceeds_usual(2, |growth, _| growth.overload.is_anywhere())
}

fn kind_of(some: SpeedChange, all: SpeedChange, others: SpeedChange) -> PayoffKind {
    use {Effect::*, PayoffKind::*};
    match (some.effect, all.effect, others.effect) {
        (Gain, Loss | Negligible, _) if some.share <= RARE => PaysWhileRare,
        (Loss | Negligible, Gain, _) => PaysWhenCommon,
        (Gain, Loss, _) => Harms,
        (Gain, _, Gain) | (_, Gain, Gain) => HelpsAll,
        (Gain, _, Loss) | (_, Gain, Loss) => HelpsItsDriversAtOthersCost,
        (Gain, ..) | (_, Gain, _) => HelpsItsDrivers,
        (.., Gain) => HelpsOthers,
        (Loss, ..) | (_, Loss, _) | (.., Loss) => Harms,
        (Negligible, Negligible, Negligible) => NoDifference,
        _ => TooNoisy,
    }
}

impl Payoff {
    /// There is none before the charts rest on enough runs, or where no two cars move.
    pub fn of(charts: &[Chart]) -> Option<Self> {
        let [own, others, _] = &charts.first()?.curves[..] else { return None };
        let (usual, others) = others.samples.split_first()?;
        if usual.y == 0.0 || (usual.effort.repeats as u64) < FEWEST_RUNS {
            return None;
        }
        let [own, others] = [&own.samples[..], others]
            .map(|speeds| speeds.iter().map(|speed| SpeedChange::of(speed, usual)).collect::<Vec<_>>());
        let (&all, own) = own.split_last()?;
        let some = telling_change(own, all)?;
        let by_weight = [Effect::Loss, Effect::Gain, Effect::Unclear, Effect::Negligible];
        let others = by_weight.into_iter().find_map(|effect| largest(&others, effect))?;
        let kind = if lengthens_lines(charts) { PayoffKind::KeepsCarsOutside } else { kind_of(some, all, others) };
        Some(Self { kind, some, all, others })
    }
}
