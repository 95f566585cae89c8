//! A known answer, by which the page finds out whether a browser runs the engine rightly.

use crate::model::Road;
use crate::scenario::{Rules, Scenario};

/// What the native build gives. A test holds it to that.
pub const KNOWN_ANSWER: u32 = 927_058_754;
const ROAD: &str = "length=200&density=0.2&p=0.2&p0=0.4&trucks=0.2&closure=0:50-55&limit=2:120-140&seed=5";
const STEPS: u32 = 40;

/// A checksum of where every rule set leaves the vehicles of one road.
pub fn answer() -> u32 {
    let scenario = Scenario::default().with(ROAD).expect("the road is valid");
    let mut sum = 0u32;
    for &rules in Rules::ALL {
        let mut road = Road::new(Scenario { rules, ..scenario.clone() });
        (0..STEPS).for_each(|_| road.step());
        for part in road.vehicles().flat_map(|it| [it.id.0, it.lane as u32, it.cell, it.speed]) {
            sum = sum.wrapping_mul(31).wrapping_add(part);
        }
    }
    sum
}
