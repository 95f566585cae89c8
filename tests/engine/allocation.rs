//! Steps allocate nothing, and a road's memory is within its budget.

use allocation_counter::measure;
use twolane::Simulation;
use twolane::scenario::Rules;

#[test]
fn steps_allocate_nothing() {
    for (rules, density) in Rules::NAMES.iter().flat_map(|rules| [(rules, 0.01), (rules, 0.2)]) {
        let mut simulation =
            Simulation::new(&format!("rules={rules}&density={density}&trucks=0.1&forward=1&length=900")).unwrap();
        assert_eq!(measure(|| simulation.step(500)).count_total, 0, "{rules}");
    }
}

#[test]
fn nor_do_they_on_wide_roads_or_among_things() {
    let things = "truck_ban=1&closure=1:400-440&limit=2:600-700&hill=1:0-50&light=9/9:200&detector=100,200";
    for &rules in Rules::NAMES {
        let lanes = if rules == "lane-sequential" { 2 } else { 4 };
        let settings = format!("rules={rules}&lanes={lanes}&density=0.15&trucks=0.1&forward=1&length=900&{things}");
        let mut simulation = Simulation::new(&settings).unwrap();
        assert_eq!(measure(|| simulation.step(500)).count_total, 0, "{rules}");
    }
}

#[test]
fn a_road_takes_at_most_64_bytes_per_vehicle_and_8_per_cell() {
    for rules in ["symmetric", "lane-sequential", "temporary-anticipation"] {
        for (length, density) in
            [(4096, 0.05), (4096, 0.5), (400_000, 0.01), (400_000, 0.3), (400_000, 0.5), (400_000, 1.0)]
        {
            let cells = 2.0 * f64::from(length);
            let used = measure(|| {
                Simulation::new(&format!("rules={rules}&density={density}&length={length}")).unwrap().step(2)
            });
            assert!(
                used.bytes_max as f64 <= 64.0 * density * cells + 8.0 * cells,
                "{rules}, {length}, {density}: {used:?}"
            );
        }
    }
}
