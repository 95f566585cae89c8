//! Progressive curves, the figures and the comparison table.

use twolane::measure::metric::FLOW;
use twolane::run::Job;
use twolane::study::Study;
use twolane::study::catalogue::FIGURES;
use twolane::study::chart::{Chart, to_csv};
use twolane::study::comparison::{self, Comparison};
use twolane::study::panel::Panel;

use crate::support::*;

fn completed(panels: Vec<Panel>) -> Vec<Chart> {
    let mut study = Study::new(panels);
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
    let panels = vec![Panel::diagram(scenario("lanes=1&p=0&length=600"), &FLOW)];
    let mut study = Study::new(panels.clone());
    (0..2).for_each(|_| do_round(&mut study));
    let (draft, charts) = (study.charts().remove(0).curves.remove(0).samples, completed(panels));
    let [own, _, trucks] = &charts[0].curves[..] else { panic!("three curves") };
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
    let mut study = Study::new(vec![Panel::diagram(scenario("length=300"), &FLOW)]);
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
    (0..7).for_each(|_| do_round(&mut study));
    assert!(error_at_02(&study) < coarse / 3.0 && (0.1..0.9).contains(&study.progress()));
}

#[test]
fn every_figure_has_values_in_every_series_after_one_round() {
    assert!(FIGURES.iter().filter_map(|figure| figure.number).eq(1..=14) && FIGURES.len() == 16);
    for figure in FIGURES {
        let mut study = Study::new(figure.panels(figure.scenario("").unwrap()).unwrap());
        do_round(&mut study);
        let charts = study.charts();
        for chart in &charts {
            // In so short a run, the longest waits have not ended yet.
            let filled = chart.curves.iter().filter(|curve| !curve.samples.is_empty()).count();
            assert!(filled >= if chart.kind == "waits" { 4 } else { chart.curves.len() }, "{}", figure.name);
            assert!(chart.curves.iter().all(|curve| curve.scenario.length == 4096));
        }
        assert!(to_csv(&charts).is_ascii());
    }
}

#[test]
fn a_comparison_tells_a_difference_from_noise() {
    let compare = |first: &str, second: &str| {
        let roads = [first, second].map(|settings| scenario(&format!("length=300&trucks=0.1&{settings}")));
        Comparison::of(completed(comparison::panels(&roads)))
    };
    let clear = compare("rules=symmetric", "rules=anticipation");
    assert!(
        clear.summary.starts_with("B (anticipation) carries") && clear.summary.ends_with("than A (symmetric)."),
        "{}",
        clear.summary
    );
    let lost: Vec<f64> = clear.columns[4].curves.iter().map(|curve| curve.samples[0].y).collect();
    assert!(lost[0] > 0.25 && lost[1] < 0.2, "{lost:?}");
    assert!(compare("seed=1", "seed=100").summary.contains("within the noise"));
}

#[test]
fn on_a_short_ring_points_stand_at_the_density_that_was_run() {
    let charts = completed(vec![Panel::diagram(scenario("lanes=1&length=50&vmax=2&p=0.5"), &FLOW)]);
    let samples = &charts[0].curves[0].samples;
    assert!(samples.windows(2).all(|pair| pair[0].x < pair[1].x));
    for sample in samples {
        assert_near(sample.x * 50.0, (sample.x * 50.0).round(), 1e-9);
        assert!(sample.y <= 1.52 * sample.x, "faster than a lone car at {}", sample.x);
    }
}
