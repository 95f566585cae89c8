//! Progressive curves, the figures and the comparison table.

use twolane::measure::metric::Metric;
use twolane::run::Job;
use twolane::study::chart::Chart;
use twolane::study::comparison::{self, Verdict};
use twolane::study::panel::Panel;
use twolane::study::{Rounds, Study};

use crate::support::*;

fn completed(panels: Vec<Panel>) -> Vec<Chart> {
    let mut study = Study::brisk(panels);
    study.complete(|jobs, _| jobs.iter().map(Job::run).collect());
    assert_eq!(study.progress(), 1.0);
    study.charts()
}

fn do_round(study: &mut Study) {
    for (position, job) in study.next_round().iter().enumerate().rev() {
        study.record(position, job.run());
    }
}

#[test]
fn a_diagram_refines_where_it_bends_and_settles_on_the_exact_curve() {
    let panels = vec![Panel::diagram(&scenario("lanes=1&p=0&length=600"), Metric::Flow)];
    let mut study = Study::brisk(panels.clone());
    (0..2).for_each(|_| do_round(&mut study));
    let (draft, charts) = (study.charts().remove(0).curves.remove(0).samples, completed(panels));
    let [own, trucks] = &charts[0].curves[..] else { panic!("a road of cars needs no curve without trucks") };
    for (curve, top) in [(own, 5.0), (trucks, 3.0)] {
        for sample in &curve.samples {
            assert_near(sample.y, (top * sample.x).min(1.0 - sample.x), 1e-9);
            assert!(sample.settled);
        }
        let added: Vec<f64> =
            curve.samples.iter().map(|it| it.x).filter(|x| !draft.iter().any(|it| it.x == *x)).collect();
        assert!(
            added.len() == 6 && added.iter().filter(|x| (*x - 1.0 / (top + 1.0)).abs() < 0.05).count() >= 4,
            "{added:?}"
        );
    }
}

#[test]
fn drafts_are_unsettled_and_their_errors_shrink() {
    let mut study = Study::brisk(vec![Panel::diagram(&scenario("length=300"), Metric::Flow)]);
    let error_at_02 =
        |study: &Study| study.charts()[0].curves[0].samples.iter().find(|it| it.x == 0.2).unwrap().error.unwrap();
    do_round(&mut study);
    let coarse = error_at_02(&study);
    assert!(
        study.charts()[0]
            .curves
            .iter()
            .all(|curve| curve.samples.len() == 9 && curve.samples.iter().all(|it| !it.settled))
    );
    (0..5).for_each(|_| do_round(&mut study));
    assert!(error_at_02(&study) < coarse / 3.0 && (0.1..0.9).contains(&study.progress()));
}

#[test]
fn a_brisk_diagram_has_the_points_of_a_patient_one_and_agrees_with_them() {
    let panels = vec![Panel::diagram(&scenario("length=200&p=0.25&trucks=0.1"), Metric::Flow)];
    let mut patient = Study::new(panels.clone());
    patient.complete(|jobs, _| jobs.iter().map(Job::run).collect());
    let mut squares = Vec::new();
    for (brisk, patient) in completed(panels)[0].curves.iter().zip(&patient.charts()[0].curves) {
        assert_eq!(brisk.samples.len(), patient.samples.len());
        for (own, other) in brisk.samples.iter().flat_map(|own| patient.samples.iter().map(move |other| (own, other))) {
            let noise = own.error.unwrap().hypot(other.error.unwrap());
            squares.extend((own.x == other.x && noise > 0.0).then(|| ((own.y - other.y) / noise).powi(2)));
        }
    }
    let mean_square = squares.iter().sum::<f64>() / squares.len() as f64;
    assert!(squares.len() > 70 && mean_square < 1.5, "{} {mean_square}", squares.len());
}

fn compare(shared: &str, roads: [&str; 2]) -> (Verdict, Vec<Chart>) {
    let columns = completed(comparison::panels(&roads.map(|own| scenario(&format!("{shared}&{own}")))));
    (Verdict::of(&columns).unwrap(), columns)
}

#[test]
fn a_comparison_tells_a_difference_from_noise() {
    let (clear, _) = compare("length=200&trucks=0.1", ["rules=symmetric", "rules=anticipation"]);
    let loss = clear.speed_loss.unwrap();
    assert!(clear.flow.is_clear && loss.is_clear && loss.high > 0.25 && loss.low < 0.2, "{clear:?}");
    assert_eq!((clear.flow.highest, loss.highest), (1, 0));
    assert!(!compare("length=200&trucks=0.1", ["seed=1", "seed=100"]).0.flow.is_clear);
}

#[test]
fn a_road_can_carry_the_most_and_lose_the_most() {
    let (verdict, _) = compare("length=100&trucks=0.1&density=0.3&p=0.15", ["rules=symmetric", "rules=sequential"]);
    let loss = verdict.speed_loss.unwrap();
    assert!(verdict.flow.is_clear && loss.is_clear && (verdict.flow.highest, loss.highest) == (1, 1), "{verdict:?}");
}

#[test]
fn compared_roads_are_run_at_their_own_length() {
    let (_, columns) = compare("density=0.0005", ["length=4096", "length=100000"]);
    assert_eq!(columns[0].curves.iter().map(|curve| curve.scenario.length).collect::<Vec<_>>(), [4096, 100_000]);
}

#[test]
fn on_a_short_ring_points_stand_at_the_density_that_was_run() {
    let charts = completed(vec![Panel::diagram(&scenario("lanes=1&length=50&vmax=2&p=0.5"), Metric::Flow)]);
    let samples = &charts[0].curves[0].samples;
    assert!(samples.windows(2).all(|pair| pair[0].x < pair[1].x));
    for sample in samples {
        assert_near(sample.x * 50.0, (sample.x * 50.0).round(), 1e-9);
        assert!(sample.y <= 1.52 * sample.x, "faster than a lone car at {}", sample.x);
    }
}
