//! What if only some drive like this: the study, and what is read from it.

use twolane::csv;
use twolane::study::Rounds;
use twolane::study::chart::{Chart, Sample};
use twolane::study::payoff::{Effect, Payoff, PayoffKind};
use twolane::study::uptake::Uptake;

use crate::support::*;

const WEAVERS: &str = "group_to_left=gap < hope and gap_other > gap";

/// After so many rounds, of which the third is the first with a verdict.
fn charts_of(road: &str, rounds: usize) -> Vec<Chart> {
    let mut study = Uptake::new(&scenario(road));
    (0..rounds).for_each(|_| run_round(&mut study));
    study.charts()
}

#[test]
fn weaving_pays_only_while_it_is_rare() {
    let charts = charts_of(&format!("length=1000&p=0.25&density=0.2&trucks=0.1&{WEAVERS}"), 3);
    let speed = |curve: usize, share: f64| charts[0].curves[curve].samples.iter().find(|it| it.x == share).unwrap().y;
    // From the separate implementation.
    for (found, expected) in
        [(speed(0, 0.1), 2.65), (speed(1, 0.1), 2.38), (speed(0, 1.0), 2.35), (speed(2, 1.0), 2.42)]
    {
        assert_near(found, expected, 0.02);
    }
    let Payoff { kind, some, all, others } = Payoff::of(&charts).unwrap();
    assert_eq!((kind, some.share), (PayoffKind::PaysWhileRare, 0.1));
    assert_eq!([some.effect, all.effect, others.effect], [Effect::Gain, Effect::Loss, Effect::Loss]);
}

#[test]
fn drivers_who_differ_in_nothing_are_not_said_to_gain_or_lose() {
    let payoff = Payoff::of(&charts_of("length=100&density=0.2&trucks=0.1&group_rules=symmetric", 3)).unwrap();
    assert_eq!((payoff.kind, payoff.all.change), (PayoffKind::NoDifference, 0.0));
}

#[test]
fn shares_are_those_of_whole_cars_and_each_row_names_its_own() {
    let charts = charts_of(&format!("length=50&vehicles=4&{WEAVERS}"), 1);
    let shares = |curve: usize| charts[0].curves[curve].samples.iter().map(|it| it.x).collect::<Vec<_>>();
    assert_eq!([0, 1, 2].map(shares), [vec![0.25, 0.5, 0.75, 1.0], vec![0.0, 0.25, 0.5, 0.75], vec![0.0, 1.0]]);
    assert_eq!(Payoff::of(&charts), None, "a draft has no verdict");
    let table = csv::of_charts(&charts);
    let rows: Vec<Vec<&str>> = table.lines().map(|line| line.split(',').collect()).collect();
    let cell = |name: &str| rows[2][rows[0].iter().position(|it| *it == name).unwrap()];
    assert_eq!(["series", "y_name", "group"].map(cell), ["its drivers", "group_speed", "0.5"]);
}

#[test]
fn a_road_on_which_no_two_cars_move_has_no_verdict() {
    for road in ["density=0", "trucks=1", "vehicles=1", "density=1"] {
        assert_eq!(Payoff::of(&charts_of(&format!("length=10&{road}&{WEAVERS}"), 3)), None, "{road}");
    }
}

#[test]
fn drivers_who_are_fast_because_others_wait_outside_are_not_praised() {
    let payoff = Payoff::of(&charts_of("length=40&inflow=0.4&p=0.1&group_p=0.6", 3)).unwrap();
    assert_eq!(payoff.kind, PayoffKind::KeepsCarsOutside);
}

#[test]
fn the_verdict_follows_the_curves_and_their_errors() {
    use PayoffKind::*;
    let measured = charts_of(&format!("length=20&vehicles=10&{WEAVERS}"), 3);
    // Speeds at a tenth, a half and the end of each curve, against 100 with nobody driving so.
    let verdict = |own: [f64; 3], others: [f64; 3], error: f64| {
        let mut charts = measured.clone();
        let like = charts[0].curves[1].samples[0];
        let sample = |(x, y): (f64, f64)| Sample { x, y, error: Some(error), ..like };
        charts[0].curves[0].samples = [0.1, 0.5, 1.0].into_iter().zip(own).map(sample).collect();
        charts[0].curves[1].samples =
            [(0.0, 100.0)].into_iter().chain([0.1, 0.5, 0.8].into_iter().zip(others)).map(sample).collect();
        Payoff::of(&charts).unwrap()
    };
    let same = [100.0; 3];
    for (own, others, error, kind) in [
        ([109.0, 103.0, 97.0], [99.0, 96.0, 94.0], 0.1, PaysWhileRare),
        ([109.0, 103.0, 100.0], same, 0.1, PaysWhileRare),
        ([109.0, 103.0, 98.0], same, 1.5, HelpsItsDrivers),
        ([109.0, 108.0, 107.0], same, 0.1, HelpsItsDrivers),
        ([109.0, 108.0, 107.0], [102.0, 105.0, 97.0], 0.1, HelpsItsDriversAtOthersCost),
        ([102.0, 108.0, 115.0], [101.0, 105.0, 110.0], 0.1, HelpsAll),
        ([95.0, 101.0, 108.0], [101.0, 105.0, 110.0], 0.1, PaysWhenCommon),
        ([95.0, 97.0, 100.0], [101.0, 105.0, 110.0], 0.1, HelpsOthers),
        ([90.0, 85.0, 80.0], same, 0.1, Harms),
        (same, [100.0, 97.0, 100.0], 0.1, Harms),
        ([100.0, 95.0, 100.0], same, 0.1, Harms),
        ([100.3, 100.3, 100.3], same, 0.01, NoDifference),
        ([109.0, 103.0, 97.0], [99.0, 96.0, 94.0], 3.0, TooNoisy),
        (same, same, 3.0, TooNoisy),
    ] {
        assert_eq!(verdict(own, others, error).kind, kind, "{own:?} {others:?} ± {error}");
    }
    assert_near(verdict(same, [110.0, 98.0, 96.0], 0.1).others.change, -0.04, 1e-9);
}
