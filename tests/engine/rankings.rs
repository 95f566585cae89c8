//! The ranking of rule sets, and the map of the loss.

use twolane::measure::Probe;
use twolane::measure::metric::Metric;
use twolane::run::Job;
use twolane::scenario::Rules;
use twolane::study::Rounds;
use twolane::study::loss_map::loss_map;
use twolane::study::ranking::{RankGroup, ranking, standings};

use crate::support::*;

#[test]
fn the_ranking_groups_what_it_cannot_tell_apart() {
    let road = scenario("length=300&p=0.25&trucks=0.1&to_left=gap < hope and gap_other > gap and gap_back >= vmax");
    let mut study = ranking(&road, &[Rules::Symmetric, Rules::Sequential, Rules::Custom, Rules::Anticipation]);
    study.complete(|jobs, _| jobs.iter().map(Job::run).collect());
    let groups = |column: usize| standings(&study.charts()[column]).groups.into_iter().map(|it| it.members);
    assert_eq!(groups(0).collect::<Vec<_>>(), [vec![1], vec![3], vec![0, 2]], "speed");
    assert_eq!(groups(3).collect::<Vec<_>>(), [vec![0, 2, 3], vec![1]], "cut-ins");
    assert_eq!(study.progress(), 1.0);
}

#[test]
fn a_few_runs_without_trucks_give_the_loss_that_pairs_of_runs_do() {
    // Behind plugs the road with trucks has all the noise, and in a jam only half of it.
    for (settings, twins) in [("length=200&p=0.15&trucks=0.1", 1..=2), ("length=100&density=0.4&trucks=0.1", 8..=12)] {
        let mut study = ranking(&scenario(settings), &[Rules::Symmetric]);
        let mut done: Vec<Job> = Vec::new();
        study.complete(|jobs, _| jobs.iter().inspect(|&job| done.push(job.clone())).map(Job::run).collect());
        assert!(twins.contains(&done.iter().filter(|job| job.scenario.trucks == 0.0).count()), "{settings}");
        let sample = study.charts()[1].curves[0].samples[0];
        let paired = Job { warmup: sample.effort.warmup, ..job(settings, &[Probe::Loss]) };
        let paired = repeated(&paired, 12).0.estimate(Metric::SpeedLoss).unwrap();
        assert_near(sample.y, paired.mean, paired.error.unwrap());
        assert_near(sample.error.unwrap() / paired.error.unwrap(), 1.0, 0.3);
    }
}

#[test]
fn too_noisy_to_tell_is_not_a_tie() {
    let mut study = ranking(&scenario("length=20"), &Rules::ALL[..4]);
    run_round(&mut study);
    let standings_of = |speeds: [(f64, f64); 4]| {
        let mut column = study.charts().remove(0);
        for (curve, (speed, error)) in column.curves.iter_mut().zip(speeds) {
            curve.samples[0].y = speed;
            curve.samples[0].error = Some(error);
        }
        standings(&column)
    };
    let group = |members: &[usize], is_tie: bool| RankGroup { members: members.to_vec(), is_tie };
    let found = standings_of([(117.0, 5.0), (130.0, 0.2), (129.7, 0.2), (125.0, 0.2)]);
    assert_eq!((found.groups, found.undecided), (vec![group(&[1, 2], true), group(&[3, 0], false)], vec![0]));
    let found = standings_of([(117.0, 5.0), (130.0, 0.2), (90.0, 0.2), (80.0, 0.2)]);
    assert_eq!((&found.groups[0], found.undecided), (&group(&[1, 0], false), vec![0]));
}

#[test]
fn the_first_ranking_has_errors_and_leaves_out_what_is_not_defined() {
    let mut study = ranking(&scenario("length=1000&lanes=3&trucks=0.1"), Rules::ALL);
    run_round(&mut study);
    let curves = &study.charts()[0].curves;
    assert_eq!(curves.len(), Rules::ALL.len() - 1);
    assert!(curves.iter().all(|curve| curve.samples[0].error.is_some() && !curve.samples[0].settled));
}

#[test]
fn the_map_fills_in_from_coarse_to_fine_with_the_loss_of_each_road() {
    let mut study = loss_map(&scenario("length=200&p=0.25&single_truck=1"));
    let filled = [(); 3].map(|()| {
        run_round(&mut study);
        study.charts()[0].curves.iter().map(|curve| curve.samples.len()).sum::<usize>()
    });
    assert_eq!(filled, [4 * 3, 7 * 5, 13 * 9]);
    let sample = &study.charts()[0].curves[4].samples[4];
    let alone = job("length=200&p=0.25&density=0.1&trucks=0.1", &[Probe::Loss]);
    let alone = Job { warmup: sample.effort.warmup, steps: sample.effort.steps, ..alone };
    assert_eq!(sample.y, repeated(&alone, 1).get("speed_loss"));
}
