//! Searches for the best rule of each challenge, from which its goals are set. It also tells what one tick box
//! reaches, and whether a good rule wins two challenges.
//!
//! `cargo bench --bench challenges -- [TRIES] [SEED]`

mod report;
mod rules;
mod search;
mod ticks;

use twolane::study::challenges::CHALLENGES;

fn main() {
    // Cargo adds a flag of its own.
    let mut numbers = std::env::args().skip(1).filter(|it| !it.starts_with("--"));
    let mut next = |default: u64| numbers.next().map_or(default, |it| it.parse().expect("TRIES and SEED are numbers"));
    let tries = next(1000);
    let seed = next(1);
    report::print(CHALLENGES, tries as usize, seed);
}
