//! Follows plugs from step to step, which gives them ages and keeps their marks from flickering.

use std::collections::BTreeMap;

use super::marks::{Lifetimes, PlugEvent, PlugKind};
use crate::model::{RoadState, Tracked, VehicleId};

/// A mark comes once its plug was seen in this many steps, and goes when it was not for as many.
const PATIENCE: u32 = 12;

#[derive(Clone, Copy)]
struct Entry {
    front: Tracked,
    /// The last step in which it was seen as two trucks.
    paired: Option<u64>,
    /// An event has told of it as a plug of trucks, and none yet of its end.
    is_announced: bool,
    born: u64,
    last_seen: u64,
    /// In steps.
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
        road: &RoadState,
        interval: u8,
        trucks: &[VehicleId],
        seen: Option<PlugKind>,
        cars: u32,
    ) -> Option<(PlugKind, u32)> {
        let step = road.step;
        let front = road.roster().track(trucks[0]);
        // When its trucks swap the lead, a plug stays the same plug.
        let known = trucks.iter().filter_map(|truck| Some((self.entries.get(truck)?.born, *truck))).min();
        let newborn = seen.map(|_| Entry {
            front,
            paired: None,
            is_announced: false,
            born: step,
            last_seen: step,
            sightings: 0,
            cars,
        });
        let mut entry = known.and_then(|(_, truck)| self.entries.remove(&truck)).or(newborn)?;
        if let Some(kind) = seen {
            let paired = if kind == PlugKind::TwoTrucks { Some(step) } else { entry.paired };
            entry = Entry {
                paired,
                last_seen: step,
                sightings: entry.sightings.saturating_add(interval.into()),
                cars,
                ..entry
            };
        }
        let is_pair = entry.paired.is_some_and(|paired| entry.last_seen - paired < PATIENCE.into());
        if entry.is_announced != (is_pair && entry.sightings >= PATIENCE) {
            entry.is_announced = !entry.is_announced;
            self.events.push(PlugEvent {
                has_formed: entry.is_announced,
                has_left: false,
                step,
                truck: trucks[0],
                cars,
            });
        }
        if let Some(absorbed) = self.entries.insert(front.id, Entry { front, ..entry }) {
            self.close(step, absorbed, false);
        }
        let kind = if is_pair { PlugKind::TwoTrucks } else { PlugKind::JamAlongside };
        // The mark stands until the next look.
        let is_recent = step + u64::from(interval) - 1 - entry.last_seen <= PATIENCE.into();
        (entry.sightings >= PATIENCE && is_recent).then_some((kind, (step - entry.born) as u32))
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
        self.end(step, false, |entry| is_gone(entry.front.id) || step - entry.last_seen >= PATIENCE.into());
    }

    /// Ends the plugs whose front truck has left the road, before a newcomer is taken for it.
    pub fn see_off(&mut self, road: &RoadState) {
        self.end(road.step, true, |entry| !road.roster().still_has(entry.front));
    }

    fn end(&mut self, step: u64, has_left: bool, has_ended: impl Fn(&Entry) -> bool) {
        for entry in self.entries.values().copied().filter(has_ended).collect::<Vec<_>>() {
            self.entries.remove(&entry.front.id);
            self.close(step, entry, has_left);
        }
    }

    fn close(&mut self, step: u64, entry: Entry, has_left: bool) {
        if let Some(paired) = entry.paired.filter(|_| entry.sightings >= PATIENCE) {
            let Lifetimes { ended, total, longest } = self.lifetimes;
            let life = paired - entry.born;
            self.lifetimes = Lifetimes { ended: ended + 1, total: total + life, longest: longest.max(life as u32) };
        }
        if entry.is_announced {
            self.events.push(PlugEvent { has_formed: false, has_left, step, truck: entry.front.id, cars: entry.cars });
        }
    }

    pub fn bytes(&self) -> usize {
        // A tree's nodes are at least half full, and the first has room for eleven.
        let slots = if self.entries.is_empty() { 0 } else { 2 * self.entries.len() + 11 };
        slots * size_of::<(VehicleId, Entry)>() + self.events.capacity() * size_of::<PlugEvent>()
    }
}
