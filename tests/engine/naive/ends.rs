//! The two ends of the naive model's open road. Its lines hold every vehicle that waits.

use std::collections::{BTreeMap, VecDeque};

use twolane::model::{RAMP, RoadState};
use twolane::scenario::Thing;

use super::{Car, Naive, stream};

#[derive(Clone, Default)]
struct Line {
    /// Each by its place in the order of arrival.
    waiting: VecDeque<u64>,
    arrived: u64,
    /// The first step in which the meter lets the next one in.
    opens_at: u64,
}

#[derive(Clone, Default)]
pub struct Ends {
    /// By the number of the lane, or by `RAMP` and on.
    lines: BTreeMap<usize, Line>,
    /// The cells of lane 0 whose vehicles have chosen an exit.
    exiting: Vec<usize>,
    /// Of the last step: the id, whether it took an exit, and the steps of its trip.
    pub departures: Vec<(u32, bool, Option<u64>)>,
}

fn again(key: u64, times: usize) -> u64 {
    (0..times).fold(key, |key, _| stream::mix(key))
}

impl Naive {
    /// The number of each line, with its rate and with the first cell of its ramp.
    fn sources(&self) -> Vec<(usize, f64, Option<usize>)> {
        let at_start = (0..self.lanes).filter_map(|lane| Some((lane, self.settings.inflow?, None)));
        let ramps = self.settings.things.iter().filter_map(|thing| match thing {
            Thing::Ramp { rate, cells } => Some((*rate, cells.from as usize)),
            _ => None,
        });
        at_start.chain((RAMP..).zip(ramps).map(|(number, (rate, x))| (number, rate, Some(x)))).collect()
    }

    pub fn waiting(&self) -> Vec<u64> {
        let length = |number: &usize| self.ends.lines.get(number).map_or(0, |line| line.waiting.len() as u64);
        self.sources().iter().map(|(number, ..)| length(number)).collect()
    }

    pub fn departures(&self) -> Vec<(u32, bool, Option<u64>)> {
        self.ends.departures.clone()
    }

    pub(super) fn take_over_lines(&mut self, state: &RoadState) {
        for ((number, ..), line) in self.sources().into_iter().zip(state.lines()) {
            let arrived = line.entered + line.waiting;
            let opens_at = line.last_entry.checked_sub(1).map_or(0, |step| step + u64::from(self.settings.meter));
            self.ends.lines.insert(number, Line { waiting: (line.entered..arrived).collect(), arrived, opens_at });
        }
    }

    pub(super) fn note_exits(&mut self, lane: usize, x: usize, path: &[usize]) {
        let exits = self.settings.things.iter().filter_map(|thing| match thing {
            Thing::Exit { share, cell } => Some((*share, *cell as usize)),
            _ => None,
        });
        let key = stream::key(self.settings.seed, self.step, 7);
        let id = self.car(lane, x).id;
        let mut reached = exits.enumerate().filter(|(_, (_, cell))| lane == 0 && path.contains(cell));
        if reached.any(|(nth, (share, _))| stream::happens(again(key, nth + 1), id, share)) {
            self.ends.exiting.push(x);
        }
    }

    pub(super) fn let_out(&mut self, lane: usize) {
        let exiting = std::mem::take(&mut self.ends.exiting);
        let past_the_end = self.length..self.cells[lane].len();
        for x in exiting.iter().copied().chain(past_the_end) {
            if let Some(car) = self.cells[lane][x].take() {
                let trip = car.entered.map(|entered| self.step + 1 - entered);
                self.ends.departures.push((car.id, exiting.contains(&x), trip));
            }
        }
    }

    pub(super) fn let_in(&mut self) {
        let seed = self.settings.seed;
        for (number, rate, ramp) in self.sources() {
            let line = self.ends.lines.entry(number).or_default();
            if stream::happens(again(stream::key(seed, self.step, 5), 1), number as u32, rate) {
                line.waiting.push_back(line.arrived);
                line.arrived += 1;
            }
            let Some(&place) = line.waiting.front().filter(|_| ramp.is_none() || self.step >= line.opens_at) else {
                continue;
            };
            let draws = |times, share| stream::happens(again(stream::key(seed, place, 5), times), number as u32, share);
            let truck = draws(2, self.settings.trucks);
            let member = !truck && draws(3, self.settings.group);
            let mut car = Car { id: self.free_id(), truck, member, ..Car::default() };
            let top = self.top(car);
            let (lane, x) = match ramp {
                Some(x) if self.cells[RAMP][x].is_none() => {
                    car.v = top.min(self.look(RAMP, x, 1).0);
                    (RAMP, x)
                }
                Some(_) => continue,
                None => {
                    let empty = (0..self.length).take_while(|&x| self.speed_in(number, x).is_none()).count() as i64;
                    let x = (top - 1).min(empty - top - 1);
                    if empty <= top || (0..=x as usize).any(|x| self.is_red(x)) {
                        continue;
                    }
                    car.v = top;
                    car.entered = Some(self.step + 1);
                    (number, x as usize)
                }
            };
            let line = self.ends.lines.get_mut(&number).unwrap();
            line.waiting.pop_front();
            line.opens_at = self.step + u64::from(self.settings.meter);
            self.cells[lane][x] = Some(car);
            self.pass(lane, x, &(0..=x).collect::<Vec<_>>());
            self.let_out(lane);
        }
    }

    /// The lowest that nobody has held in this step.
    fn free_id(&self) -> u32 {
        let on_road = self.cells.iter().flatten().flatten().map(|car| car.id);
        let held: Vec<u32> = on_road.chain(self.ends.departures.iter().map(|&(id, ..)| id)).collect();
        (0..).find(|id| !held.contains(id)).unwrap()
    }
}
