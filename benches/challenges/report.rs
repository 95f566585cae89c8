//! Runs the search for each challenge, and prints what it finds.

use twolane::scenario::Scenario;
use twolane::study::challenges::{Challenge, EFFORT, Judgement};
use twolane::study::chart::Effort;

use crate::rules::Rule;
use crate::search::{good_rules, judged, may_win};
use crate::ticks::one_tick_from;

const FINALISTS: usize = 4;
/// The search has seen none of the seeds from here on.
const FRESH_SEED: u64 = 1000;

fn print_line(label: &str, judgement: &Judgement, entry: &Scenario) {
    let Judgement { stars, mean_score, score, checks } = judgement;
    let values = checks.iter().filter(|check| check.limit.bound > 0.0 || !check.holds).map(|check| {
        let verdict = if check.holds { "" } else { " (broken)" };
        format!(", {:?} {:.2e}{verdict}", check.limit.kind, check.value.unwrap_or_default())
    });
    let [left, right] = [true, false].map(|to_left| entry.written_rule(to_left).text());
    let values: String = values.collect();
    println!("  {label}: {stars} stars, mean {mean_score:.4}, score {score:.4}{values}\n    {left} | {right}");
}

/// By short runs. One that keeps the limits beats any that does not.
fn best_tick(challenge: &Challenge) -> Option<Scenario> {
    let rated = one_tick_from(&challenge.first_entry()).into_iter().filter(|it| !challenge.bars(it)).map(|entry| {
        let judgement = judged(challenge, &entry, Effort { repeats: 2, ..EFFORT }, 1);
        (judgement.mean_score * if judgement.breaches().is_empty() { 1.0 } else { 0.5 }, entry)
    });
    rated.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, entry)| entry)
}

pub fn print(challenges: &[Challenge], tries: usize, seed: u64) {
    let lines = include_str!("ideas.txt").lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    let ideas: Vec<Rule> = lines.map(Rule::read).collect();
    for (number, challenge) in (1..).zip(challenges) {
        let judge = |challenge: &Challenge, entry: &Scenario| judged(challenge, entry, EFFORT, FRESH_SEED);
        let good: Vec<Scenario> = good_rules(challenge, &ideas, tries, seed).iter().map(Rule::entry).collect();
        println!("Challenge {number}, goals {:?}: {} good rules", challenge.goals, good.len());
        let simple = [("first rule", Some(challenge.first_entry())), ("one tick", best_tick(challenge))];
        let found = good.iter().take(FINALISTS).map(|entry| ("found", Some(entry.clone())));
        for (label, entry) in simple.into_iter().chain(found).filter_map(|(label, entry)| Some((label, entry?))) {
            print_line(label, &judge(challenge, &entry), &entry);
        }
        for (other_number, other) in (1..).zip(challenges).filter(|&(other_number, _)| other_number != number) {
            for entry in good.iter().filter(|entry| may_win(other, entry)) {
                let there = judge(other, entry);
                if there.stars == 3 {
                    let stars = judge(challenge, entry).stars;
                    print_line(&format!("with {stars} stars here, WINS {other_number}"), &there, entry);
                }
            }
        }
    }
}
