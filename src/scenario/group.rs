//! How each kind of driver changes lane and moves. Only the members of a group can differ from the road.

use super::written::WrittenRule;
use super::{DriverKind, InputError, Motion, Problem, Rules, Scenario};

impl Scenario {
    #[inline]
    pub fn has_group(&self) -> bool {
        self.group > 0.0
    }

    /// Of a ring with so many cars.
    pub fn member_count(&self, cars: usize) -> usize {
        (self.group * cars as f64).round() as usize
    }

    /// A written rule for the members is in force unless they are given a rule set.
    pub fn rules_of(&self, kind: DriverKind) -> Rules {
        let is_written = self.group_to_left.is_some() || self.group_to_right.is_some();
        self.group_rules.or(is_written.then_some(Rules::Custom)).filter(|_| kind.is_member()).unwrap_or(self.rules)
    }

    /// What a kind follows under `Rules::Custom`.
    pub fn written_rule_of(&self, kind: DriverKind, to_left: bool) -> &WrittenRule {
        let own = self.group_to_right.as_ref().filter(|_| !to_left).or(self.group_to_left.as_ref());
        own.filter(|_| kind.is_member()).unwrap_or_else(|| self.written_rule(to_left))
    }

    pub fn motion_of(&self, kind: DriverKind) -> Motion {
        let own = self.group_rules.and_then(Rules::motion).or(self.group_motion.map(Motion::from));
        own.filter(|_| kind.is_member()).unwrap_or_else(|| self.motion_in_force())
    }

    /// Whether the members decide on lane changes by another rule than the rest.
    pub fn group_has_own_rule(&self) -> bool {
        let rules = self.rules_of(DriverKind::Member);
        let is_written = rules == Rules::Custom && (self.group_to_left.is_some() || self.group_to_right.is_some());
        self.has_group() && (rules != self.rules || is_written)
    }

    /// The chance that a kind dawdles while it moves, and while it stands.
    pub fn dawdling_of(&self, kind: DriverKind) -> [f64; 2] {
        self.group_p.filter(|_| kind.is_member()).map_or([self.p, self.standing_p()], |p| [p; 2])
    }

    /// The same road with everybody driving alike.
    pub fn without_group(&self) -> Self {
        Self {
            group: 0.0,
            group_p: None,
            group_vmax: None,
            group_rules: None,
            group_to_left: None,
            group_to_right: None,
            group_motion: None,
            ..self.clone()
        }
    }

    /// A leader's least move is the same under both motions that go all at once, so only those two mix safely.
    pub(super) fn check_group(&self) -> Result<(), InputError> {
        let [road, group] = [DriverKind::Car, DriverKind::Member].map(|kind| self.motion_of(kind));
        let mixes = |motion: Motion| matches!(motion, Motion::Parallel | Motion::Anticipating);
        if !self.has_group() || road == group || (mixes(road) && mixes(group)) {
            return Ok(());
        }
        let group = self.group_rules.unwrap_or(Rules::Custom);
        Err(Problem::MotionsDoNotMix { road: self.rules, group }.into())
    }
}
