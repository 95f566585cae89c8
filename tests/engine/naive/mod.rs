//! The model, cell by cell and as slowly as it comes. It shares no code with the engine.

mod stream;

use twolane::model::{Vehicle, VehicleId};
use twolane::scenario::{Order, Scenario, Start};

#[derive(Clone, Copy, Default)]
struct Car {
    id: u32,
    v: i64,
    truck: bool,
    anticipates_for: u32,
    has_moved_early: bool,
}

#[derive(Clone)]
pub struct Naive {
    settings: Scenario,
    length: usize,
    cells: [Vec<Option<Car>>; 2],
    step: u64,
}

impl Naive {
    pub fn new(settings: Scenario) -> Self {
        let length = settings.length as usize;
        let mut road =
            Self { settings: settings.clone(), length, cells: [vec![None; length], vec![None; length]], step: 0 };
        let mut generator = stream::Generator::new(stream::key(settings.seed, 0, 5));
        let total = (settings.density * (settings.lanes as usize * length) as f64).round() as usize;
        let on_left = if settings.lanes == 2 { total / 2 } else { 0 };
        let mut places = Vec::new();
        for (lane, count) in [(0, total - on_left), (1, on_left)] {
            let cells = match settings.start {
                Start::Random => generator.choose(count, length),
                Start::Uniform => (0..count).map(|index| index * length / count).collect(),
                Start::Jam => (0..count).collect(),
            };
            places.extend(cells.into_iter().map(|x| (lane, x)));
        }
        let trucks = match settings.single_truck {
            true => generator.choose(total.min(1), total - on_left),
            false => generator.choose((settings.trucks * total as f64).round() as usize, total),
        };
        for (id, &(lane, x)) in places.iter().enumerate() {
            road.cells[lane][x] = Some(Car { id: id as u32, truck: trucks.contains(&id), ..Car::default() });
        }
        for &(lane, x) in places.iter().filter(|_| settings.start == Start::Uniform) {
            road.car_mut(lane, x).v = road.look(lane, x, 1).0.min(road.top(road.car(lane, x)));
        }
        road
    }

    pub fn vehicles(&self) -> Vec<Vehicle> {
        let places = [0, 1].into_iter().flat_map(|lane| self.taken(lane).into_iter().map(move |x| (lane, x)));
        let vehicle = |(lane, x): (usize, usize)| {
            let Car { id, v, truck, has_moved_early, .. } = self.car(lane, x);
            Vehicle { id: VehicleId(id), lane, cell: x as u32, speed: v as u32, truck, advanced: has_moved_early }
        };
        places.map(vehicle).collect()
    }

    fn rules(&self) -> &str {
        self.settings.rules.name()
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
        i64::from(if car.truck { self.settings.truck_vmax.min(self.settings.vmax) } else { self.settings.vmax })
    }

    fn offset(&self, x: usize, by: i64) -> usize {
        (x as i64 + by).rem_euclid(self.length as i64) as usize
    }

    /// The gap to the next vehicle in a direction, and its speed.
    fn look(&self, lane: usize, x: usize, direction: i64) -> (i64, i64) {
        let length = self.length as i64;
        let found =
            (1..=length).find_map(|far| self.cells[lane][self.offset(x, direction * far)].map(|car| (far - 1, car.v)));
        found.unwrap_or((length - 1, self.settings.vmax.into()))
    }

    fn changes_lane(&self, lane: usize, x: usize) -> bool {
        let car = self.car(lane, x);
        if self.settings.lanes == 1 || self.cells[1 - lane][x].is_some() || (car.truck && self.settings.single_truck) {
            return false;
        }
        let (v, vmax, to_left) = (car.v, i64::from(self.settings.vmax), lane == 0);
        let hope = (v + 1).min(self.top(car));
        let ((gap, v_same), (gap_other, v_other)) = (self.look(lane, x, 1), self.look(1 - lane, x, 1));
        let (gap_back, v_back) = self.look(1 - lane, x, -1);
        let is_lucky = stream::happens(stream::key(self.settings.seed, self.step, 2), car.id, self.settings.p_change);
        match self.rules() {
            "none" => false,
            "asymmetric" if !to_left => gap_back >= vmax && (gap_other > gap || gap_other >= hope),
            "asymmetric-literal" if !to_left => gap_other > gap && gap_back >= vmax,
            "symmetric" | "lane-sequential" | "asymmetric" | "asymmetric-literal" => {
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

    fn change_lanes(&mut self, from: &[usize]) {
        let places = from.iter().flat_map(|&lane| self.taken(lane).into_iter().map(move |x| (lane, x)));
        let changers: Vec<(usize, usize)> = places.filter(|&(lane, x)| self.changes_lane(lane, x)).collect();
        for &(lane, x) in &changers {
            self.cells[1 - lane][x] = self.cells[lane][x].take();
        }
        let is_temporary = self.rules() == "temporary-anticipation";
        for &(lane, x) in changers.iter().filter(|_| is_temporary) {
            let follower = self.offset(x, -1 - self.look(1 - lane, x, -1).0);
            self.car_mut(1 - lane, x).anticipates_for = self.settings.anticipation_steps;
            self.car_mut(1 - lane, follower).anticipates_for = self.settings.anticipation_steps;
        }
        if self.rules() == "lane-sequential" && self.settings.forward {
            let lane = 1 - from[0];
            let early: Vec<usize> =
                changers.iter().map(|&(_, x)| x).filter(|&x| !self.car(lane, x).has_moved_early).collect();
            early.iter().for_each(|&x| self.car_mut(lane, x).has_moved_early = true);
            self.move_together(lane, &early);
        }
    }

    fn next_speed(&self, lane: usize, x: usize) -> i64 {
        let car = self.car(lane, x);
        let (mut gap, v_pred) = self.look(lane, x, 1);
        if self.rules() == "anticipation" || car.anticipates_for > 0 {
            let gap_pred = self.look(lane, self.offset(x, gap + 1), 1).0;
            gap += (v_pred.min(gap_pred) - 1).max(0);
        }
        let p = if car.v == 0 { self.settings.p0.unwrap_or(self.settings.p) } else { self.settings.p };
        let purpose = u64::from(self.rules() == "lane-sequential" && lane == 1);
        let v = (car.v + 1).min(self.top(car)).min(gap);
        if stream::happens(stream::key(self.settings.seed, self.step, purpose), car.id, p) { (v - 1).max(0) } else { v }
    }

    fn move_together(&mut self, lane: usize, xs: &[usize]) {
        let moved: Vec<(usize, Car)> =
            xs.iter().map(|&x| (x, Car { v: self.next_speed(lane, x), ..self.car(lane, x) })).collect();
        xs.iter().for_each(|&x| self.cells[lane][x] = None);
        for (x, car) in moved {
            let target = self.offset(x, car.v);
            assert!(self.cells[lane][target].replace(car).is_none(), "a collision");
        }
    }

    fn move_lane(&mut self, lane: usize) {
        let xs = self.taken(lane);
        if self.rules() != "sequential" {
            let due: Vec<usize> =
                xs.into_iter().filter(|&x| !std::mem::take(&mut self.car_mut(lane, x).has_moved_early)).collect();
            return self.move_together(lane, &due);
        }
        let count = xs.len();
        let backwards = |from: usize| (0..count).map(move |turn| (from + count - turn) % count);
        let random = stream::below(stream::key(self.settings.seed, self.step, 3 + lane as u64), count);
        let is_free = |&index: &usize| {
            self.car(lane, xs[index]).v == 0 || self.look(lane, xs[index], 1).0 > self.car(lane, xs[index]).v
        };
        for index in backwards(backwards(random).find(is_free).unwrap_or(random)) {
            self.move_together(lane, &[xs[index]]);
        }
    }

    pub fn step(&mut self) {
        let sub_steps = match (self.rules(), self.settings.order) {
            ("lane-sequential", Order::Abdc) => "abdc",
            ("lane-sequential", Order::Abcd) => "abcd",
            ("lane-sequential", Order::Badc) => "badc",
            _ => "*bd",
        };
        for sub_step in sub_steps.chars() {
            match sub_step {
                '*' => self.change_lanes(&[0, 1]),
                'a' => self.change_lanes(&[0]),
                'c' => self.change_lanes(&[1]),
                lane => self.move_lane(usize::from(lane == 'd')),
            }
        }
        self.cells
            .iter_mut()
            .flatten()
            .flatten()
            .for_each(|car| car.anticipates_for = car.anticipates_for.saturating_sub(1));
        self.step += 1;
    }
}
