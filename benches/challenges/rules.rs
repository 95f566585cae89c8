//! The rules that the search moves among, and the small changes by which it moves.

use rand::RngExt;
use rand::rngs::Xoshiro256PlusPlus as Random;
use twolane::scenario::Scenario;

/// `#` stands for a number within the range, and `+#` for one that is added or taken off.
const CONDITIONS: &[(&str, i32, i32)] = &[
    ("not truck", 0, 0),
    ("truck", 0, 0),
    ("truck_ahead", 0, 0),
    ("not truck_ahead", 0, 0),
    ("gap < hope+#", -3, 12),
    ("gap < #", 1, 40),
    ("gap >= #", 1, 20),
    ("gap_other > gap+#", -6, 12),
    ("gap_other > 2 * gap+#", -4, 6),
    ("gap_other + v_other > gap + v_same+#", -4, 8),
    ("gap_other + 3 * v_other > gap + 3 * v_same+#", -8, 12),
    ("gap_other >= v+#", -3, 12),
    ("gap_other >= hope+#", -2, 8),
    ("gap_other >= #", 1, 40),
    ("gap_back >= v_back+#", -4, 4),
    ("gap_back >= 2 * v_back - v+#", -3, 4),
    ("gap_back >= #", 1, 16),
    ("gap_back < #", 1, 20),
    ("v_other > v_same+#", -3, 2),
    ("v_other >= v+#", -2, 2),
    ("v_other >= #", 1, 5),
    ("v_same < #", 1, 5),
    ("v_back <= v+#", -2, 2),
    ("v < #", 1, 5),
    ("v >= #", 1, 5),
    ("lane == #", 0, 2),
    ("lane != #", 0, 2),
    ("chance(0.#)", 1, 9),
];
const MOST_CLAUSES: usize = 3;
const MOST_CONDITIONS: usize = 5;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Condition {
    form: usize,
    number: i32,
}

/// All its conditions must hold.
type Clause = Vec<Condition>;

/// To the left and to the right. A driver moves if any clause of that side holds.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rule([Vec<Clause>; 2]);

impl Condition {
    fn all() -> impl Iterator<Item = Self> {
        let of_form = |form: usize| (CONDITIONS[form].1..=CONDITIONS[form].2).map(move |number| Self { form, number });
        (0..CONDITIONS.len()).flat_map(of_form)
    }

    /// Small numbers are the likelier ones.
    fn random(random: &mut Random) -> Self {
        let form = random.random_range(0..CONDITIONS.len());
        let (_, least, most) = CONDITIONS[form];
        let numbers = [(); 2].map(|()| random.random_range(least..=most));
        Self { form, number: numbers.into_iter().min_by_key(|number| number.abs()).unwrap_or(least) }
    }

    fn stepped(self, by: i32) -> Self {
        let (_, least, most) = CONDITIONS[self.form];
        Self { number: (self.number + by * (1 + self.number.abs() / 8)).clamp(least, most), ..self }
    }

    fn text(self) -> String {
        let added = match self.number {
            0 => String::new(),
            ..0 => format!(" - {}", -self.number),
            _ => format!(" + {}", self.number),
        };
        CONDITIONS[self.form].0.replace("+#", &added).replace('#', &self.number.to_string())
    }
}

impl Rule {
    /// From `LEFT | RIGHT`, or one text for both, without brackets.
    pub fn read(text: &str) -> Self {
        let condition = |text: &str| {
            Condition::all().find(|it| it.text() == text.trim()).unwrap_or_else(|| panic!("{text} is no condition"))
        };
        let side = |text: &str| -> Vec<Clause> {
            let clauses = text.split(" or ").filter(|clause| clause.trim() != "false");
            clauses.map(|clause| clause.split(" and ").map(condition).collect()).collect()
        };
        let (left, right) = text.split_once('|').unwrap_or((text, text));
        Self([side(left), side(right)])
    }

    pub fn texts(&self) -> [String; 2] {
        let clause_text = |clause: &Clause| clause.iter().map(|it| it.text()).collect::<Vec<_>>().join(" and ");
        self.0.each_ref().map(|side| match side.is_empty() {
            true => "false".into(),
            false => side.iter().map(clause_text).collect::<Vec<_>>().join(" or "),
        })
    }

    pub fn entry(&self) -> Scenario {
        let [left, right] = self.texts();
        let texts = [("to_left", &*left), ("to_right", &*right)];
        Scenario::default().overridden(texts.into_iter()).expect("its conditions are valid")
    }

    pub fn size(&self) -> usize {
        self.0.iter().flatten().map(Vec::len).sum()
    }

    /// With one change, which may be a part taken from `other`.
    pub fn mutated(&self, other: &Self, random: &mut Random) -> Self {
        let mut sides = self.0.clone();
        let side = random.random_range(0..2);
        let clauses = &mut sides[side];
        if clauses.is_empty() {
            clauses.push(vec![Condition::random(random)]);
        }
        let at = random.random_range(0..clauses.len());
        let place = random.random_range(0..clauses[at].len());
        match random.random_range(0..20) {
            0..7 => clauses[at][place] = clauses[at][place].stepped([-2, -1, -1, 1, 1, 2][random.random_range(0..6)]),
            7..10 => clauses[at][place] = Condition::random(random),
            10..13 => clauses[at].push(Condition::random(random)),
            13..15 => _ = clauses[at].remove(place),
            15..17 => {
                let mut variant = clauses[at].clone();
                variant[place] = Condition::random(random);
                clauses.push(variant);
            }
            17 => _ = clauses.remove(at),
            18 => clauses.extend(other.0[side].get(at).or(other.0[side].first()).cloned()),
            _ => *clauses = other.0[random.random_range(0..2)].clone(),
        }
        // The change is tried on both sides at once too, or a symmetric rule could never stay so.
        if self.0[0] == self.0[1] && random.random_bool(0.5) {
            sides[1 - side] = sides[side].clone();
        }
        Self(sides.map(tidied))
    }
}

/// In one order, so that a rule is not tried twice.
fn tidied(mut clauses: Vec<Clause>) -> Vec<Clause> {
    for clause in &mut clauses {
        clause.sort();
        clause.dedup();
    }
    clauses.retain(|clause| (1..=MOST_CONDITIONS).contains(&clause.len()));
    clauses.sort();
    clauses.dedup();
    clauses.truncate(MOST_CLAUSES);
    clauses
}
