//! Paints the driver's seat, from far to near: through the windscreen, in the mirror, and then the cabin.

mod cabin;
mod easel;
mod land;
mod slip_roads;
mod things;
mod vehicles;

use serde::Deserialize;
use tsify::Tsify;

use super::Pen;
use crate::view::palette::Rgb;
use crate::view::seat::cockpit::Cockpit;
use crate::view::seat::landscape::LAND_IN_SIGHT;
use crate::view::seat::lens::{Facing, NEAREST};
use crate::view::seat::{SeenVehicle, Surroundings};
use cabin::Cabin;
use easel::Easel;
use land::Land;
use things::{Fixture, PaintSign};
use vehicles::Body;

/// The mirror is small, and shows this share of what the windscreen does.
const MIRROR_SIGHT: f64 = 0.5;

/// The colours that no other picture needs.
#[derive(Clone, Copy, Deserialize, Tsify)]
pub struct SeatPalette {
    pub sky: Rgb,
    pub haze: Rgb,
    pub cloud: Rgb,
    pub ridge: Rgb,
    pub trunk: Rgb,
    pub cabin: Rgb,
    pub trim: Rgb,
    /// Vehicles have their lights on.
    pub is_night: bool,
}

pub struct Seat<'a> {
    pub pen: &'a Pen<'a>,
    pub colours: &'a SeatPalette,
    pub cockpit: &'a Cockpit,
    pub around: &'a Surroundings,
    pub vmax: u32,
    pub wanted_speed: u32,
    /// Leaves out all that would stream past.
    pub is_calm: bool,
    pub paint_sign: PaintSign<'a>,
}

enum Sight<'a> {
    Vehicle(&'a SeenVehicle),
    Fixture(Fixture),
}

impl Seat<'_> {
    pub fn draw(&self) {
        let Self { pen, colours, cockpit, vmax, wanted_speed, .. } = *self;
        self.view(Facing::Ahead, 1.0);
        pen.within(cockpit.mirror, || self.view(Facing::Back, MIRROR_SIGHT));
        Cabin { pen, colours, cockpit, driver: &self.around.driver, vmax, wanted_speed }.draw();
    }

    /// All that stands on the road, from far to near, each with the depth of its nearer end.
    fn sights(&self, easel: &Easel) -> Vec<(f64, Sight<'_>)> {
        let around = self.around;
        let lens = easel.lens;
        let vehicles = around
            .vehicles
            .iter()
            .chain(&around.outsiders)
            .filter(|it| lens.takes_in(it.across, lens.facing.turned(it.ahead), 3.0));
        let vehicles =
            vehicles.map(|it| (lens.facing.turned(it.ahead) - vehicles::length_of(it) / 2.0, Sight::Vehicle(it)));
        let fixtures = around.things.iter().flat_map(|seen| things::fixtures(seen, around, self.is_calm));
        let fixtures = fixtures
            .chain(around.ends.map(|[_, end]| (end, Fixture::Finish)))
            .map(|(ahead, fixture)| (lens.facing.turned(ahead), Sight::Fixture(fixture)));
        let mut sights: Vec<(f64, Sight)> = vehicles.chain(fixtures).collect();
        sights.sort_by(|(one, _), (other, _)| other.total_cmp(one));
        sights
    }

    fn view(&self, facing: Facing, share_of_sight: f64) {
        let around = self.around;
        let edges = self.around.edges();
        let easel = &Easel { pen: self.pen, lens: self.cockpit.lens(around, facing), colours: self.colours };
        let mut sights = self.sights(easel).into_iter().peekable();
        land::distance(easel);
        for slope in &easel.lens.slopes() {
            let land = Land { easel, around, slope, is_calm: self.is_calm };
            if let Some(band) = easel.lens.ground(slope) {
                land.ground(band);
                around.things.iter().for_each(|seen| things::markings(easel, seen, edges, slope));
            }
            land.trees(LAND_IN_SIGHT * share_of_sight.powi(2));
            land.rails();
            while let Some((depth, sight)) = sights.next_if(|(depth, _)| depth.max(NEAREST) >= slope.start) {
                let opacity = if let Sight::Vehicle(vehicle) = sight { vehicle.pose.opacity } else { 1.0 };
                easel.fading_in(depth, around.sight * share_of_sight, opacity, || match sight {
                    Sight::Fixture(fixture) => {
                        fixture.draw(
                            easel,
                            depth,
                            [edges[0], around.right_edge(facing.turned(depth))],
                            self.paint_sign,
                        );
                    }
                    Sight::Vehicle(vehicle) => {
                        let colour = self.pen.palette.speed(vehicle.pose.speed / f64::from(self.vmax));
                        Body { easel, vehicle, near: depth, colour }.draw();
                    }
                });
            }
        }
    }
}
