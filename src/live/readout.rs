//! The numbers that stand beside a running road. Averages and values of the moment are kept apart.

use std::collections::BTreeMap;

use serde::Serialize;

use super::open_road::OpenReadout;
use super::{Drive, LiveRoad, PROBES, Speeds, standing_still};
use crate::measure::estimate::Estimate;
use crate::measure::metric::Metric;
use crate::measure::plugs::{Bottleneck, Lifetimes, Platoon};
use crate::measure::settling::Settling;

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Readout {
    /// The scenario's text, which changes when the scenario does.
    pub settings: String,
    pub step: u64,
    /// The steps that can be gone to.
    pub oldest_step: u64,
    pub newest_step: u64,
    pub vehicles: u32,
    pub trucks: u32,
    pub members: u32,
    /// They are not among the `vehicles`.
    pub on_ramps: u32,
    /// Waiting outside an open road: for each lane, and for each ramp.
    pub start_lines: Vec<u64>,
    pub ramp_lines: Vec<u64>,
    /// Of the vehicles really there, after rounding and hand edits.
    pub density: f64,
    pub edited: bool,
    /// A link can lead to this very moment.
    pub follows_link: bool,
    pub settling: Settling,
    /// Steps since the averages restarted.
    pub averaged: u64,
    /// Running averages, without those that have no meaning here.
    #[cfg_attr(feature = "page", tsify(type = "Partial<Record<Metric, Estimate>>"))]
    pub means: BTreeMap<Metric, Estimate>,
    pub now: Moment,
    pub open: Option<OpenReadout>,
    pub lifetimes: Lifetimes,
    pub drive: Option<Drive>,
}

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Moment {
    pub car_speed: Option<f64>,
    pub speed_without_trucks: Option<f64>,
    /// Over the last minute or so, if there are cars.
    pub lately: Option<Speeds>,
    pub standing_share: f64,
    /// Vehicles in queues that have stood for ten minutes, while others get through.
    pub stranded: u32,
    pub held_share: f64,
    /// Cars would be no faster than trucks even without them.
    pub is_crowded: bool,
    pub plugs: usize,
    pub oldest_plug: u32,
    pub largest_platoon: u32,
    /// The platoon that is most worth showing.
    pub main_platoon: Option<Platoon>,
    /// The thing or the broken-down vehicle with the longest queue behind it.
    pub bottleneck: Option<Bottleneck>,
    pub bottlenecks: Vec<Bottleneck>,
}

impl LiveRoad {
    fn means(&self, settling: Settling) -> BTreeMap<Metric, Estimate> {
        let snapshot = self.now();
        let metrics = Metric::measured_on(&snapshot.road.scenario, &PROBES);
        let estimates = if snapshot.averages.steps > 0 {
            snapshot.averages.estimates(metrics, settling)
        } else {
            // Before the first step there is only what can be seen on the road.
            let tally = standing_still(&snapshot.road, &self.counterparts);
            let seen = metrics.filter(|metric| metric.probe().is_none());
            seen.map(|metric| (metric, Estimate { mean: metric.of(&tally), error: None })).collect()
        };
        estimates.into_iter().filter(|(_, estimate)| estimate.mean.is_finite()).collect()
    }

    pub fn readout(&self) -> Readout {
        let snapshot = self.now();
        let (oldest_step, newest_step) = self.history.steps().into_inner();
        let road = &snapshot.road;
        let plugs = &snapshot.plugs;
        let present = snapshot.present;
        let vehicles = road.vehicle_count() as u32;
        let trucks = road.lanes().iter().map(|lane| lane.speed_totals().trucks).sum();
        let settling = snapshot.averages.settling(&road.scenario);
        let means = self.means(settling);
        let finite = |value: f64| value.is_finite().then_some(value);
        Readout {
            settings: road.scenario.to_string(),
            step: road.step,
            oldest_step,
            newest_step,
            vehicles,
            trucks,
            members: road.lanes().iter().map(|lane| lane.member_totals().0).sum(),
            on_ramps: road.ramp_vehicles().count() as u32,
            start_lines: road.start_lines().iter().map(|line| line.waiting).collect(),
            ramp_lines: road.ramp_lines().iter().map(|line| line.waiting).collect(),
            density: f64::from(vehicles) / f64::from(road.scenario.cells()),
            edited: snapshot.edited,
            follows_link: snapshot.follows_link,
            settling,
            averaged: snapshot.averages.steps,
            open: snapshot.open_readout(&means),
            means,
            now: Moment {
                car_speed: finite(present.speeds.cars),
                speed_without_trucks: finite(present.speeds.without_trucks),
                lately: present.lately.cars.is_finite().then_some(present.lately),
                standing_share: finite(present.standing_share).unwrap_or(0.0),
                stranded: present.stranded,
                held_share: (plugs.held_cars() / f64::from((vehicles - trucks).max(1))).min(1.0),
                is_crowded: plugs.is_crowded,
                plugs: plugs.plugs_of_trucks().count(),
                oldest_plug: plugs.plugs_of_trucks().map(|plug| plug.age).max().unwrap_or(0),
                largest_platoon: plugs.largest().map_or(0, |platoon| platoon.cars),
                main_platoon: plugs.main_platoon().copied(),
                bottleneck: plugs.bottleneck(),
                bottlenecks: plugs.bottlenecks().to_vec(),
            },
            lifetimes: plugs.lifetimes(),
            drive: self.drive,
        }
    }
}
