//! Who holds which id, and memory by vehicle that follows it.
//!
//! Ids are reused. A table by id would hand what it knows of a vehicle that has left to the next holder of its id,
//! so whatever must be remembered of a vehicle is kept in a [`PerVehicle`].

use std::ops::{Index, IndexMut};

use super::vehicle::VehicleId;

/// An open road has a few arrivals in every step, and a table that keeps up need not search for them.
const RECENT: usize = 16;

/// A road's record of arrivals and departures.
#[derive(Clone, Default)]
pub struct Roster {
    id_bound: usize,
    /// Arrivals and departures so far.
    turnover: u64,
    /// By id: the turnover just after its holder last came or went. It is empty until somebody does.
    changed_at: Vec<u64>,
    /// The ids of the last arrivals and departures, each at its turnover modulo the length.
    recent: [VehicleId; RECENT],
}

/// A vehicle that is told apart from later holders of its id.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tracked {
    pub id: VehicleId,
    turnover: u64,
}

/// The same in every step that a vehicle is on the road, so that it is also told apart from earlier holders of its id.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Holder {
    pub id: VehicleId,
    since: u64,
}

impl Roster {
    /// All ids are below this.
    pub fn id_bound(&self) -> usize {
        self.id_bound
    }

    pub(super) fn set_id_bound(&mut self, id_bound: usize) {
        self.id_bound = id_bound;
    }

    pub(super) fn note_arrival_or_departure(&mut self, id: VehicleId) {
        self.turnover += 1;
        self.recent[self.turnover as usize % RECENT] = id;
        self.changed_at.resize(self.changed_at.len().max(id.index() + 1), 0);
        self.changed_at[id.index()] = self.turnover;
    }

    pub fn track(&self, id: VehicleId) -> Tracked {
        Tracked { id, turnover: self.turnover }
    }

    /// Tells the holders of one id apart. It is 0 for one who was there from the start, and rises with each arrival.
    pub fn arrival_of(&self, id: VehicleId) -> u64 {
        self.changed_at.get(id.index()).copied().unwrap_or(0)
    }

    pub fn holder(&self, id: VehicleId) -> Holder {
        Holder { id, since: self.arrival_of(id) }
    }

    pub fn knows(&self, holder: Holder) -> bool {
        self.holder(holder.id) == holder
    }

    pub fn still_has(&self, vehicle: Tracked) -> bool {
        self.changed_at.get(vehicle.id.index()).is_none_or(|&turnover| turnover <= vehicle.turnover)
    }

    /// As `clone_from`, but in the memory it has.
    pub(super) fn copy_from(&mut self, source: &Self) {
        self.id_bound = source.id_bound;
        self.turnover = source.turnover;
        self.recent = source.recent;
        self.changed_at.clone_from(&source.changed_at);
    }

    pub(super) fn bytes(&self) -> usize {
        self.changed_at.capacity() * size_of::<u64>()
    }
}

/// A value for each vehicle. A newcomer starts with the default, and so does a place that has been left.
#[derive(Default)]
pub struct PerVehicle<Value> {
    values: Vec<Value>,
    /// The roster's, when it was last followed.
    turnover: u64,
}

impl<Value: Clone + Default> PerVehicle<Value> {
    /// Call this before reading or writing, whenever the road may have changed.
    pub fn follow(&mut self, roster: &Roster) {
        self.values.resize(roster.id_bound, Value::default());
        if roster.turnover == self.turnover {
            return;
        }
        if roster.turnover.wrapping_sub(self.turnover) <= RECENT as u64 {
            for turnover in self.turnover + 1..=roster.turnover {
                let id = roster.recent[turnover as usize % RECENT];
                self.values.get_mut(id.index()).into_iter().for_each(|value| *value = Value::default());
            }
        } else {
            for (value, &changed_at) in self.values.iter_mut().zip(&roster.changed_at) {
                if changed_at > self.turnover {
                    *value = Value::default();
                }
            }
        }
        self.turnover = roster.turnover;
    }

    /// Forgets everybody. It takes no room until it follows a roster again.
    pub fn clear(&mut self) {
        self.values.clear();
    }

    pub fn is_empty(&self) -> bool {
        self.values.is_empty()
    }

    pub fn get(&self, id: VehicleId) -> Option<&Value> {
        self.values.get(id.index())
    }

    /// By rising id. The defaults of unused ids are among them.
    pub fn values(&self) -> impl Iterator<Item = &Value> + Clone {
        self.values.iter()
    }

    pub fn values_mut(&mut self) -> impl Iterator<Item = &mut Value> {
        self.values.iter_mut()
    }

    pub fn iter_mut(&mut self) -> impl Iterator<Item = (VehicleId, &mut Value)> {
        (0..).map(VehicleId).zip(&mut self.values)
    }

    pub fn bytes(&self) -> usize {
        self.values.capacity() * size_of::<Value>()
    }
}

/// By hand, as a derived `clone_from` would allocate.
impl<Value: Clone> Clone for PerVehicle<Value> {
    fn clone(&self) -> Self {
        Self { values: self.values.clone(), turnover: self.turnover }
    }

    fn clone_from(&mut self, source: &Self) {
        self.values.clone_from(&source.values);
        self.turnover = source.turnover;
    }
}

impl<Value> Index<VehicleId> for PerVehicle<Value> {
    type Output = Value;

    #[inline]
    fn index(&self, id: VehicleId) -> &Value {
        &self.values[id.index()]
    }
}

impl<Value> IndexMut<VehicleId> for PerVehicle<Value> {
    #[inline]
    fn index_mut(&mut self, id: VehicleId) -> &mut Value {
        &mut self.values[id.index()]
    }
}
