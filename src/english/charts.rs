//! The names of charts, curves and units in CSV files. Programs select rows by them, and they stay ASCII.

use crate::experiments::Finding;
use crate::measure::metric::Metric;
use crate::scenario::keys::Kind;
use crate::scenario::number::tidy;
use crate::scenario::{KEYS, Key, Rules, Start};
use crate::study::catalogue::FigureName;
use crate::study::chart::{Aspect, Chart, Curve, CurveName, Dimension, Heading, Quantity, Role};
use crate::units::Unit;

pub fn figure_title(figure: FigureName) -> &'static str {
    match figure {
        FigureName::TwoLanes => "Two lanes against one",
        FigureName::Plug => "The room a lane change needs",
        FigureName::Overtaking => "Which lane changes pay off",
        FigureName::Trucks => "A few trucks rule the road",
        FigureName::Profiles => "The jam behind a truck",
        FigureName::LaneChanges => "Trucks make drivers change lane",
        FigureName::SingleTruck => "One truck is enough",
        FigureName::WaitingTimes => "Waiting behind one truck",
        FigureName::Asymmetric => "Keeping right",
        FigureName::Sequential => "Sequential update",
        FigureName::SequentialSingleTruck => "One truck, sequential update",
        FigureName::SequentialWaitingTimes => "Waiting, sequential update",
        FigureName::SequentialTrucks => "A few trucks, sequential update",
        FigureName::Anticipation => "Anticipation",
        FigureName::LaneInversion => "Lane inversion",
        FigureName::Hysteresis => "Slow to start: hysteresis",
        FigureName::TruckBan => "Banning trucks from overtaking",
        FigureName::ThirdLane => "A third lane, and a fourth",
        FigureName::Bottleneck => "A bottleneck flattens the top",
        FigureName::OpenRoad => "Plugs need no loop",
        FigureName::Ramp => "A ramp and its meter",
        FigureName::SelfDriving => "Self-driving cars",
        FigureName::Weaving => "Who gains from weaving",
    }
}

fn setting_unit(unit: Unit) -> &'static str {
    match unit {
        Unit::Share => "fraction",
        Unit::Cells => "cells",
        Unit::Steps => "steps",
        Unit::CellsPerStep => "cells per step",
        Unit::VehiclesPerCell => "vehicles per cell",
        Unit::VehiclesPerStepPerLane => "vehicles per step per lane",
        Unit::VehiclesPerStep => "vehicles per step",
        _ => "count",
    }
}

/// The name of a quantity in a CSV file, and its unit.
pub fn quantity_unit(quantity: Quantity) -> (&'static str, &'static str) {
    use Metric::*;
    match quantity {
        Quantity::Metric(metric) => {
            let unit = match metric {
                Flow | FlowLeft | FlowRight | DetectorFlow | Outflow => "vehicles per step per lane",
                LaneChanges | PingPong | CutIns => "per vehicle per step",
                LeftShare | RightShare | StandingShare => "share of vehicles",
                TruckLeftShare => "share of trucks",
                Speed | CarSpeed | TruckSpeed | SpeedWithoutTrucks | GroupSpeed | OthersSpeed => "cells per step",
                Overtaking | CarPassesTruck => "share of lane changes",
                Plugs => "plugs",
                HeldShare => "share of cars",
                LargestPlatoon => "cars",
                GapMean => "cells",
                GapVariance => "cells squared",
                MeanWait | TripTime | LineTime | RampLineTime | TripTimeWithoutTrucks | LineTimeWithoutTrucks => {
                    "steps"
                }
                TripWithWait | TripWithAllWaits => "steps",
                TripLoss => "share of the trip with its wait",
                RealDensity => "vehicles per cell",
                Waiting => "vehicles",
                RampFlow | ExitFlow | LineGrowth => "vehicles per step",
                JamSpeed => "cells per step",
                Jams => "jams",
                JamLength => "cells",
                SpeedLoss => "share of the speed without trucks",
                FlowLost => "share of the flow without trucks",
            };
            (metric.name(), unit)
        }
        Quantity::Setting(setting) => (KEYS[setting as usize].name, setting_unit(KEYS[setting as usize].unit)),
        Quantity::OfThing(number) => (number.name(), setting_unit(number.unit())),
        Quantity::Other(Dimension::Warmup) => ("warmup", "steps"),
        Quantity::Other(Dimension::Steps) => ("steps", "steps"),
        Quantity::Other(Dimension::Repeats) => ("repeats", "count"),
        Quantity::Other(Dimension::StandardError) => ("standard_error", ""),
        Quantity::Other(Dimension::Density) => ("density", "vehicles per cell"),
        Quantity::Other(Dimension::Offset) => ("offset", "cells"),
        Quantity::Other(Dimension::FromStart) => ("from_start", "cells"),
        Quantity::Other(Dimension::PlatoonSize) => ("platoon_size", "cars"),
        Quantity::Other(Dimension::Wait) => ("wait", "steps"),
        Quantity::Other(Dimension::WaitShare) => ("wait_share", "per step of waiting time"),
        Quantity::Other(Dimension::Cell) => ("cell", "cells"),
        Quantity::Other(Dimension::Lane) => ("lane", "0 right and 1 left"),
        Quantity::Other(Dimension::Time) => ("time", "steps"),
        Quantity::Other(Dimension::LaneUse) => ("lane_use", "share"),
        Quantity::Other(Dimension::Uptake) => ("uptake", "share of cars"),
    }
}

fn title_of(quantity: Quantity) -> &'static str {
    match quantity {
        Quantity::Metric(Metric::Flow) => "Flow",
        Quantity::Metric(Metric::Speed) => "Mean speed",
        Quantity::Metric(Metric::CarSpeed) => "Speed of cars",
        Quantity::Metric(Metric::TruckSpeed) => "Speed of trucks",
        Quantity::Metric(Metric::LaneChanges) => "Lane changes",
        Quantity::Metric(Metric::CutIns) => "Cut-ins",
        Quantity::Metric(Metric::LeftShare) => "On the left lane",
        Quantity::Metric(Metric::Overtaking) => "Overtakings",
        Quantity::Metric(Metric::HeldShare) => "Cars held up",
        Quantity::Metric(Metric::FlowLost) => "Flow lost to trucks",
        Quantity::Metric(Metric::SpeedLoss) => "Speed lost to trucks",
        other => quantity_unit(other).0,
    }
}

pub fn heading(chart: &Chart) -> String {
    let told = |aspects: &[Aspect]| chart.curves.first().map_or(String::new(), |curve| tell(curve, aspects));
    let capitalised = |text: String| text[..text.len().min(1)].to_ascii_uppercase() + &text[text.len().min(1)..];
    match chart.heading {
        Heading::Quantity => title_of(chart.y.quantity).into(),
        Heading::AgainstDensity => format!("{} against density", title_of(chart.y.quantity)),
        Heading::FlowAtP => format!("Flow at {}", told(&[Aspect::P])),
        Heading::Inset => format!("Inset: flow at {}", told(&[Aspect::P])),
        Heading::Lanes => capitalised(told(&[Aspect::Lanes])),
        Heading::OneLaneOfCars => "One lane, no trucks".into(),
        Heading::TrucksDensityAndP => capitalised(told(&[Aspect::Trucks, Aspect::Density, Aspect::P])),
        Heading::LaneUse => format!("Use of the lanes with {}", told(&[Aspect::Trucks])),
        Heading::LeftLaneUse => "Use of the left lane".into(),
        Heading::Waits => "Waiting times".into(),
        Heading::MeanWait => "Mean wait".into(),
        Heading::Hole => "The hole for a lane change".into(),
        Heading::WidestPlug => "The widest plug".into(),
        Heading::AroundATruck => "Density around a truck".into(),
        Heading::AlongTheRoad => "Platoons along the road".into(),
        Heading::TripAndWaits => "The trip and the waits".into(),
        Heading::BehindATruck => "Waits behind a truck".into(),
    }
}

fn tell(curve: &Curve, aspects: &[Aspect]) -> String {
    let scenario = &curve.scenario;
    let words = |aspect: &Aspect| match aspect {
        Aspect::Rules => match scenario.rules {
            Rules::Asymmetric => "keep right".into(),
            Rules::NoChanges => "basic model".into(),
            Rules::LaneInversion => "lane inversion".into(),
            other => other.name().to_owned(),
        },
        Aspect::Lanes => ["one lane", "two lanes", "three lanes", "four lanes"][scenario.lanes as usize - 1].into(),
        Aspect::Ban => (if scenario.truck_ban { "truck ban" } else { "no ban" }).into(),
        Aspect::Things if scenario.things.is_empty() => "open road".into(),
        Aspect::Things => {
            let mut kinds: Vec<&str> = scenario.things.iter().map(|thing| thing.kind().key()).collect();
            kinds.dedup();
            kinds.join(" and ")
        }
        Aspect::Trucks => match scenario.trucks {
            _ if scenario.single_truck => "one truck".into(),
            0.0 => "all cars".into(),
            1.0 => "all trucks".into(),
            share => format!("{} % trucks", tidy(100.0 * share)),
        },
        Aspect::Density => format!("density {}", scenario.density),
        Aspect::Inflow => format!("inflow {}", scenario.inflow.unwrap_or_default()),
        Aspect::Ramp => match scenario.meter {
            _ if scenario.ramps().next().is_none() => "no ramp".into(),
            0 => "no meter".into(),
            steps => format!("meter {steps}"),
        },
        Aspect::P => format!("p = {}", scenario.p),
        Aspect::Start => match scenario.start {
            Start::Random => "random start".into(),
            Start::Uniform => "even start".into(),
            Start::Jam => "start as a jam".into(),
        },
        Aspect::Quantity => match curve.quantity {
            Quantity::Metric(Metric::CarPassesTruck) => "a car past a truck".into(),
            Quantity::Metric(Metric::LeftShare) => "vehicles on the left".into(),
            Quantity::Metric(Metric::RightShare) => "vehicles on the right".into(),
            Quantity::Metric(Metric::TruckLeftShare) => "trucks on the left".into(),
            Quantity::Metric(Metric::LaneChanges) => "all changes".into(),
            Quantity::Metric(Metric::PingPong) => "ping-pong changes".into(),
            other => quantity_unit(other).0.to_owned(),
        },
    };
    aspects.iter().map(words).collect::<Vec<String>>().join(", ")
}

pub fn curve_label(curve: &Curve) -> String {
    let name = match &curve.name {
        CurveName::Aspects { aspects } if aspects.is_empty() => "waits".into(),
        CurveName::Aspects { aspects } => tell(curve, aspects),
        CurveName::Value { of, value } => format!("{} {value}", quantity_unit(*of).0),
        CurveName::IfNoTrucks => "if there were no trucks".into(),
        CurveName::IfAllTrucks => "if all were trucks".into(),
        CurveName::Drivers { are_members } => (if *are_members { "its drivers" } else { "the other cars" }).into(),
        CurveName::IfNobodyDid => "if nobody drove so".into(),
        CurveName::Road { index, differences } => {
            let differing = KEYS.iter().filter(|key| differences.contains(&key.setting));
            let told = |key: &Key| match key.get(&curve.scenario) {
                value if value.is_empty() && matches!(key.kind, Kind::Things { .. }) => format!(", no {}", key.name),
                value => format!(", {} {value}", key.name),
            };
            let differences: String = differing.map(told).collect();
            format!("{} ({}{differences})", char::from(b'A' + *index as u8), curve.scenario.rules.name())
        }
        CurveName::Lane { is_the_trucks: false } if curve.scenario.lanes > 2 => "the other lanes".into(),
        CurveName::Lane { is_the_trucks } => {
            (if *is_the_trucks { "the truck's lane" } else { "the other lane" }).into()
        }
        CurveName::Vehicles { are_trucks } => (if *are_trucks { "trucks" } else { "cars" }).into(),
        CurveName::Finding { finding } => match *finding {
            Finding::Opening { behind, ahead } => {
                format!("{behind} behind + 1 alongside + {ahead} ahead = {} empty cells", behind + 1 + ahead)
            }
            Finding::Plug { width } => format!("still a plug {width} cells apart; at {} it opens", width + 1),
            Finding::NoChange => "this car stays in its lane however large the hole is".into(),
            Finding::NoPassing => "no car passes at any distance".into(),
            Finding::NoPlug => "a car gets through at every distance".into(),
        },
    };
    if curve.role == Role::Unfinished { format!("{name}, unfinished") } else { name }
}
