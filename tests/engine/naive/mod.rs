//! The model, cell by cell and as slowly as it comes. It shares no code with the engine.

mod ends;
mod stream;
pub mod written;

use twolane::model::{Carryover, RAMP, RoadState, Vehicle, VehicleId};
use twolane::scenario::written::WrittenMotion;
use twolane::scenario::{DriverKind, Order, Scenario, Start, Stretch, Thing};
use written::{Driver, Term};

#[derive(Clone, Copy, Default)]
struct Car {
    id: u32,
    v: i64,
    truck: bool,
    member: bool,
    /// The steps done when it had entered at the start.
    entered: Option<u64>,
    anticipates_for: u32,
    has_moved_early: bool,
    broken: bool,
    /// It has kept its lane in this step, and a vehicle has come in too close ahead.
    follows_a_changer: bool,
}

#[derive(Clone)]
pub struct Naive {
    settings: Scenario,
    length: usize,
    lanes: usize,
    /// By lane. The row `RAMP` holds all ramps, and is closed between them.
    cells: Vec<Vec<Option<Car>>>,
    ends: ends::Ends,
    closed: Vec<Vec<bool>>,
    step: u64,
    /// Of the last step: the detector, and the id, lane and speed of the vehicle.
    pub passages: Vec<(usize, u32, usize, u32)>,
    /// For `custom`, to the left and to the right. Without them it is the symmetric rule.
    pub written: Option<[Term; 2]>,
    /// The same for the members. Without them they follow the road's.
    pub group_written: Option<[Term; 2]>,
    pub cut_ins: u128,
}

/// Walks from one end to the other.
fn cells_of(stretch: Stretch, length: usize) -> Vec<usize> {
    let mut cells = vec![stretch.from as usize];
    while cells[cells.len() - 1] != stretch.to as usize {
        cells.push((cells[cells.len() - 1] + 1) % length);
    }
    cells
}

impl Naive {
    fn empty(settings: &Scenario, step: u64) -> Self {
        let (length, lanes) = (settings.length as usize, settings.lanes as usize);
        let mut closed = vec![vec![false; length]; RAMP];
        closed.push(vec![true; length + 1]);
        for thing in &settings.things {
            match *thing {
                Thing::Closure { lane, cells } => {
                    cells_of(cells, length).into_iter().for_each(|x| closed[lane as usize][x] = true)
                }
                Thing::Ramp { cells, .. } => cells_of(cells, length).into_iter().for_each(|x| closed[RAMP][x] = false),
                _ => {}
            }
        }
        // Past the end of an open road lie cells that stay empty.
        closed.iter_mut().for_each(|row| row.resize(length + 32, false));
        let cells = vec![vec![None; length + 32]; RAMP + 1];
        Self {
            settings: settings.clone(),
            length,
            lanes,
            cells,
            ends: ends::Ends::default(),
            closed,
            step,
            passages: Vec::new(),
            written: None,
            group_written: None,
            cut_ins: 0,
        }
    }

    /// Takes over a road that has been edited.
    pub fn continuing(state: &RoadState) -> Self {
        let mut road = Self::empty(&state.scenario, state.step);
        for Vehicle { id, lane, cell, speed, kind, broken } in state.all_vehicles() {
            let Carryover { anticipation_left: anticipates_for, has_advanced: advanced } = state.carryover(id);
            let car = Car {
                id: id.0,
                v: speed.into(),
                truck: kind == DriverKind::Truck,
                member: kind == DriverKind::Member,
                entered: state.trip_start(id),
                anticipates_for,
                has_moved_early: advanced,
                broken,
                ..Car::default()
            };
            road.cells[lane][cell as usize] = Some(car);
        }
        road.take_over_lines(state);
        road
    }

    pub fn new(settings: Scenario) -> Self {
        let mut road = Self::empty(&settings, 0);
        let (length, lanes) = (road.length, road.lanes);
        let mut generator = stream::Generator::new(stream::key(settings.seed, 0, 5));
        let total = (settings.density * (lanes * length) as f64).round() as usize;
        let open: Vec<Vec<usize>> =
            road.closed[..lanes].iter().map(|closed| (0..length).filter(|&x| !closed[x]).collect()).collect();
        let mut counts = vec![0; lanes];
        for _ in 0..total {
            let emptiest = (0..lanes).filter(|&lane| counts[lane] < open[lane].len()).min_by_key(|&lane| counts[lane]);
            counts[emptiest.unwrap()] += 1;
        }
        let mut places = Vec::new();
        for (lane, (&count, open)) in counts.iter().zip(&open).enumerate() {
            let chosen = match settings.start {
                Start::Random => generator.choose(count, open.len()),
                Start::Uniform => (0..count).map(|index| index * open.len() / count).collect(),
                Start::Jam => (0..count).collect(),
            };
            places.extend(chosen.into_iter().map(|nth| (lane, open[nth])));
        }
        let trucks = match settings.single_truck {
            true => generator.choose(total.min(1), counts[0]),
            false => generator.choose((settings.trucks * total as f64).round() as usize, total),
        };
        let cars: Vec<usize> = (0..total).filter(|id| !trucks.contains(id)).collect();
        let members = generator.choose((settings.group * cars.len() as f64).round() as usize, cars.len());
        for (id, &(lane, x)) in places.iter().enumerate() {
            let member = members.iter().any(|&nth| cars[nth] == id);
            road.cells[lane][x] = Some(Car { id: id as u32, truck: trucks.contains(&id), member, ..Car::default() });
        }
        for &(lane, x) in places.iter().filter(|_| settings.start == Start::Uniform) {
            let gap = if road.is_open() && road.sees_nothing(lane, x, 1) { 15 } else { road.look(lane, x, 1).0 };
            road.car_mut(lane, x).v = gap.min(road.top(road.car(lane, x)));
        }
        road
    }

    pub fn vehicles(&self) -> Vec<Vehicle> {
        let places = (0..=RAMP).flat_map(|lane| self.taken(lane).into_iter().map(move |x| (lane, x)));
        let vehicle = |(lane, x): (usize, usize)| {
            let Car { id, v, truck, member, broken, .. } = self.car(lane, x);
            Vehicle {
                id: VehicleId(id),
                lane,
                cell: x as u32,
                speed: v as u32,
                kind: if member { DriverKind::Member } else { DriverKind::truck_if(truck) },
                broken,
            }
        };
        places.map(vehicle).collect()
    }

    fn rules(&self) -> &str {
        self.settings.rules.name()
    }

    fn moves_as(&self, rules: &str, motion: WrittenMotion) -> bool {
        self.rules() == rules || (self.rules() == "custom" && self.settings.motion == motion)
    }

    fn rules_of(&self, car: Car) -> &str {
        let Scenario { group_rules, group_to_left, group_to_right, .. } = &self.settings;
        match group_rules {
            Some(rules) if car.member => rules.name(),
            None if car.member && (group_to_left.is_some() || group_to_right.is_some()) => "custom",
            _ => self.rules(),
        }
    }

    fn always_anticipates(&self, car: Car) -> bool {
        match (self.settings.group_rules.map(|rules| rules.name()), self.settings.group_motion) {
            (Some(rules), _) if car.member && rules != "custom" => rules == "anticipation",
            (_, Some(motion)) if car.member => motion == WrittenMotion::Anticipating,
            _ => self.moves_as("anticipation", WrittenMotion::Anticipating),
        }
    }

    fn is_open(&self) -> bool {
        self.settings.inflow.is_some()
    }

    fn taken(&self, lane: usize) -> Vec<usize> {
        (0..self.length).filter(|&x| self.cells[lane][x].is_some()).collect()
    }

    fn car(&self, lane: usize, x: usize) -> Car {
        self.cells[lane][x].unwrap()
    }

    fn car_mut(&mut self, lane: usize, x: usize) -> &mut Car {
        self.cells[lane][x].as_mut().unwrap()
    }

    fn top(&self, car: Car) -> i64 {
        let own =
            if car.truck { Some(self.settings.truck_vmax) } else { self.settings.group_vmax.filter(|_| car.member) };
        own.unwrap_or(15).min(self.settings.vmax).into()
    }

    fn top_in(&self, x: usize, car: Car) -> i64 {
        let mut top = if car.broken { 0 } else { self.top(car) };
        for thing in &self.settings.things {
            let (speed, cells) = match *thing {
                Thing::Limit { speed, cells } => (speed, cells),
                Thing::Hill { speed, cells } if car.truck => (speed, cells),
                _ => continue,
            };
            let steps_to = |cell: usize| (cell + self.length - cells.from as usize) % self.length;
            if steps_to(x) <= steps_to(cells.to as usize) {
                top = top.min(speed.into());
            }
        }
        top
    }

    fn is_red(&self, x: usize) -> bool {
        self.settings.things.iter().any(|thing| match *thing {
            Thing::Light { green, red, cell } => {
                cell as usize == x && self.step % u64::from(green + red) >= green.into()
            }
            _ => false,
        })
    }

    /// As far as any vehicle can go in a step.
    fn room_to_red(&self, x: usize) -> i64 {
        (0..15).find(|&room| self.is_red(self.offset(x, room + 1))).unwrap_or(15)
    }

    /// A closed cell is a standing vehicle.
    fn speed_in(&self, lane: usize, x: usize) -> Option<i64> {
        if self.closed[lane][x] { Some(0) } else { self.cells[lane][x].map(|car| car.v) }
    }

    fn is_obstacle(&self, lane: usize, x: usize) -> bool {
        self.closed[lane][x] || self.cells[lane][x].is_some_and(|car| car.broken)
    }

    /// Off an open road, it is one of the empty cells past its end.
    fn offset(&self, x: usize, by: i64) -> usize {
        match x as i64 + by {
            to if !self.is_open() => to.rem_euclid(self.length as i64) as usize,
            to if to < 0 => self.length + 31,
            to => (to as usize).min(self.length + 31),
        }
    }

    fn sees_nothing(&self, lane: usize, x: usize, direction: i64) -> bool {
        (1..=self.length as i64).all(|far| self.speed_in(lane, self.offset(x, direction * far)).is_none())
    }

    /// The gap to the next vehicle in a direction, and its speed.
    fn look(&self, lane: usize, x: usize, direction: i64) -> (i64, i64) {
        let length = self.length as i64;
        let found =
            (1..=length).find_map(|far| self.speed_in(lane, self.offset(x, direction * far)).map(|v| (far - 1, v)));
        found.unwrap_or((length - 1, self.settings.vmax.into()))
    }

    fn would_change(&self, lane: usize, x: usize, to: usize) -> bool {
        let car = self.car(lane, x);
        if self.speed_in(to, x).is_some() || car.broken {
            return false;
        }
        let (v, vmax, to_left) = (car.v, i64::from(self.settings.vmax), to > lane);
        let hope = (v + 1).min(self.top_in(x, car));
        let ((gap, v_same), (gap_other, v_other)) = (self.look(lane, x, 1), self.look(to, x, 1));
        let (gap_back, v_back) = self.look(to, x, -1);
        let is_lucky = stream::happens(stream::key(self.settings.seed, self.step, 2), car.id, self.settings.p_change);
        let written = self.group_written.as_ref().filter(|_| car.member).or(self.written.as_ref());
        match self.rules_of(car) {
            _ if lane == RAMP => gap_back >= v_back && gap_other >= v.min(gap),
            "none" => false,
            _ if car.truck && (self.settings.truck_ban || self.settings.single_truck) => {
                let is_blocked = |lane: usize, gap: i64| gap < hope && self.is_obstacle(lane, self.offset(x, gap + 1));
                let mut beyond = if to_left { to + 1..self.lanes } else { 0..to };
                let is_open = |lane: usize| (0..=gap + 1).all(|far| !self.closed[lane][self.offset(x, far)]);
                let has_way_on = !is_blocked(to, gap_other) || (is_blocked(lane, gap) && beyond.any(is_open));
                let gets_round = is_blocked(lane, gap)
                    && gap_other >= v.min(gap)
                    && gap_back >= if v == 0 { v_back - 1 } else { vmax };
                has_way_on && if to_left { gets_round } else { gap_back >= vmax && gap_other >= v }
            }
            "asymmetric" if !to_left => gap_back >= vmax && (gap_other > gap || gap_other >= hope),
            "asymmetric-literal" if !to_left => gap_other > gap && gap_back >= vmax,
            "custom" if written.is_some() => {
                let truck_ahead = self.cells[lane][self.offset(x, gap + 1)].is_some_and(|leader| leader.truck);
                let mut driver = Driver {
                    numbers: [
                        v,
                        hope,
                        gap,
                        v_same,
                        gap_other,
                        v_other,
                        gap_back,
                        v_back,
                        vmax,
                        lane as i64,
                        self.step as i64,
                    ],
                    truths: [car.truck, truck_ahead, self.step.is_multiple_of(2), true, false],
                    id: car.id,
                    key: stream::key(self.settings.seed, self.step, 2),
                };
                written.iter().any(|rules| rules[usize::from(!to_left)].value(&mut driver) == 1)
            }
            "custom" | "symmetric" | "lane-sequential" | "asymmetric" | "asymmetric-literal" => {
                hope > gap && gap_other > gap && gap_back >= vmax
            }
            "sequential" => hope - v_same > gap && gap_other >= v - v_other && gap_back >= v_back - v,
            "anticipation" | "temporary-anticipation" => {
                let incentive = (v > v_same && gap < v) || gap_other > gap;
                incentive && (v_other > v || gap_other > gap) && v_back <= gap_back
            }
            "rickert-asymmetric" if !to_left => gap_other > v && gap_back >= vmax && is_lucky,
            "rickert" | "rickert-asymmetric" => gap < v + 1 && gap_other > v && gap_back >= vmax && is_lucky,
            "lane-inversion" => {
                let seen = |gap: i64, speed: i64| if gap >= 16 { i64::MAX } else { speed };
                let wants_left = seen(gap, v_same) <= v || seen(gap_other, v_other) <= v;
                wants_left == to_left && self.step.is_multiple_of(2) == to_left && gap_other >= v && gap_back >= vmax
            }
            other => panic!("the naive model lacks the rule set {other}"),
        }
    }

    fn chosen_lane(&self, lane: usize, x: usize) -> Option<usize> {
        if lane == RAMP {
            return self.would_change(lane, x, 0).then_some(0);
        }
        let goes_right = lane > 0 && self.would_change(lane, x, lane - 1);
        let goes_left = lane + 1 < self.lanes && self.would_change(lane, x, lane + 1);
        if !(goes_left && goes_right) {
            return goes_left.then_some(lane + 1).or(goes_right.then(|| lane - 1));
        }
        let (right_gap, left_gap) = (self.look(lane - 1, x, 1).0, self.look(lane + 1, x, 1).0);
        let coin = stream::happens(stream::key(self.settings.seed, self.step, 7), self.car(lane, x).id, 0.5);
        Some(if left_gap > right_gap || (left_gap == right_gap && coin) { lane + 1 } else { lane - 1 })
    }

    fn change_lanes(&mut self, from: &[usize]) {
        let places = from
            .iter()
            .chain(from.contains(&0).then_some(&RAMP))
            .flat_map(|&lane| self.taken(lane).into_iter().map(move |x| (lane, x)));
        let wishes: Vec<_> = places.filter_map(|(lane, x)| Some((lane, x, self.chosen_lane(lane, x)?))).collect();
        let is_alone =
            |&&(_, x, to): &&(usize, usize, usize)| wishes.iter().filter(|it| (it.1, it.2) == (x, to)).count() == 1;
        let mut changers: Vec<(usize, usize, usize)> = wishes.iter().filter(is_alone).copied().collect();
        for &(lane, x, to) in &changers {
            self.cells[to][x] = self.cells[lane][x].take();
        }
        changers.retain(|&(lane, ..)| lane != RAMP);
        for &(_, x, to) in &changers {
            let behind = self.offset(x, -1 - self.look(to, x, -1).0);
            let has_kept_lane = changers.iter().all(|changer| (changer.1, changer.2) != (behind, to));
            let is_close = |car: Car| car.v.min(self.top_in(behind, car)) - self.look(to, behind, 1).0 >= 2;
            if has_kept_lane && self.cells[to][behind].is_some_and(is_close) {
                self.car_mut(to, behind).follows_a_changer = true;
            }
        }
        let is_temporary = self.rules() == "temporary-anticipation";
        for &(_, x, to) in changers.iter().filter(|_| is_temporary) {
            for x in [x, self.offset(x, -1 - self.look(to, x, -1).0)] {
                self.cells[to][x].iter_mut().for_each(|car| car.anticipates_for = self.settings.anticipation_steps);
            }
        }
        if self.rules() == "lane-sequential" && self.settings.forward && self.lanes > 1 {
            let lane = 1 - from[0];
            let early: Vec<usize> =
                changers.iter().map(|&(_, x, _)| x).filter(|&x| !self.car(lane, x).has_moved_early).collect();
            early.iter().for_each(|&x| self.car_mut(lane, x).has_moved_early = true);
            self.move_together(lane, &early);
            self.let_out(lane);
        }
    }

    /// The cells that a driver dares to use.
    fn room(&self, lane: usize, x: usize) -> i64 {
        let car = self.car(lane, x);
        let (mut gap, v_pred) = self.look(lane, x, 1);
        let ahead = self.offset(x, gap + 1);
        let anticipates = self.always_anticipates(car) || car.anticipates_for > 0;
        if anticipates && self.sees_nothing(lane, x, 1) {
            gap += v_pred.min(gap) - 1;
        } else if let Some(leader) = self.cells[lane][ahead].filter(|_| anticipates) {
            let gap_pred = self.look(lane, ahead, 1).0;
            gap += (v_pred.min(gap_pred).min(self.top_in(ahead, leader)).min(self.room_to_red(ahead)) - 1).max(0);
        }
        gap
    }

    fn next_speed(&self, lane: usize, x: usize) -> i64 {
        let (car, gap) = (self.car(lane, x), self.room(lane, x));
        let p = if car.v == 0 { self.settings.p0.unwrap_or(self.settings.p) } else { self.settings.p };
        let p = self.settings.group_p.filter(|_| car.member).unwrap_or(p);
        let purpose = u64::from(self.rules() == "lane-sequential" && lane == 1);
        let v = (car.v + 1).min(self.top_in(x, car)).min(gap).min(self.room_to_red(x));
        if stream::happens(stream::key(self.settings.seed, self.step, purpose), car.id, p) { (v - 1).max(0) } else { v }
    }

    fn move_together(&mut self, lane: usize, xs: &[usize]) {
        for &x in xs {
            let (car, room) = (self.car(lane, x), self.room(lane, x).min(self.room_to_red(x)));
            let speed = car.v.min(self.top_in(x, car));
            self.cut_ins += u128::from(car.follows_a_changer && speed - room >= 2);
            self.car_mut(lane, x).follows_a_changer = false;
        }
        let moved: Vec<(usize, Car)> =
            xs.iter().map(|&x| (x, Car { v: self.next_speed(lane, x), ..self.car(lane, x) })).collect();
        xs.iter().for_each(|&x| self.cells[lane][x] = None);
        for (x, car) in moved {
            let target = self.offset(x, car.v);
            assert!(self.cells[lane][target].replace(car).is_none(), "a collision");
            self.pass(lane, target, &(1..=car.v).map(|far| self.offset(x, far)).collect::<Vec<_>>());
        }
    }

    /// The vehicle in `x` has come through the cells of `path`.
    fn pass(&mut self, lane: usize, x: usize, path: &[usize]) {
        let car = self.car(lane, x);
        let detectors = self.settings.things.iter().filter_map(|thing| match thing {
            Thing::Detector { cell } => Some(*cell as usize),
            _ => None,
        });
        for (detector, cell) in detectors.enumerate() {
            if lane != RAMP && path.contains(&cell) {
                self.passages.push((detector, car.id, lane, car.v as u32));
            }
        }
        self.note_exits(lane, x, path);
    }

    fn move_lane(&mut self, lane: usize) {
        self.move_row(lane);
        if self.is_open() {
            self.let_out(lane);
        }
        if lane == 0 && self.is_open() {
            self.move_row(RAMP);
        }
    }

    fn move_row(&mut self, lane: usize) {
        let xs = self.taken(lane);
        if !self.moves_as("sequential", WrittenMotion::Sequential) {
            let due: Vec<usize> =
                xs.into_iter().filter(|&x| !std::mem::take(&mut self.car_mut(lane, x).has_moved_early)).collect();
            return self.move_together(lane, &due);
        }
        let count = xs.len();
        let backwards = |from: usize| (0..count).map(move |turn| (from + count - turn) % count);
        let key = stream::key(self.settings.seed, self.step, 3 + lane as u64 % 2);
        let random = stream::below(if lane < 2 { key } else { stream::mix(key) }, count);
        let is_free = |&index: &usize| {
            self.car(lane, xs[index]).v == 0 || self.look(lane, xs[index], 1).0 > self.car(lane, xs[index]).v
        };
        let first = if self.is_open() { count.max(1) - 1 } else { backwards(random).find(is_free).unwrap_or(random) };
        for index in backwards(first) {
            self.move_together(lane, &[xs[index]]);
        }
    }

    pub fn step(&mut self) {
        let lanes: Vec<usize> = (0..self.lanes).collect();
        self.passages.clear();
        self.ends.departures.clear();
        let sub_steps = match (self.rules(), self.settings.order) {
            _ if lanes.len() == 1 => "ab",
            ("lane-sequential", Order::Abdc) => "abdc",
            ("lane-sequential", Order::Abcd) => "abcd",
            ("lane-sequential", Order::Badc) => "badc",
            _ => "*>",
        };
        for sub_step in sub_steps.chars() {
            match sub_step {
                '*' => self.change_lanes(&lanes),
                '>' => lanes.iter().for_each(|&lane| self.move_lane(lane)),
                'a' => self.change_lanes(&[0]),
                'c' => self.change_lanes(&[1]),
                lane => self.move_lane(usize::from(lane == 'd')),
            }
        }
        if self.is_open() {
            self.let_in();
        }
        self.cells
            .iter_mut()
            .flatten()
            .flatten()
            .for_each(|car| car.anticipates_for = car.anticipates_for.saturating_sub(1));
        self.step += 1;
    }
}
