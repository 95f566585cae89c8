//! Paints what the close-up's vehicles drive on and past: the land, the asphalt, its markings and its things.

use super::ends::draw_ends;
use super::pen::Pen;
use super::slip_road::SlipRoad;
use super::stamps::{Stamp, Stamps};
use crate::scenario::Thing;
use crate::view::close_up::{Layout, Motion};
use crate::view::scenery::Dashes;
use crate::view::slips::Slip;
use crate::view::things::ThingMark;
use crate::view::{Rect, rect, smear};

/// In cells.
const RAIL_POST_SPACING: f64 = 3.0;
/// In pixels.
const CHEVRON_SPACING: f64 = 150.0;
/// Below this scale of the edges, the rail's posts and the lanes' wear can hardly be seen, and are left out.
const DETAILED: f64 = 0.85;

pub struct Roadway<'a> {
    pub pen: &'a Pen<'a>,
    pub stamps: &'a Stamps,
    pub layout: &'a Layout,
    pub motion: Motion,
    pub slips: &'a [Slip],
}

impl Roadway<'_> {
    pub fn draw(&self, things: &[ThingMark<Rect>]) {
        let Self { pen, layout, motion, .. } = *self;
        let slip_roads = || self.slips.iter().map(|&slip| SlipRoad { pen, layout, motion, slip });
        self.draw_land();
        self.draw_edges();
        slip_roads().for_each(|slip_road| slip_road.draw_edges());
        slip_roads().for_each(|slip_road| slip_road.draw_asphalt());
        self.draw_lanes();
        slip_roads().for_each(|slip_road| slip_road.draw_markings());
        if layout.course.is_open() {
            draw_ends(pen, layout);
        }
        things.iter().for_each(|mark| self.draw_thing(mark));
    }

    /// A line along the whole road, with its middle at `y`.
    fn line(&self, y: f64, thickness: f64) -> Rect {
        rect(self.layout.road.x, y - thickness / 2.0, self.layout.road.width, thickness)
    }

    /// Two such lines, `out` from either edge of the lanes.
    fn edge_lines(&self, out: f64, thickness: f64) -> [Rect; 2] {
        let road = self.layout.road;
        [road.y - out, road.y + road.height + out].map(|y| self.line(y, thickness))
    }

    fn draw_land(&self) {
        let Self { pen, layout, motion, .. } = *self;
        pen.fill_all(layout.verges(), pen.palette.verge);
        if motion.scenery > 0.0 {
            pen.fill_all(layout.fields(), pen.palette.verge.mix(pen.palette.field, motion.scenery));
            pen.with_opacity(motion.scenery, || {
                for tree in layout.trees(self.slips) {
                    self.stamps.put(pen, Stamp::Tree { shape: tree.shape }, tree.at.x, tree.at.y);
                }
            });
        }
    }

    /// From the lanes outwards: a shoulder, gravel, and a guard rail.
    fn draw_edges(&self) {
        let Self { pen, layout, motion, .. } = *self;
        let unit = self.layout.edge_unit();
        pen.fill_all(self.edge_lines(4.5 * unit, 9.0 * unit), pen.palette.verge);
        pen.fill_all(self.edge_lines(4.5 * unit, 3.0 * unit), pen.palette.kerb);
        let rails = self.edge_lines(8.0 * unit, 1.2 * unit);
        pen.fill_all(rails, pen.palette.rail);
        let spacing = layout.even_spacing(RAIL_POST_SPACING.max(24.0 / layout.cell));
        let sharpness = motion.scenery * (1.0 - smear(motion.pace, spacing));
        let posts = |(_, x): (u32, f64)| rails.map(|rail| rect(x, rail.y - unit, 3.0 * unit, 3.2 * unit));
        if sharpness > 0.0 && unit >= DETAILED {
            pen.with_opacity(sharpness, || pen.fill_all(layout.places(spacing).flat_map(posts), pen.palette.rail));
        }
    }

    fn draw_lanes(&self) {
        let Self { pen, layout, .. } = *self;
        let unit = self.layout.edge_unit();
        let road = layout.road;
        let palette = pen.palette;
        pen.fill_all([self.line(road.y + road.height / 2.0, road.height + 7.0 * unit)], palette.road);
        let worn = |lane: u32| self.line(layout.y(lane.into()), 0.5 * layout.lane_height());
        if unit >= DETAILED {
            pen.fill_all((0..layout.lanes as u32).map(worn), palette.road.mix(palette.tyre, 0.13));
        }
        pen.fill_all(self.edge_lines(0.0, 1.5 * unit), palette.road.mix(palette.paint, 0.85));
        self.draw_lane_lines();
    }

    fn draw_lane_lines(&self) {
        let Self { pen, layout, motion, .. } = *self;
        let thickness = 2.0 * layout.edge_unit();
        let middles = || (1..layout.lanes as u32).map(|line| layout.y(f64::from(line) - 0.5));
        let paint = pen.palette.road.mix(pen.palette.paint, 0.8);
        let rows = layout.dashes(motion);
        // A blurred line has no more paint than the dashes had, or it would read as a ban on passing.
        let blur = 0.3 * (1.0 - rows.iter().map(|row| row.opacity).sum::<f64>());
        if blur > 0.01 {
            pen.with_opacity(blur, || pen.fill_all(middles().map(|y| self.line(y, thickness)), paint));
        }
        for Dashes { spacing, opacity } in rows.into_iter().filter(|row| row.opacity > 0.0) {
            let length = 0.36 * spacing * layout.cell;
            let row =
                |y: f64| layout.places(spacing).map(move |(_, x)| rect(x, y - thickness / 2.0, length, thickness));
            pen.with_opacity(opacity, || pen.fill_all(middles().flat_map(row), paint));
        }
    }

    fn draw_thing(&self, &ThingMark { thing, place, .. }: &ThingMark<Rect>) {
        let pen = self.pen;
        let palette = self.pen.palette;
        let unit = self.layout.edge_unit();
        let edges = self.edge_lines(0.0, 3.5 * unit).map(|line| Rect { x: place.x, width: place.width, ..line });
        match thing {
            Thing::Closure { .. } => self.draw_road_works(place),
            Thing::Limit { .. } => {
                pen.with_opacity(0.11, || pen.fill_all([place], palette.signal));
                pen.fill_all(edges, palette.signal);
            }
            Thing::Hill { .. } => {
                pen.with_opacity(0.07, || pen.fill_all([place], palette.paint));
                self.draw_chevrons(place);
                pen.fill_all(edges, palette.signal);
            }
            // The page adds the colour of the light.
            Thing::Light { .. } => {
                pen.fill_all([Rect { x: place.x - 3.0 * unit, width: 3.0 * unit, ..place }], palette.paint)
            }
            Thing::Ramp { .. } | Thing::Exit { .. } => {}
            Thing::Detector { .. } => {
                let length = pen.em(10.0);
                let width = 0.66 * self.layout.lane_height();
                for y in (0..self.layout.lanes as u32).map(|lane| self.layout.y(lane.into())) {
                    let wire = rect(place.x - length / 2.0, y - width / 2.0, length, width);
                    pen.outline(wire, 2.0, palette.road.mix(palette.paint, 0.7), 1.2);
                }
            }
        }
    }

    /// How far across the places are that lie within `area`, about `pixels` apart and never between two cells.
    fn places_in(&self, area: Rect, pixels: f64) -> impl Iterator<Item = f64> {
        let spacing = (pixels / self.layout.cell).ceil();
        let is_sharp = smear(self.motion.pace, spacing) < 1.0;
        self.layout.places(spacing).map(|(_, x)| x).filter(move |&x| is_sharp && x > area.x && x < area.x + area.width)
    }

    /// Torn-up ground between two rows of cones, with a barrier at either end.
    fn draw_road_works(&self, area: Rect) {
        const STRIPES: u32 = 7;
        let pen = self.pen;
        let palette = self.pen.palette;
        let cone = self.layout.sizes().cone;
        pen.fill_all([area], palette.road.mix(palette.earth, 0.35));
        pen.fill_all([Rect { y: area.y + 0.3 * area.height, height: 0.4 * area.height, ..area }], palette.earth);
        for x in self.places_in(area, 2.0 * cone) {
            for y in [area.y + 0.75 * cone, area.y + area.height - 0.75 * cone] {
                self.stamps.put(pen, Stamp::Cone, x, y);
            }
        }
        let thickness = (0.6 * cone).min(area.width / 2.0);
        let stripe = area.height / f64::from(STRIPES);
        for x in [area.x, area.x + area.width - thickness] {
            pen.fill_all([Rect { x, width: thickness, ..area }], palette.headlamp);
            let stripes = (0..STRIPES).step_by(2).map(|at| rect(x, area.y + f64::from(at) * stripe, thickness, stripe));
            pen.fill_all(stripes, palette.signal);
        }
    }

    /// On each lane, pointing uphill.
    fn draw_chevrons(&self, area: Rect) {
        let pen = self.pen;
        let layout = self.layout;
        let half = 0.26 * self.layout.lane_height();
        pen.context.begin_path();
        for x in self.places_in(area, CHEVRON_SPACING.min(area.width)) {
            for y in (0..layout.lanes as u32).map(|lane| layout.y(lane.into())) {
                pen.context.move_to(x - 0.3 * half, y - half);
                pen.context.line_to(x + 0.3 * half, y);
                pen.context.line_to(x - 0.3 * half, y + half);
            }
        }
        pen.stroke(pen.palette.road.mix(pen.palette.paint, 0.3), 3.0 * layout.edge_unit());
    }
}
