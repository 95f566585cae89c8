//! The group: who belongs to it, how its members differ, and which motions mix.

use proptest::prelude::*;
use twolane::model::{Road, RoadState, Vehicle};
use twolane::run::Job;
use twolane::scenario::link::Link;
use twolane::scenario::{DriverKind, Rules, Scenario};

use crate::support::*;

fn kinds(road: &RoadState) -> [usize; 3] {
    DriverKind::ALL.map(|kind| road.vehicles().filter(|it| it.kind == kind).count())
}

#[test]
fn on_a_ring_the_members_are_a_rounded_share_of_the_cars_and_follow_it_live() {
    let road = Road::new(scenario("vehicles=100&length=500&trucks=0.1&group=0.25"));
    assert_eq!(kinds(&road), [67, 10, 23]);
    for (change, expected) in [("group=1", [0, 10, 90]), ("group=0", [90, 10, 0]), ("trucks=0.6", [30, 60, 10])] {
        let changed = road.retuned(road.scenario.with(change).unwrap()).unwrap();
        assert_eq!(kinds(&changed), expected, "{change}");
        assert!(changed.vehicles().map(|it| (it.id, it.cell)).eq(road.vehicles().map(|it| (it.id, it.cell))));
    }
}

#[test]
fn on_an_open_road_each_car_joins_by_chance() {
    let mut road = Road::new(scenario("inflow=0.3&length=20&trucks=0.2&group=0.25"));
    let mut entered = [0.0; 3];
    for _ in 0..40_000 {
        road.step();
        road.turnover().entries.iter().for_each(|it| entered[it.kind as usize] += 1.0 / 24_000.0);
    }
    entered.into_iter().zip([0.6, 0.2, 0.2]).for_each(|(share, expected)| assert_near(share, expected, 0.012));
}

#[test]
fn members_alone_on_the_road_have_their_own_free_speed() {
    for rules in ["symmetric", "lane-sequential", "sequential"] {
        let text = format!("rules={rules}&vehicles=2&length=100000&p=0.5&p0=0.9&group=0.5&group_p=0.1&group_vmax=4");
        let run = repeated(&Job { warmup: 100, ..job(&text, &[]) }, 1);
        assert_near(run.get("group_speed"), 3.9, 0.02);
        assert_near(run.get("others_speed"), 4.5, 0.02);
        assert_near(run.get("car_speed"), 4.2, 0.02);
    }
}

#[test]
fn only_parallel_and_anticipating_drivers_mix() {
    for (text, mixes) in [
        ("rules=symmetric&group_rules=anticipation", true),
        ("rules=anticipation&group_rules=rickert", true),
        ("rules=sequential&group_p=0&group_to_left=false", true),
        ("rules=sequential&group_rules=symmetric", false),
        ("rules=symmetric&group_motion=sequential", false),
        ("rules=anticipation&group_rules=temporary-anticipation", false),
        ("rules=symmetric&group_rules=lane-sequential", false),
    ] {
        let refusal = Scenario::default().with(&format!("group=0.5&{text}")).err().map(|error| error.to_string());
        assert_eq!(refusal.map(|message| message.contains("cannot be mixed")), (!mixes).then_some(true), "{text}");
    }
}

#[test]
fn the_members_written_rule_survives_a_link_and_leaves_the_road_its_own() {
    let link = Link::parse("group=0.1&group_to_left=gap < hope && v + 1 > 2&p=0.2", Scenario::default()).unwrap();
    let rules = [DriverKind::Car, DriverKind::Member].map(|kind| link.scenario.rules_of(kind));
    assert_eq!(rules, [Rules::Symmetric, Rules::Custom]);
    assert_eq!(link.scenario.written_rule_of(DriverKind::Member, false).text(), "gap < hope and v + 1 > 2");
    assert_eq!(Link::parse(&link.to_string(), Scenario::default()).unwrap(), link);
}

#[test]
fn each_driver_explains_the_rule_that_they_follow() {
    let mut road = Road::new(scenario("density=0.2&length=200&trucks=0.1&group=0.4&group_to_left=gap < hope"));
    for _ in 0..40 {
        let said: Vec<_> = road.vehicles().map(|it| road.explain(it.id).unwrap()).collect();
        road.step();
        for explanation in said {
            let Vehicle { id, kind, .. } = explanation.vehicle;
            assert_eq!(explanation.written.is_some(), kind.is_member());
            assert_eq!(explanation.changes_lane, road.changes().iter().any(|change| change.vehicle == id));
        }
    }
}

proptest! {
    #![proptest_config(cases(400))]

    #[test]
    fn a_group_that_differs_in_nothing_changes_nothing(mixed in any_open_or_mixed_scenario(), share in 0.01..=1.0, is_spelled_out: bool) {
        let plain = mixed.without_group();
        let mut alike = Scenario { group: share, ..plain.clone() };
        if let Some(text) = plain.written_out().filter(|_| is_spelled_out) {
            alike = Scenario { group_to_left: text.to_left, group_to_right: text.to_right, group_vmax: Some(15), ..alike };
        }
        let mut roads = [plain, alike].map(Road::new);
        for _ in 0..50 {
            roads.iter_mut().for_each(Road::step);
            let [one, other] = roads.each_ref().map(|road| road.all_vehicles().map(|it| (it.id, it.lane, it.cell, it.speed, it.is_truck())));
            prop_assert!(one.eq(other));
        }
    }
}
