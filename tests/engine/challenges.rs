//! The challenges: what earns each star, what wins only one of them, and the cheats that earn none.

use twolane::scenario::Scenario;
use twolane::scenario::link::Link;
use twolane::scenario::written::Word;
use twolane::study::Rounds;
use twolane::study::challenges::{CHALLENGES, Challenge, EFFORT, Judgement, LimitKind};
use twolane::study::chart::Effort;

use crate::support::*;

/// Rules are `LEFT | RIGHT`, or one for both.
struct Solutions {
    /// The best that one click makes of the first rule, as the search found it.
    one_tick: &'static str,
    /// For one, two and three stars.
    ladder: [&'static str; 3],
}

const SOLUTIONS: [Solutions; 7] = [
    Solutions {
        one_tick: "gap < hope and gap_other > gap",
        ladder: [
            "gap < hope and gap_other > gap",
            "not truck and gap_other > gap and gap_back >= v_back \
             | (truck or gap_other > gap) and gap_back >= v_back",
            "not truck and gap_other > gap and gap_back >= 2 and v >= 3 \
             | truck or gap < hope - 1 and gap_other >= gap or gap_other > gap + 2 and gap_back > v_back",
        ],
    },
    Solutions {
        one_tick: "gap < hope and gap_other > gap and gap_back >= vmax and truck_ahead \
             | (gap_other > gap or gap_other >= hope) and gap_back >= vmax",
        ladder: [
            "gap < 3 and gap_other > gap and gap_back >= vmax | gap_other >= v and gap_back >= v_back",
            "not truck and gap < 3 and gap_other > gap and gap_back >= v_back \
             | gap_other >= v and gap_back >= v_back",
            "not truck and gap < 4 and gap_other > gap and gap_back >= v_back - 1 and v >= 3 \
             | gap_other >= hope - 1 and gap_back >= v_back",
        ],
    },
    Solutions {
        one_tick: "gap < hope and gap_other > gap",
        ladder: [
            "gap < hope and gap_other > gap",
            "gap_other > gap and gap_back >= v_back",
            "gap_other > gap + 1 and gap_back > 2 * v_back - v \
             | gap < 20 and gap_other > gap - 2 and v < 4 or gap_other > hope and gap_back >= v_back - 1 and v < \
             3",
        ],
    },
    Solutions {
        one_tick: "gap_other > gap and gap_back >= vmax",
        ladder: [
            "gap_other > gap and gap_back >= vmax",
            "gap_other > gap and gap_back >= 4",
            "(gap_other > gap + 1 or gap_other >= 4) and gap_back >= 4",
        ],
    },
    Solutions {
        one_tick: "gap < hope and gap_other > gap and gap_back >= vmax and truck_ahead \
             | (gap_other > gap or gap_other >= hope) and gap_back >= vmax",
        ladder: [
            "not truck and gap < hope and gap_other > gap + 10 and gap_back >= vmax \
             | (truck or gap < hope and gap_other > gap + 10) and gap_back >= vmax",
            "not truck and gap < hope and gap_other > gap + 4 and gap_back >= vmax and v >= 3 \
             | (truck or v < 3 and gap_other > gap) and gap_back >= vmax",
            "not truck and gap_other + v_other > gap + v_same + 3 and gap_other >= v and gap_back >= vmax and v \
             >= 3 \
             | truck or gap < hope - 1 and gap_back >= vmax and v_other >= v - 2",
        ],
    },
    Solutions {
        one_tick: "gap < hope and gap_other > gap and gap_back >= vmax and not truck",
        ladder: [
            "gap < hope and gap_other > gap and gap_back >= v_back",
            "not truck and gap < hope and gap_other > gap and gap_back >= v_back \
             | (truck or gap < hope and gap_other > gap) and gap_back >= v_back",
            "not truck and gap_other >= gap and gap_back >= v_back \
             | (truck or gap < hope and gap_other > gap + 2) and gap_back > v_back",
        ],
    },
    Solutions {
        one_tick: "gap_other > gap and gap_back >= vmax",
        ladder: [
            "gap_other > gap and gap_back >= v_back",
            "gap_other > gap and (gap_back >= v_back or truck_ahead and v >= 2)",
            "gap < 7 and gap_other > gap and gap_back >= v_back - 1 \
             | gap < 13 and gap_other >= gap and gap_other + 3 * v_other > gap + 3 * v_same - 8 and gap_back >= \
             v_back - 1",
        ],
    },
];
const SHORT: Effort = Effort { warmup: 0, steps: 2000, repeats: 2 };

fn entry(rule: &str) -> Scenario {
    let (left, right) = rule.split_once('|').unwrap_or((rule, ""));
    scenario(&format!("to_left={left}&to_right={right}"))
}

fn judged(challenge: &Challenge, entry: &Scenario, effort: Effort, seed: u64) -> Judgement {
    let mut trials = challenge.trials(&challenge.road_for(&Scenario { seed, ..entry.clone() }), effort);
    assert_eq!(challenge.judge(&trials.charts()), None);
    trials.complete(|jobs, _| jobs.iter().map(twolane::run::Job::run).collect());
    challenge.judge(&trials.charts()).unwrap()
}

fn is_long() -> bool {
    std::env::var_os("LONG").is_some()
}

/// Two runs settle it for an entry that is barred, or well short of the goal.
fn earns(stars: usize, challenge: &Challenge, entry: &Scenario) -> bool {
    let is_near = || {
        let rough = judged(challenge, entry, Effort { repeats: 2, ..EFFORT }, 1);
        rough.mean_score >= 0.99 * challenge.goals[stars - 1]
    };
    !challenge.bars(entry) && (is_long() || is_near()) && judged(challenge, entry, EFFORT, 1).stars >= stars
}

#[test]
fn each_star_goes_to_the_rule_that_deserves_it() {
    let mut misses = Vec::new();
    for (challenge, solutions) in CHALLENGES.iter().zip(&SOLUTIONS) {
        for (stars, rule) in (1..).zip(solutions.ladder) {
            for draw in 0..if is_long() { 20 } else { 1 } {
                let judgement = judged(challenge, &entry(rule), EFFORT, 20_000 + 100 * draw);
                println!("{:?} {stars}: {:.4} {:?}", challenge.name, judgement.score, judgement.breaches());
                misses.extend((judgement.stars != stars).then_some((challenge.name, stars, judgement.stars)));
            }
        }
    }
    assert_eq!((misses, CHALLENGES.len()), (vec![], SOLUTIONS.len()));
}

#[test]
fn the_first_rule_earns_no_star_and_one_tick_box_never_wins() {
    for (challenge, solutions) in CHALLENGES.iter().zip(&SOLUTIONS) {
        assert!(!challenge.bars(&challenge.first_entry()), "{:?}", challenge.name);
        assert!(!earns(1, challenge, &challenge.first_entry()), "{:?}", challenge.name);
        assert!(!earns(3, challenge, &entry(solutions.one_tick)), "{:?}", challenge.name);
    }
}

#[test]
fn no_winner_wins_another_challenge() {
    // The search found this one to win both the first challenge and the ramp, until the ramp limited cut-ins.
    let all_rounder = "not truck and gap_other > gap and gap_back >= 3 | truck or gap < hope - 1 and gap_other >= gap \
        or gap_other >= gap and gap_back > v_back and gap_back < 6";
    assert!(!earns(3, Challenge::named("on-ramp").unwrap(), &entry(all_rounder)));
    for (own, solutions) in CHALLENGES.iter().zip(&SOLUTIONS) {
        for other in CHALLENGES.iter().filter(|other| other.name != own.name) {
            assert!(!earns(3, other, &entry(solutions.ladder[2])), "{:?} wins {:?}", own.name, other.name);
        }
    }
}

#[test]
fn nothing_that_tells_a_car_from_a_truck_is_one_rule_for_all() {
    let challenge = Challenge::named("same-for-all").unwrap();
    let by_speed = ["hope > 3", "v > 3", "v == hope", "gap < hope", "min(9, 2 * v) > 7", "v_same > 3", "v_back > 3"];
    for tell in by_speed.into_iter().chain(["v_other == 3", "not truck", "truck_ahead"]) {
        assert!(challenge.bars(&entry(&format!("{tell} | gap_other > gap"))), "{tell}");
        assert!(challenge.bars(&entry(&format!("gap_other > gap | {tell}"))), "{tell}");
    }
    // A new word must be sorted into one of the two.
    let allowed: Vec<&str> = (Word::ALL.iter().take_while(|&&word| word != Word::True))
        .filter(|word| ![LimitKind::Blind, LimitKind::Clock].iter().any(|kind| kind.barred_words().contains(word)))
        .map(|word| word.name())
        .collect();
    assert_eq!(allowed, ["gap", "gap_other", "gap_back", "vmax", "lane"]);
    let judgement = judged(challenge, &entry("hope > 3 and gap_other > gap and gap_back >= vmax"), SHORT, 1);
    assert_eq!((judgement.stars, &judgement.checks[0].words), (0, &vec![Word::Hope]));
}

#[test]
fn no_challenge_lets_a_rule_read_the_clock() {
    for challenge in CHALLENGES {
        for rule in ["step < 4000 and gap < 3", "false | even_step", "gap < min(3, 4000 - step)"] {
            let judgement = judged(challenge, &entry(rule), Effort { steps: 600, ..SHORT }, 1);
            assert!(judgement.breaches().contains(&LimitKind::Clock) && judgement.stars == 0, "{rule}");
        }
    }
}

#[test]
fn a_wild_start_counts_even_where_the_whole_run_averages_it_away() {
    // Trucks cut in once each, at speed, and then nobody ever changes lane again.
    let sorts_and_freezes = entry("false | truck and v == 3 and gap_back < v_back - 1");
    let judgement = judged(Challenge::named("calm").unwrap(), &sorts_and_freezes, EFFORT, 1);
    assert_eq!((judgement.breaches(), judgement.checks[0].is_of_opening), (vec![LimitKind::CutIns], true));
}

#[test]
fn a_broken_limit_costs_all_stars() {
    use LimitKind::*;
    let eager = "gap_other > gap and gap_back >= v_back";
    let keeps_trucks_right = format!("not truck and {eager} | {eager}");
    for (name, rule, breaches) in [
        ("no-cut-ins", "gap < hope and gap_other > gap", vec![CutIns, LeftShare]),
        ("calm", eager, vec![LaneChanges]),
        ("road-works", &keeps_trucks_right, vec![TruckSpeed, Stranded]),
        ("on-ramp", "false | gap_back >= vmax", vec![Waiting]),
        ("one-in-ten", "gap_other > gap", vec![OthersLoss]),
    ] {
        let judgement = judged(Challenge::named(name).unwrap(), &entry(rule), Effort { repeats: 3, ..EFFORT }, 1);
        assert_eq!((judgement.stars, judgement.breaches()), (0, breaches), "{name}");
    }
}

#[test]
fn only_the_rule_of_an_entry_counts() {
    let bare = entry("gap < 2 | false");
    for challenge in CHALLENGES {
        let padded = bare.with("motion=sequential&trucks=0&group=0.5&group_to_left=true&group_p=0").unwrap();
        assert_eq!(challenge.road_for(&padded), challenge.road_for(&bare));
    }
    let tenth = Challenge::named("one-in-ten").unwrap().road_for(&bare);
    assert_eq!((tenth.group, tenth.group_to_left, tenth.to_left), (0.1, bare.to_left, None));
}

#[test]
fn links_keep_their_numbers_and_an_older_release_refuses_what_it_would_misread() {
    let link = |text: &str| Link::parse(&format!("view=rules&challenge={text}"), Scenario::default());
    let names = ["beat-symmetric", "no-cut-ins", "road-works", "same-for-all", "calm", "on-ramp", "one-in-ten"];
    for (number, name) in (1..).zip(names) {
        for link in [link(name).unwrap(), link(&number.to_string()).unwrap()] {
            assert_eq!(Challenge::on_show(&link).unwrap().unwrap().name, CHALLENGES[number - 1].name);
            assert_eq!(link.version(), if number <= 5 { 2 } else { 3 });
        }
    }
    assert!(link("calm&beat=3951").unwrap().to_string().starts_with("v=3&"));
    assert!(["0", "0.4", "150001", "high"].iter().all(|score| link(&format!("calm&beat={score}")).is_err()));
}
