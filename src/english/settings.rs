//! What the keys and rule sets mean, for `--help`.

use crate::scenario::{Rules, Setting, ThingKind, ThingNumber};
use crate::units::CELL_METRES;

pub fn key_help(setting: Setting) -> String {
    let help = match setting {
        Setting::Rules => "How drivers change lane and move",
        Setting::Density => "Vehicles per cell; on an open road, only at the start",
        Setting::Vehicles => "The number of vehicles on the whole road, in place of a density",
        Setting::P => "Chance that a driver dawdles in a step",
        Setting::Trucks => "Share of the vehicles that are trucks",
        Setting::Length => return format!("Cells per lane, {CELL_METRES} m each"),
        Setting::Lanes => "Lanes on the road",
        Setting::Vmax => "The cars' top speed in cells per step",
        Setting::TruckVmax => "The trucks' top speed, capped at the cars'",
        Setting::SingleTruck => "Exactly one truck, which stays on the right lane",
        Setting::P0 => "Chance that a standing driver dawdles; the same as p if left out",
        Setting::PChange => "Chance that a Rickert driver takes a lane change on offer",
        Setting::AnticipationSteps => "How long temporary anticipation lasts after a lane change",
        Setting::Order => {
            "Lane-sequential order: a changes to the left, b moves the right lane, c changes to the right, d moves the left"
        }
        Setting::Forward => "Lane-sequential changers advance as they change",
        Setting::Start => "How vehicles stand at step 0",
        Setting::Seed => "The same seed gives the same run",
        Setting::TruckBan => "Trucks never move left, and move right as soon as they safely can",
        Setting::ToLeft => "With --rules custom: when drivers move to the left",
        Setting::ToRight => "When they move to the right; the same as --to-left if left out",
        Setting::Motion => "How vehicles move under a written rule",
        Setting::Inflow => "Opens the road: the chance that a vehicle arrives, per step and lane. It then starts empty",
        Setting::Meter => "The fewest steps between two vehicles that enter a ramp",
        Setting::Group => "Share of the cars that drive by the --group-… settings",
        Setting::GroupP => "Chance that a member dawdles, also when standing; the road's if left out",
        Setting::GroupVmax => "The members' top speed, capped at the other cars'",
        Setting::GroupRules => "How members change lane and move; as the others do if left out",
        Setting::GroupToLeft => "A written rule for the members: when they move to the left",
        Setting::GroupToRight => "When they move to the right; the same as --group-to-left if left out",
        Setting::GroupMotion => "How members move, unless their rule set says; as the others do if left out",
        Setting::Ramp => "An on-ramp of an open road, with its arrivals per step",
        Setting::Exit => "An exit of an open road, with the share of lane 0 that leaves there",
        Setting::Closure => "Closed cells on one lane; lane 0 is the right one",
        Setting::Limit => "A speed limit on all lanes",
        Setting::Hill => "A speed limit for trucks only",
        Setting::Light => "A traffic light, with its steps of green and of red",
        Setting::Detector => "Counts the vehicles that reach a cell",
    };
    help.to_owned()
}

/// How a thing is written, and an example.
pub fn thing_form(kind: ThingKind) -> (&'static str, &'static str) {
    match kind {
        ThingKind::Closure => ("LANE:FROM-TO", "1:400-440"),
        ThingKind::Limit => ("SPEED:FROM-TO", "2:400-500"),
        ThingKind::Hill => ("SPEED:FROM-TO", "1:400-500"),
        ThingKind::Light => ("GREEN/RED:CELL", "30/30:400"),
        ThingKind::Detector => ("CELL", "400"),
        ThingKind::Ramp => ("RATE:FROM-TO", "0.1:400-430"),
        ThingKind::Exit => ("SHARE:CELL", "0.2:700"),
    }
}

pub fn thing_number_help(number: ThingNumber) -> &'static str {
    use ThingNumber::*;
    match number {
        ClosureLength | LimitLength | HillLength | RampLength => "Its length in cells; 0 takes it off the road",
        ClosureStart | LimitStart | HillStart | RampStart => "Its first cell; the length stays",
        ClosureLane => "Its lane",
        LimitSpeed | HillSpeed => "Its speed",
        LightCycle => "Its steps of green and red together; the share of green stays",
        LightGreenShare => "Its share of green, rounded to whole steps; the cycle stays",
        LightGreen => "Its steps of green",
        LightRed => "Its steps of red",
        RampRate => "Its arrivals per step",
        ExitShare => "The share of lane 0 that leaves there",
        LightCell | DetectorCell | ExitCell => "Its cell",
    }
}

/// One sentence on what a rule set's drivers do.
pub fn drivers(rules: Rules) -> &'static str {
    match rules {
        Rules::Anticipation => "Drivers count on the vehicle ahead moving on, and slip into small gaps.",
        Rules::Asymmetric => "Drivers pull out to pass and return to the right as soon as it does not slow them.",
        Rules::AsymmetricLiteral => "Drivers pull out to pass and return to the right only if it has more room.",
        Rules::Custom => "Drivers follow the rules written in --to-left and --to-right.",
        Rules::LaneInversion => "Drivers avoid passing on the right: a slow vehicle in either lane sends them left.",
        Rules::LaneSequential => "Drivers pass as under the symmetric rule, but the lanes take turns.",
        Rules::NoChanges => "Drivers stay in their lane whatever happens.",
        Rules::Rickert => "Drivers pass on either side if they can speed up there without braking.",
        Rules::RickertAsymmetric => {
            "Drivers pass as under Rickert's rule and return to the right whenever there is room."
        }
        Rules::Sequential => "Drivers see where the vehicle ahead has just moved, so small gaps will do.",
        Rules::Symmetric => "Drivers pass on either side, but only into a wide gap.",
        Rules::TemporaryAnticipation => {
            "Drivers slip into small gaps, but anticipate only for a few steps after a lane change."
        }
    }
}
