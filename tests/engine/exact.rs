//! Results that are known in closed form, and the randomness behind them.

use twolane::Simulation;
use twolane::experiments::{Finding, narrowest_opening, widest_plug};
use twolane::model::Road;

use crate::support::*;

#[test]
fn one_lane_at_top_speed_one() {
    for (p, density) in [(0.25, 0.2), (0.5, 0.5), (0.1, 0.8f64)] {
        let exact = (1.0 - (1.0 - 4.0 * (1.0 - p) * density * (1.0 - density)).sqrt()) / 2.0;
        assert_near(flow(&format!("lanes=1&vmax=1&length=4000&p={p}&density={density}")), exact, 0.0005);
    }
}

#[test]
fn one_lane_without_dawdling() {
    for density in [0.0, 0.05, 0.15, 0.2, 0.6, 1.0f64] {
        assert_near(
            flow(&format!("lanes=1&p=0&length=1000&density={density}")),
            (5.0 * density).min(1.0 - density),
            1e-12,
        );
    }
}

#[test]
fn free_flow_with_and_without_a_truck() {
    assert_near(flow("length=4000&density=0.01&p=0.3"), 0.01 * 4.7, 0.00005);
    assert_near(flow("length=4000&density=0.01&p=0.3&lanes=1&single_truck=1"), 0.01 * 2.7, 0.0002);
}

#[test]
fn a_plug_holds_at_nine_cells_and_opens_at_ten() {
    let passes = |left: &str| {
        let mut road = road("length=400", left, "3...d");
        (0..100).for_each(|_| road.step());
        let cells: Vec<u32> = vehicles(&road).iter().filter(|it| it.is_truck()).map(|truck| truck.cell).collect();
        vehicles(&road)
            .iter()
            .any(|it| !it.is_truck() && (1..200).contains(&road.distance(cells[1].max(cells[0]), it.cell)))
    };
    assert!(!passes(&format!("{}d", ".".repeat(4 + 9))));
    assert!(passes(&format!("{}d", ".".repeat(4 + 10))));
}

#[test]
fn the_sketches_find_the_widths_that_the_rule_implies() {
    for (vmax, truck_vmax) in [(5, 3), (7, 2), (15, 14)] {
        let settings = scenario(&format!("vmax={vmax}&truck_vmax={truck_vmax}"));
        assert_eq!(widest_plug(&settings), Finding::Plug { width: vmax + truck_vmax + 1 });
        assert_eq!(narrowest_opening(&settings), Finding::Opening { behind: vmax, ahead: vmax });
    }
}

#[test]
fn a_search_that_finds_nothing_does_not_report_its_limit() {
    assert_eq!(widest_plug(&scenario("truck_vmax=5")), Finding::NoPassing);
    assert_eq!(widest_plug(&scenario("rules=none")), Finding::NoPassing);
    assert_eq!(narrowest_opening(&scenario("rules=sequential")), Finding::NoChange);
}

#[test]
fn drivers_dawdle_independently() {
    let (p, cars, steps) = (0.3, 1000, 4000);
    let mut road = Road::new(scenario(&format!("lanes=1&length=1000000&density=0.001&start=uniform&p={p}")));
    let mut rows: Vec<Vec<f64>> = Vec::new();
    for _ in 0..steps {
        road.step();
        let mut row = vec![0.0; cars];
        road.vehicles().for_each(|car| row[car.id.index()] = (f64::from(5 - car.speed) - p) / (p * (1.0 - p)).sqrt());
        rows.push(row);
    }
    let mean = |term: &dyn Fn(usize, usize) -> f64| {
        (0..steps).flat_map(|t| (0..cars).map(move |id| (t, id))).map(|(t, id)| term(t, id)).sum::<f64>()
            / (steps * cars) as f64
    };
    assert_near(mean(&|t, id| rows[t][id]), 0.0, 0.002);
    for (later, further) in [(1, 0), (2, 0), (0, 1), (0, 2), (0, 16), (0, 512), (1, 1)] {
        assert_near(mean(&|t, id| rows[t][id] * rows[(t + later) % steps][(id + further) % cars]), 0.0, 0.0025);
    }
    let variance_of_totals =
        rows.iter().map(|row| row.iter().sum::<f64>().powi(2)).sum::<f64>() / (steps * cars) as f64;
    assert_near(variance_of_totals, 1.0, 0.1);
}

#[test]
fn flow_is_the_mean_over_the_last_call() {
    let mut simulation = Simulation::new("lanes=1&length=100&density=0.01&p=0&trukcs=1").unwrap();
    simulation.step(4);
    assert_eq!(simulation.flow(), (1.0 + 2.0 + 3.0 + 4.0) / 4.0 / 100.0);
    simulation.step(2);
    assert_eq!(simulation.flow(), 0.05);
    simulation.step(0);
    assert_eq!(simulation.flow(), 0.0);
    assert!(simulation.notices()[0].contains("\"trucks\""));
}
