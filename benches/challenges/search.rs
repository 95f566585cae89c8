//! An evolutionary search. Most rules are dropped after one short run, and only the best are judged in full.

use std::collections::BTreeSet;

use rand::rngs::Xoshiro256PlusPlus as Random;
use rand::{RngExt, SeedableRng};
use twolane::run::Job;
use twolane::scenario::Scenario;
use twolane::study::Rounds;
use twolane::study::challenges::{Challenge, Judgement};
use twolane::study::chart::Effort;

use crate::rules::Rule;

/// Each with the share of the leaders' merit that a rule may lack and still go on.
const SCREENS: [(Effort, f64); 2] =
    [(Effort { warmup: 0, steps: 1500, repeats: 1 }, 0.015), (Effort { warmup: 0, steps: 3000, repeats: 2 }, 0.008)];
const TRIAL: Effort = Effort { warmup: 0, steps: 6000, repeats: 4 };
const PARENTS: usize = 6;
/// One alone may have been lucky in a screen, and would then bar better rules.
const LEADERS: usize = 3;
/// Of the best rule's merit.
const GOOD_WITHIN: f64 = 0.01;
/// The share of its merit that each condition costs a rule, so that idle ones do not pile up.
const PRICE_OF_A_CONDITION: f64 = 0.0002;
/// Short runs cannot tell a limit that is just kept from one that is just broken.
const LENIENCY: f64 = 0.05;

pub fn judged(challenge: &Challenge, entry: &Scenario, effort: Effort, seed: u64) -> Judgement {
    let mut trials = challenge.trials(&Scenario { seed, ..challenge.road_for(entry) }, effort);
    trials.complete(|jobs, _| jobs.iter().map(Job::run).collect());
    challenge.judge(&trials.charts()).expect("its trials are done")
}

/// The mean score, less a share for each broken limit that grows with the excess, so that the way back shows.
fn merit(judgement: &Judgement, leniency: f64) -> f64 {
    let excesses = judgement.checks.iter().filter(|check| !check.holds).map(|check| {
        let ratio = check.value.unwrap_or(f64::INFINITY) / check.limit.bound;
        (0.04 + 0.3 * ratio.ln().abs() - leniency).clamp(0.0, 0.9)
    });
    judgement.mean_score * (1.0 - excesses.sum::<f64>())
}

struct Contender {
    rule: Rule,
    screened: [f64; SCREENS.len()],
    merit: f64,
}

fn contender(challenge: &Challenge, rule: Rule, leaders: &[Contender]) -> Option<Contender> {
    let entry = rule.entry();
    let mut screened = [0.0; SCREENS.len()];
    for (round, (effort, slack)) in SCREENS.into_iter().enumerate() {
        screened[round] = merit(&judged(challenge, &entry, effort, 1 + round as u64), LENIENCY);
        let bar = leaders.iter().map(|leader| leader.screened[round]).reduce(f64::min).unwrap_or(0.0);
        if screened[round] < bar * (1.0 - slack) {
            return None;
        }
    }
    let merit = merit(&judged(challenge, &entry, TRIAL, 10), 0.0) * (1.0 - PRICE_OF_A_CONDITION * rule.size() as f64);
    Some(Contender { rule, screened, merit })
}

/// Whether a rule could earn the third star. Short runs turn most away.
pub fn may_win(challenge: &Challenge, entry: &Scenario) -> bool {
    let is_near = |(effort, slack): (Effort, f64)| {
        merit(&judged(challenge, entry, effort, 1), LENIENCY) >= challenge.goals[2] * (1.0 - slack)
    };
    !challenge.bars(entry) && [(SCREENS[0].0, 0.03), (TRIAL, 0.005)].into_iter().all(is_near)
}

/// Tries so many rules, the `ideas` first. Returns all the good ones, the best first.
pub fn good_rules(challenge: &Challenge, ideas: &[Rule], tries: usize, seed: u64) -> Vec<Rule> {
    let mut random = Random::seed_from_u64(seed);
    let mut tried = BTreeSet::new();
    let mut population: Vec<Contender> = Vec::new();
    let mut ideas = ideas.iter().cloned();
    while tried.len() < tries {
        let rule = ideas.next().unwrap_or_else(|| {
            let mut parent = || {
                let places = [(); 2].map(|()| random.random_range(0..population.len().min(PARENTS)));
                &population[places[0].min(places[1])].rule
            };
            let [one, other] = [parent(), parent()];
            let child = one.mutated(other, &mut random);
            if random.random_bool(0.3) { child.mutated(other, &mut random) } else { child }
        });
        if challenge.bars(&rule.entry()) || !tried.insert(rule.clone()) {
            continue;
        }
        let Some(found) = contender(challenge, rule, &population[..population.len().min(LEADERS)]) else { continue };
        // Rules that drive exactly alike would crowd out all others.
        let twin = population.iter().position(|it| it.screened == found.screened);
        if let Some(twin) = twin.filter(|&twin| population[twin].merit < found.merit) {
            population[twin] = found;
        } else if twin.is_none() {
            population.push(found);
        }
        population.sort_by(|a, b| b.merit.total_cmp(&a.merit));
    }
    let good = population.first().map_or(0.0, |best| best.merit * (1.0 - GOOD_WITHIN));
    population.into_iter().filter(|it| it.merit >= good).map(|it| it.rule).collect()
}
