//! Follows plugs from step to step, which gives them ages and keeps their marks from flickering.

use std::collections::BTreeMap;

use super::marks::{Lifetimes, PlugEvent, PlugKind};
use crate::model::VehicleId;

/// A mark comes once its plug was seen in this many steps, and goes when it was not for as many.
const PATIENCE: u32 = 12;

#[derive(Clone, Copy)]
struct Entry {
    /// The last step in which it was seen as two trucks.
    paired: Option<u64>,
    /// An event has told of it as a plug of trucks, and none yet of its end.
    is_announced: bool,
    born: u64,
    last_seen: u64,
    sightings: u32,
    cars: u32,
}

#[derive(Clone, Default)]
pub(super) struct Register {
    /// By the front truck.
    entries: BTreeMap<VehicleId, Entry>,
    pub lifetimes: Lifetimes,
    /// Of the last step.
    pub events: Vec<PlugEvent>,
}

impl Register {
    /// Notes what is seen at the head of a platoon, whose `trucks` are given from the front.
    /// Returns the kind and age of the plug to mark there.
    pub fn note(
        &mut self,
        step: u64,
        trucks: &[VehicleId],
        seen: Option<PlugKind>,
        cars: u32,
    ) -> Option<(PlugKind, u32)> {
        // When its trucks swap the lead, a plug stays the same plug.
        let known = trucks.iter().filter_map(|truck| Some((self.entries.get(truck)?.born, *truck))).min();
        let newborn =
            seen.map(|_| Entry { paired: None, is_announced: false, born: step, last_seen: step, sightings: 0, cars });
        let mut entry = known.and_then(|(_, truck)| self.entries.remove(&truck)).or(newborn)?;
        if let Some(kind) = seen {
            let paired = if kind == PlugKind::TwoTrucks { Some(step) } else { entry.paired };
            entry = Entry { paired, last_seen: step, sightings: entry.sightings.saturating_add(1), cars, ..entry };
        }
        let is_pair = entry.paired.is_some_and(|paired| entry.last_seen - paired < PATIENCE.into());
        if entry.is_announced != (is_pair && entry.sightings >= PATIENCE) {
            entry.is_announced = !entry.is_announced;
            self.events.push(PlugEvent { has_formed: entry.is_announced, step, truck: trucks[0], cars });
        }
        if let Some(absorbed) = self.entries.insert(trucks[0], entry) {
            self.close(step, trucks[0], absorbed);
        }
        let kind = if is_pair { PlugKind::TwoTrucks } else { PlugKind::JamAlongside };
        (entry.sightings >= PATIENCE).then_some((kind, (step - entry.born) as u32))
    }

    /// Makes a known plug as old as that, if it is younger.
    pub fn backdate(&mut self, truck: VehicleId, born: u64) {
        self.entries.get_mut(&truck).into_iter().for_each(|entry| entry.born = entry.born.min(born));
    }

    pub fn is_marked(&self, truck: VehicleId) -> bool {
        self.entries.get(&truck).is_some_and(|entry| entry.sightings >= PATIENCE)
    }

    /// Ends the plugs that have not been seen for a while, or whose truck `is_gone`.
    pub fn sweep(&mut self, step: u64, is_gone: impl Fn(VehicleId) -> bool) {
        let has_ended = |(&truck, entry): (&VehicleId, &Entry)| {
            (is_gone(truck) || step - entry.last_seen >= PATIENCE.into()).then_some((truck, *entry))
        };
        for (truck, entry) in self.entries.iter().filter_map(has_ended).collect::<Vec<_>>() {
            self.entries.remove(&truck);
            self.close(step, truck, entry);
        }
    }

    fn close(&mut self, step: u64, truck: VehicleId, entry: Entry) {
        if let Some(paired) = entry.paired.filter(|_| entry.sightings >= PATIENCE) {
            let Lifetimes { ended, total, longest } = self.lifetimes;
            let life = paired - entry.born;
            self.lifetimes = Lifetimes { ended: ended + 1, total: total + life, longest: longest.max(life as u32) };
        }
        if entry.is_announced {
            self.events.push(PlugEvent { has_formed: false, step, truck, cars: entry.cars });
        }
    }

    pub fn bytes(&self) -> usize {
        // A tree's nodes are at least half full, and the first has room for eleven.
        let slots = if self.entries.is_empty() { 0 } else { 2 * self.entries.len() + 11 };
        slots * size_of::<(VehicleId, Entry)>() + self.events.capacity() * size_of::<PlugEvent>()
    }
}
