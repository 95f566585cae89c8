//! Settings that are valid, but may not do what whoever gave them expects.

use std::collections::BTreeSet;

use serde::Serialize;

use super::sweep::{Row, Variable};
use crate::scenario::{DriverKind, Rules, Scenario, Setting, ThingNumber};

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Remark {
    /// Only `readers` read this setting, and none of them is in use.
    Unread { setting: Setting, readers: Vec<Rules> },
    /// It has no effect without the other, which no road has.
    Needs { setting: Setting, needed: Setting },
    /// A built-in rule set of the group takes the place of this setting.
    OverruledByGroupRules { setting: Setting },
    /// The members drive just as the other cars do.
    GroupAlike,
    /// Open roads differ in the vehicles that they start with, which have soon left.
    StartIsForgotten,
    /// The seeds of two rows are so close that they have `shared` of their `repeats` runs in common.
    SharedSeeds { shared: u64, repeats: u64 },
    /// A row with more repeats has all the runs of one with fewer.
    NestedRepeats,
    /// The road has several things of this number's kind.
    FirstThingOnly { number: ThingNumber, things: usize },
}

/// Of the options of their rule set, members take from the road those that they cannot set or have not set.
fn reads(road: &Scenario, option: Setting) -> bool {
    let is_the_roads = match option {
        Setting::ToLeft => road.group_to_left.is_none(),
        Setting::ToRight => road.group_to_left.is_none() && road.group_to_right.is_none(),
        other => other != Setting::Motion,
    };
    let is_read_by = |kind: DriverKind| road.rules_of(kind).about().options.contains(&option);
    is_read_by(DriverKind::Car) || (road.has_group() && is_the_roads && is_read_by(DriverKind::Member))
}

fn group_differs(road: &Scenario) -> bool {
    let way_of = |kind: DriverKind| (road.dawdling_of(kind), road.top_speed(kind), road.motion_of(kind));
    road.group_has_own_rule() || way_of(DriverKind::Member) != way_of(DriverKind::Car)
}

/// Why a setting does nothing on any of these roads, if that is so.
fn idleness<'a>(setting: Setting, roads: impl Iterator<Item = &'a Scenario> + Clone) -> Option<Remark> {
    let any = |holds: &dyn Fn(&Scenario) -> bool| roads.clone().any(holds);
    let needs = |needed: Setting| Remark::Needs { setting, needed };
    match setting {
        Setting::Meter => (!any(&Scenario::has_ramps)).then(|| needs(Setting::Ramp)),
        Setting::Start => (!any(&|road| !road.is_open() || road.vehicle_count() > 0)).then(|| needs(Setting::Density)),
        Setting::Group => {
            let is_alike = any(&Scenario::has_group) && !any(&|road| road.has_group() && group_differs(road));
            is_alike.then_some(Remark::GroupAlike)
        }
        _ if setting.is_of_the_group() && !any(&Scenario::has_group) => Some(needs(Setting::Group)),
        Setting::GroupToLeft | Setting::GroupToRight | Setting::GroupMotion => {
            let is_read = any(&|road| road.group_rules.is_none_or(|rules| rules == Rules::Custom));
            (!is_read).then_some(Remark::OverruledByGroupRules { setting })
        }
        _ => {
            let readers: Vec<Rules> =
                Rules::ALL.iter().copied().filter(|it| it.about().options.contains(&setting)).collect();
            (!readers.is_empty() && !any(&|road| reads(road, setting))).then_some(Remark::Unread { setting, readers })
        }
    }
}

/// For those of the `given` settings that do nothing on any of these roads.
pub fn idle<'a>(
    given: impl Iterator<Item = Setting>,
    roads: impl Iterator<Item = &'a Scenario> + Clone,
) -> Vec<Remark> {
    given.filter_map(|setting| idleness(setting, roads.clone())).collect()
}

/// For rows in which every combination of the `given` variables is run.
pub fn of_sweep<'a>(given: &[Variable], rows: impl Iterator<Item = &'a Row> + Clone) -> Vec<Remark> {
    let roads = rows.clone().map(|row| &row.job.scenario);
    let settings = given.iter().filter_map(|variable| variable.setting());
    let mut remarks = idle(settings, roads.clone());
    for number in given.iter().filter_map(|variable| variable.thing_number()) {
        let things = roads.clone().map(|road| road.things_of(number.thing()).count()).max().unwrap_or(0);
        remarks.extend((things > 1).then_some(Remark::FirstThingOnly { number, things }));
    }
    let filling = |road: &Scenario| road.vehicles.map_or(road.density.to_bits(), u64::from);
    let fillings: BTreeSet<u64> = roads.clone().filter(|road| road.is_open()).map(filling).collect();
    remarks.extend((fillings.len() > 1).then_some(Remark::StartIsForgotten));

    let seeds: BTreeSet<u64> = roads.map(|road| road.seed).collect();
    let repeat_counts: BTreeSet<u64> = rows.map(|row| row.repeats).collect();
    let repeats = repeat_counts.last().copied().unwrap_or_default();
    let closest = seeds.iter().zip(seeds.iter().skip(1)).map(|(seed, next)| next - seed).min();
    let shared = closest.map_or(0, |distance| repeats.saturating_sub(distance));
    remarks.extend((shared > 0).then_some(Remark::SharedSeeds { shared, repeats }));
    remarks.extend((repeat_counts.len() > 1).then_some(Remark::NestedRepeats));
    remarks
}
