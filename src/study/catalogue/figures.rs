//! The fourteen figures of Knospe et al. (1999), and nine more.

use serde::{Deserialize, Serialize};

use super::varied::VariedPanel;
use super::{Figure, Line, Panels, line};
use crate::measure::metric::Metric::{self, *};
use crate::scenario::Setting;
use crate::study::chart::Aspect::{Ban, Density, Inflow, Lanes, P, Quantity, Ramp, Rules, Start, Things, Trucks};
use crate::study::chart::{Effort, Heading, Role};
use crate::study::panel::Plot;
use crate::study::sketch::Sketch;

const fn sweep(metric: Metric, up_to: f64) -> Plot {
    Plot::Sweep { metric, up_to }
}

const ALL_CARS: Line = Line { role: Role::Cars, ..line(&[Trucks], "trucks=0") };
const ALL_TRUCKS: Line = Line { role: Role::Trucks, ..line(&[Trucks], "trucks=1") };
const MIXED: Line = line(&[Trucks], "");
const ONE_TRUCK: Line = line(&[Trucks], "single_truck=1");
const BOTH_ROADS: &[Line] = &[line(&[Lanes], ""), line(&[Lanes], "lanes=1")];
const BAN_OR_NOT: &[Line] = &[line(&[Ban], "truck_ban=1"), line(&[Ban], "truck_ban=0")];
const WIDTHS: &[Line] = &[line(&[Lanes], "lanes=2"), line(&[Lanes], "lanes=3"), line(&[Lanes], "lanes=4")];
const TRUCKS_OR_NOT: &[Line] = &[MIXED, line(&[Trucks], "trucks=0")];
const RAMPS: &[Line] = &[line(&[Ramp], "meter=0"), line(&[Ramp], ""), line(&[Ramp], "ramp=")];

const SHARES: (Setting, &[f64]) = (Setting::Group, &[0.0, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0]);
const ARRIVALS: (Setting, &[f64]) = (Setting::Inflow, &[0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4]);
const BUSY_ARRIVALS: (Setting, &[f64]) = (Setting::Inflow, &[0.25, 0.3, 0.325, 0.35, 0.375, 0.4, 0.425, 0.45]);
const METERS: (Setting, &[f64]) = (Setting::Meter, &[0.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0, 10.0]);
const LENGTHS: (Setting, &[f64]) = (Setting::Length, &[100.0, 200.0, 400.0, 600.0, 1000.0, 1600.0]);

const STEADY: Effort = Effort { warmup: 2000, steps: 3000, repeats: 8 };
/// The lines of an overloaded road grow for ever, so they are read in the second half of a rush of half an hour.
const RUSH: Effort = Effort { warmup: 900, steps: 900, repeats: 20 };

const fn varied(
    heading: Heading,
    against: (Setting, &'static [f64]),
    metric: Metric,
    lines: &'static [Line],
) -> VariedPanel {
    VariedPanel { heading, against, metric, lines }
}

const fn reading(metric: Metric, settings: &'static str) -> Line {
    line(&[Quantity], settings).showing(metric)
}

const fn speeds_of_cars(settings: &'static str) -> [Line; 3] {
    [reading(GroupSpeed, settings), reading(OthersSpeed, settings), reading(CarSpeed, settings)]
}

macro_rules! figures {
    (@panels $panels:expr) => { Panels::Refined(&$panels) };
    (@panels $panels:expr, $effort:ident) => { Panels::Varied($effort, &$panels) };
    ($($id:ident: $name:literal, $number:expr, $settings:literal, $panels:expr $(, $effort:ident)?;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        #[cfg_attr(feature = "page", derive(tsify::Tsify))]
        pub enum FigureName { $(#[serde(rename = $name)] $id),* }

        pub static FIGURES: &[Figure] =
            &[$(Figure {
                id: FigureName::$id,
                name: $name,
                number: $number,
                settings: $settings,
                panels: figures!(@panels $panels $(, $effort)?),
            }),*];
    };
}

figures! {
    TwoLanes: "two-lanes", Some(1), "p=0.5&vmax=5&length=4096&seed=1", [
        (Heading::FlowAtP, sweep(Flow, 1.0), BOTH_ROADS),
        (
            Heading::Quantity,
            sweep(LaneChanges, 1.0),
            &[line(&[P], "p=0.05"), line(&[P], "p=0.125"), line(&[P], "p=0.25"), line(&[P], "p=0.5")],
        ),
    ];
    Plug: "plug", Some(2), "vmax=5&truck_vmax=3", [
        (Heading::Hole, Plot::Sketch(Sketch::Opening), &[line(&[], "")]),
        (Heading::WidestPlug, Plot::Sketch(Sketch::Plug), &[line(&[], "")]),
    ];
    Overtaking: "overtaking", Some(3), "vmax=5&length=4096&seed=1", [
        (Heading::Quantity, sweep(Overtaking, 0.5), &[line(&[P], "p=0.125"), line(&[P], "p=0.25"), line(&[P], "p=0.4")]),
    ];
    Trucks: "trucks", Some(4), "p=0.4&trucks=0.05&vmax=5&truck_vmax=3&length=4096&seed=1", [
        (
            Heading::Quantity,
            sweep(Flow, 0.4),
            &[MIXED, line(&[Lanes, Trucks], "lanes=1&single_truck=1"), ALL_CARS, ALL_TRUCKS],
        ),
    ];
    Profiles: "profiles", Some(5), "trucks=0.05&vmax=5&truck_vmax=3&length=4096&seed=1", [
        (Heading::TrucksDensityAndP, Plot::Profile, &[line(&[], "density=0.1&p=0.4")]),
        (Heading::TrucksDensityAndP, Plot::Profile, &[line(&[], "density=0.08&p=0.125&trucks=0&single_truck=1")]),
    ];
    LaneChanges: "lane-changes", Some(6), "p=0.4&trucks=0.05&vmax=5&truck_vmax=3&length=4096&seed=1", [
        (Heading::Quantity, sweep(LaneChanges, 0.5), &[MIXED, ALL_CARS]),
        (
            Heading::Quantity,
            sweep(Overtaking, 0.5),
            &[MIXED, line(&[Trucks, Quantity], "").showing(CarPassesTruck), ALL_CARS],
        ),
    ];
    SingleTruck: "single-truck", Some(7), "p=0.125&vmax=5&truck_vmax=3&length=4096&seed=1", [
        (Heading::FlowAtP, sweep(Flow, 0.3), &[ONE_TRUCK, ALL_CARS]),
        (
            Heading::Inset,
            sweep(Flow, 0.3),
            &[line(&[Trucks], "p=0.4&single_truck=1"), Line { settings: "p=0.4&trucks=0", ..ALL_CARS }],
        ),
    ];
    WaitingTimes: "waiting-times", Some(8), "p=0.125&vmax=5&truck_vmax=3&length=4096&seed=1", [
        (
            Heading::Waits,
            Plot::Waits,
            &[
                line(&[Density], "density=0.04&single_truck=1"),
                line(&[Density], "density=0.06&single_truck=1"),
                line(&[Density], "density=0.08&single_truck=1"),
                line(&[Density], "density=0.12&single_truck=1"),
            ],
        ),
        (Heading::MeanWait, sweep(MeanWait, 0.2), &[ONE_TRUCK]),
    ];
    Asymmetric: "asymmetric", Some(9), "rules=asymmetric&p=0.4&trucks=0.05&vmax=5&truck_vmax=3&length=4096&seed=1", [
        (Heading::Quantity, sweep(Flow, 0.4), &[MIXED, ALL_CARS, ALL_TRUCKS]),
        (
            Heading::LaneUse,
            sweep(LeftShare, 0.4),
            &[
                line(&[Quantity], ""),
                line(&[Quantity], "").showing(RightShare),
                Line { role: Role::Trucks, ..line(&[Quantity], "").showing(TruckLeftShare) },
            ],
        ),
    ];
    Sequential: "sequential", Some(10), "rules=sequential&p=0.4&vmax=5&length=4096&seed=1", [
        (Heading::Quantity, sweep(Flow, 1.0), BOTH_ROADS),
        (Heading::Quantity, sweep(LaneChanges, 1.0), &[line(&[Quantity], ""), line(&[Quantity], "").showing(PingPong)]),
    ];
    SequentialSingleTruck: "sequential-single-truck", Some(11),
        "rules=sequential&p=0.4&vmax=5&truck_vmax=3&length=4096&seed=1", [
        (Heading::Quantity, sweep(Flow, 0.5), &[ONE_TRUCK, ALL_CARS]),
    ];
    SequentialWaitingTimes: "sequential-waiting-times", Some(12),
        "rules=sequential&p=0.4&vmax=5&truck_vmax=3&length=4096&seed=1", [
        (
            Heading::Waits,
            Plot::Waits,
            &[
                line(&[Density], "density=0.06&single_truck=1"),
                line(&[Density], "density=0.12&single_truck=1"),
                line(&[Density], "density=0.2&single_truck=1"),
                line(&[Rules, Density], "rules=symmetric&density=0.12&single_truck=1"),
            ],
        ),
    ];
    SequentialTrucks: "sequential-trucks", Some(13),
        "rules=sequential&p=0.4&trucks=0.05&vmax=5&truck_vmax=3&length=4096&seed=1", [
        (Heading::Quantity, sweep(Flow, 0.6), &[MIXED, line(&[Lanes, Trucks], "lanes=1"), ALL_CARS]),
        (Heading::Quantity, sweep(LaneChanges, 0.6), &[MIXED, ALL_CARS]),
    ];
    Anticipation: "anticipation", Some(14),
        "rules=anticipation&p=0.4&trucks=0.05&vmax=5&truck_vmax=3&length=4096&seed=1", [
        (
            Heading::OneLaneOfCars,
            sweep(Flow, 1.0),
            &[line(&[Rules], "lanes=1&trucks=0"), line(&[Rules], "rules=none&lanes=1&trucks=0")],
        ),
        (Heading::Lanes, sweep(Flow, 0.4), &[MIXED, ALL_CARS, ALL_TRUCKS]),
    ];
    LaneInversion: "lane-inversion", None, "p=0.25&trucks=0&vmax=5&length=4096&seed=1", [
        (
            Heading::LeftLaneUse,
            sweep(LeftShare, 0.4),
            &[line(&[Rules], "rules=lane-inversion"), line(&[Rules], "rules=asymmetric"), line(&[Rules], "")],
        ),
    ];
    Hysteresis: "hysteresis", None, "lanes=1&p=0.015625&p0=0.75&vmax=5&length=4096&seed=1", [
        (Heading::Quantity, sweep(Flow, 0.3), &[line(&[Start], "start=uniform"), line(&[Start], "start=jam")]),
    ];
    TruckBan: "truck-ban", None, "rules=symmetric&p=0.25&trucks=0.1&vmax=5&truck_vmax=3&length=1000&seed=1", [
        (Heading::Quantity, sweep(Flow, 0.4), BAN_OR_NOT),
        (Heading::Quantity, sweep(CarSpeed, 0.4), BAN_OR_NOT),
        (Heading::Quantity, sweep(TruckSpeed, 0.4), BAN_OR_NOT),
    ];
    ThirdLane: "third-lane", None, "rules=symmetric&p=0.25&trucks=0.1&vmax=5&truck_vmax=3&length=1000&seed=1", [
        (Heading::Quantity, sweep(Flow, 0.4), WIDTHS),
        (Heading::Quantity, sweep(SpeedLoss, 0.4), WIDTHS),
    ];
    Bottleneck: "bottleneck", None, "rules=symmetric&p=0.25&trucks=0&vmax=5&length=1000&seed=1", [
        (
            Heading::Quantity,
            sweep(Flow, 1.0),
            &[
                line(&[Things], "closure=1:100-140"),
                line(&[Things], "limit=2:100-200"),
                Line { role: Role::Cars, ..line(&[Things], "") },
            ],
        ),
    ];
    OpenRoad: "open-road", None, "rules=symmetric&inflow=0.35&p=0.25&trucks=0.15&vmax=5&truck_vmax=3&length=600&seed=1", [
        varied(Heading::Quantity, ARRIVALS, Plugs, &[MIXED]),
        varied(Heading::Quantity, ARRIVALS, TripWithWait, TRUCKS_OR_NOT),
        varied(Heading::Quantity, LENGTHS, HeldShare, &[line(&[Inflow], ""), line(&[Inflow], "inflow=0.15")]),
    ], STEADY;
    Ramp: "ramp", None, "rules=symmetric&inflow=0.44&ramp=0.25:280-310&meter=10&p=0.25&trucks=0&length=400&seed=1", [
        varied(Heading::Quantity, BUSY_ARRIVALS, CarSpeed, RAMPS),
        varied(Heading::TripAndWaits, METERS, TripWithWait, &[reading(TripWithWait, ""), reading(RampLineTime, "")]),
        varied(Heading::Quantity, BUSY_ARRIVALS, Outflow, RAMPS),
    ], RUSH;
    SelfDriving: "self-driving", None,
        "rules=symmetric&density=0.16&p=0.3&trucks=0.1&group_p=0&group_motion=anticipating&length=1000&seed=1", [
        varied(Heading::Quantity, SHARES, StandingShare, TRUCKS_OR_NOT),
        varied(Heading::Quantity, SHARES, CarSpeed, TRUCKS_OR_NOT),
    ], STEADY;
    Weaving: "weaving", None, "rules=symmetric&p=0.2&length=1000&seed=1&group_to_left=gap < hope and gap_other > gap", [
        varied(Heading::TrucksDensityAndP, SHARES, CarSpeed, &speeds_of_cars("density=0.2&trucks=0")),
        varied(Heading::TrucksDensityAndP, SHARES, CarSpeed, &speeds_of_cars("density=0.1&trucks=0.1")),
    ], STEADY;
}
