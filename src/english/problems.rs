//! Messages about input, in words for the person who gave it.

use std::fmt;

use crate::scenario::written::Word;
use crate::scenario::{Expected, InputError, Problem, RoadFlaw, RuleFlaw, SceneFlaw, ThingKind, Wanted};

impl fmt::Display for InputError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&message(self.problem()))
    }
}

impl std::error::Error for InputError {}

/// For a problem that did not stop anything.
pub fn notice(problem: &Problem) -> String {
    format!("{} It was ignored.", message(problem))
}

fn message(problem: &Problem) -> String {
    match problem {
        Problem::BadValue { key, value, expected } => format!("{key} = \"{value}\": {}.", expectation(expected)),
        Problem::BadRule { key, flaw, from, found, .. } => {
            format!("{key}, at character {}: {}.", from + 1, rule_flaw(flaw, found))
        }
        Problem::UnknownKey { key, nearest } => {
            format!("Unknown key \"{key}\". The nearest known key is \"{nearest}\".")
        }
        Problem::GivenTwice { key, first, second } => {
            format!("{key} is given twice, as {first} and as {second}. Keep one.")
        }
        Problem::DensityReplaced => "vehicles replaces the density beside it.".into(),
        Problem::TooManyRows { rows, most } => format!("These lists make {rows} rows, and the limit is {most}."),
        Problem::LinkTooLong { bytes, most_kilobytes } => {
            format!("This link is too long: {bytes} bytes, and the limit is {most_kilobytes} kB.")
        }
        Problem::NewerVersion { is_scene, version, newest } => format!(
            "This {} has format version {version}, but this twolane reads up to version {newest}. \
             Open it with a newer twolane.",
            if *is_scene { "scene" } else { "link" }
        ),
        Problem::ThingOffTheRing { thing, length } => {
            format!("{} = {thing} is off the road, whose cells are 0 to {}.", thing.kind().key(), length - 1)
        }
        Problem::NoSuchLane { thing, lanes } => format!(
            "{} = {thing} is on a lane that does not exist: with lanes = {lanes}, the leftmost is lane {}.",
            thing.kind().key(),
            lanes - 1
        ),
        Problem::TooFewOpenCells { vehicles, open_cells } => {
            format!(
                "There are more vehicles than open cells: {vehicles} for {open_cells}. Lower their number or close less."
            )
        }
        Problem::TooManyThings { things, most } => {
            format!("There are {things} things on the road, and the limit is {most}.")
        }
        Problem::TwoLanesOnly { rules, lanes } => {
            format!("{} is defined for two lanes only, and this road has {lanes}.", rules.name())
        }
        Problem::SingleTruckShutOut => "With single_truck=1 the right lane needs an open cell for the truck.".into(),
        Problem::NeedsOpenRoad { thing } => {
            format!(
                "{} = {thing} needs an open road, and this one is a ring. Set inflow to open it.",
                thing.kind().key()
            )
        }
        Problem::ThingBackwards { thing } => {
            format!("{} = {thing} ends before it begins, and an open road has no seam to cross.", thing.kind().key())
        }
        Problem::RampsOverlap { one, other } => {
            format!("The ramps {one} and {other} overlap. Leave at least one cell between them.")
        }
        Problem::NoRoomToEnter { closure: Some(closure), cells } => {
            format!(
                "closure = {closure} leaves no room to enter: an open road needs the first {cells} cells of each lane."
            )
        }
        Problem::NoRoomToEnter { closure: None, cells } => {
            format!("The road is too short to enter: at this vmax an open road needs a length of {cells}.")
        }
        Problem::SingleTruckOnOpenRoad => {
            "single_truck has no meaning on an open road, where that truck would leave. Give a share of trucks.".into()
        }
        Problem::FigureOfARing => "This figure is of a ring, so it takes no inflow.".into(),
        Problem::MotionsDoNotMix { road, group } => format!(
            "The motions of the road ({}) and of the group ({}) cannot be mixed. Only parallel and anticipating can.",
            road.name(),
            group.name()
        ),
        Problem::CellClosed => "That cell is closed.".into(),
        Problem::OffTheRoad => "That place is off the road.".into(),
        Problem::CellTaken => "That cell is taken by another vehicle.".into(),
        Problem::VehicleGone => "That vehicle is no longer on the road.".into(),
        Problem::SingleTruck => "With single_truck=1 the road has exactly one truck, on the right lane.".into(),
        Problem::SceneTooLarge { megabytes, most_megabytes } => {
            format!("This scene is too large: {megabytes} MB, and the limit is {most_megabytes} MB.")
        }
        Problem::NotAScene { flaw } => format!("This file is not a twolane scene: {}.", scene_flaw(flaw)),
        Problem::ImpossibleRoad { flaw } => format!("This road is impossible: {}.", road_flaw(flaw)),
    }
}

fn expectation(expected: &Expected) -> String {
    match expected {
        Expected::Number => "must be a number from 0 to 1, such as 0.05 or 5%".into(),
        Expected::Fraction { percentage: None } => "must be from 0 to 1".into(),
        Expected::Fraction { percentage: Some(value) } => {
            format!("must be from 0 to 1 (for a percentage, write {value}%)")
        }
        Expected::Whole { min, max } => format!("must be a whole number from {min} to {max}"),
        Expected::OneReading { small, large } => format!("could mean {small} or {large}, so write one of these"),
        Expected::Switch => "must be 0 or 1".into(),
        Expected::Choice { names, nearest } => {
            format!("must be one of {} (the nearest is {nearest})", names.join(", "))
        }
        Expected::ShortName => "must be a short name of letters, digits and hyphens".into(),
        Expected::RuleSets { fewest, most } => {
            format!("must name {fewest} to {most} rule sets, with commas between them")
        }
        Expected::DecimalPoints => {
            "commas separate the values here, so write decimals with a point, from 0 to 1".into()
        }
        Expected::NoDigitGroups => "commas separate the values here, so write thousands without one".into(),
        Expected::RisingRange => "a range is from:to:step, rising, with a step above 0".into(),
        Expected::ShorterList { most } => format!("must hold at most {most} values"),
        Expected::AnyValue => "must hold at least one value".into(),
        Expected::Things { kind, highest_speed, longest_phase } => {
            let range = match kind {
                ThingKind::Limit | ThingKind::Hill => format!(", with a speed from 1 to {highest_speed}"),
                ThingKind::Light => format!(", with up to {longest_phase} steps each and not both 0"),
                ThingKind::Ramp => ", with a rate from 0 to 1".into(),
                ThingKind::Exit => ", with a share from 0 to 1".into(),
                ThingKind::Closure | ThingKind::Detector => String::new(),
            };
            let (form, example) = super::thing_form(*kind);
            format!("must be {form}, such as {example}{range}; commas separate several")
        }
    }
}

fn rule_flaw(flaw: &RuleFlaw, found: &str) -> String {
    match flaw {
        RuleFlaw::Empty => "the rule is empty".into(),
        RuleFlaw::TooLong { most } => format!("a rule may have at most {most} characters"),
        RuleFlaw::TooDeep { most } => format!("a rule may be at most {most} levels deep"),
        RuleFlaw::UnknownWord { nearest } => {
            format!("\"{found}\" is not a known word (the nearest is {})", nearest.name())
        }
        RuleFlaw::Stray => format!("\"{found}\" has no meaning in a rule"),
        RuleFlaw::NotWhole { most } => format!("\"{found}\" must be a whole number of at most {most}"),
        RuleFlaw::Unfinished => format!("something must follow \"{found}\""),
        RuleFlaw::MissingValue => format!("a number or a condition is missing before \"{found}\""),
        RuleFlaw::MissingJoin => format!("a sign, \"and\" or \"or\" is missing before \"{found}\""),
        RuleFlaw::Unclosed => "this bracket is never closed".into(),
        RuleFlaw::Unopened => "this bracket was never opened".into(),
        RuleFlaw::TwoComparisons => "two comparisons need an \"and\" between them".into(),
        RuleFlaw::NoTruth => format!("\"{found}\" is a number, so compare it with another"),
        RuleFlaw::NoNumber => format!("\"{found}\" is a condition, where a number is needed"),
        RuleFlaw::BadCall { function: Word::Chance } => "chance takes a number from 0 to 1, as in chance(0.3)".into(),
        RuleFlaw::BadCall { function } => format!("{0} takes two or more numbers, as in {0}(v, 3)", function.name()),
    }
}

fn scene_flaw(flaw: &SceneFlaw) -> String {
    match flaw {
        SceneFlaw::Empty => "it is empty".into(),
        SceneFlaw::NoObject => "it is not a JSON object".into(),
        SceneFlaw::Unreadable { detail } => detail.clone(),
        SceneFlaw::NoHeader { format } => format!("it lacks \"format\": \"{format}\" or its \"version\""),
        SceneFlaw::TooManyRoads => "it holds too many roads".into(),
        SceneFlaw::RoadCount { in_link, in_file } => format!("its link shows {in_link} roads, but it holds {in_file}"),
        SceneFlaw::BadField { road, field, vehicle, wanted } => {
            let wanted = match wanted {
                Wanted::Text => "a text".into(),
                Wanted::Roads => "a list of roads".into(),
                Wanted::Column { entries: None } => "a list".into(),
                Wanted::Column { entries: Some(entries) } => format!("a list of {entries} entries, as \"id\" is"),
                Wanted::Lines { entries } => format!("a list of {entries} entries, one for each lane and ramp"),
                Wanted::Whole { most } => format!("a whole number from 0 to {most}"),
            };
            let of = |name: &str, number: &Option<usize>| {
                number.map_or(String::new(), |number| format!(" of {name} number {number}"))
            };
            format!("\"{field}\"{}{} must be {wanted}", of("vehicle", vehicle), of("road", road))
        }
    }
}

fn road_flaw(flaw: &RoadFlaw) -> String {
    match flaw {
        RoadFlaw::Overfull { vehicles, cells } => format!("{vehicles} vehicles in {cells} cells"),
        RoadFlaw::OffTheRoad { id, lane, cell } => {
            format!("vehicle {id} is off the road, in lane {lane} and cell {cell}")
        }
        RoadFlaw::TooFast { id, speed, top } => format!("vehicle {id} has speed {speed}, above its top speed of {top}"),
        RoadFlaw::SharedId { id } => format!("two vehicles have the id {id}"),
        RoadFlaw::LargeId { id } => format!("the id {id} is not below the number of cells"),
        RoadFlaw::ClosedCell { id, lane, cell } => {
            format!("vehicle {id} is in lane {lane} and cell {cell}, which is closed")
        }
        RoadFlaw::SharedCell { lane, cell } => format!("two vehicles are in lane {lane} and cell {cell}"),
        RoadFlaw::SingleTruck => "single_truck needs exactly one truck".into(),
    }
}
