//! The rules that one click in the editor makes of a challenge's first rule.

use twolane::scenario::Scenario;
use twolane::scenario::written::{Node, Op};

/// What the editor offers to add.
const OFFERS: [&str; 11] = [
    "gap < hope",
    "gap_other > gap",
    "gap_other >= v",
    "gap_other >= hope",
    "gap_back >= vmax",
    "gap_back >= v_back",
    "not truck",
    "truck",
    "truck_ahead",
    "v_other > v_same",
    "chance(0.5)",
];

/// With one condition switched off, at any depth.
fn thinned(node: &Node) -> Vec<Node> {
    let mut found = Vec::new();
    for (place, part) in node.parts.iter().enumerate() {
        if matches!(node.op, Op::All | Op::Any) {
            let mut copy = node.clone();
            copy.parts.remove(place);
            found.push(copy);
        }
        for thinner in thinned(part) {
            let mut copy = node.clone();
            copy.parts[place] = thinner;
            found.push(copy);
        }
    }
    found
}

pub fn one_tick_from(first: &Scenario) -> Vec<Scenario> {
    let sides = [("to_left", &first.to_left), ("to_right", &first.to_right)];
    let mut found = Vec::new();
    for (key, rule) in sides.into_iter().filter_map(|(key, rule)| Some((key, rule.as_ref()?))) {
        let fewer = thinned(rule.tree()).into_iter().map(|tree| tree.to_string());
        let more = OFFERS.map(|offer| format!("{} and {offer}", rule.text()));
        let changed = |text: String| first.overridden([(key, &*text)].into_iter()).expect("a tick leaves a rule");
        found.extend(fewer.chain(more).map(changed));
    }
    found
}
