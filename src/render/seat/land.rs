//! The sky, the land, and the road with its lines and rails.

use std::ops::Range;

use super::easel::{BLACK, Easel, around, floor, wall};
use super::slip_roads::SlipRoads;
use crate::view::palette::Rgb;
use crate::view::seat::landscape::{LAND_IN_SIGHT, Tree};
use crate::view::seat::{Surroundings, across};
use crate::view::{Rect, rect};

/// In metres beyond the outer lanes: the asphalt, the gravel, and the guard rail.
pub const SHOULDER: f64 = 0.9;
pub const GRAVEL: f64 = 1.5;
pub const RAIL: f64 = 1.7;
/// The heights of a rail and of its groove, each with its shade.
pub const RAIL_BANDS: [([f64; 2], f64); 2] = [([0.45, 0.76], 0.0), ([0.57, 0.64], 0.2)];
/// Dashes and posts are too small to be seen from further away.
const DETAIL_IN_SIGHT: f64 = 330.0;
/// Where each is across the picture and above the horizon, and its size, in focal lengths.
const CLOUDS: [(f64, f64, f64); 5] =
    [(-0.43, 0.15, 0.02), (-0.2, 0.2, 0.014), (-0.08, 0.1, 0.009), (0.16, 0.165, 0.016), (0.4, 0.095, 0.011)];

/// From `top` at the top of an area to `bottom` at its foot. It goes in bands, which cost far less than a gradient.
fn shade(easel: &Easel, area: Rect, top: Rgb, bottom: Rgb) {
    const BAND: f64 = 4.0;
    let ratio = easel.pen.surface.pixel_ratio;
    let bands = (area.height / BAND).ceil();
    for band in (0..bands as u32).map(f64::from) {
        let y = ((area.y + band * BAND) * ratio).floor() / ratio;
        easel.pen.fill(Rect { y, height: BAND + 1.0, ..area }, top.mix(bottom, band / bands));
    }
}

/// All that is too far away to move.
pub fn distance(easel: &Easel) {
    let Easel { pen, lens, colours } = easel;
    let area = easel.lens.area;
    let horizon = lens.vanishing;
    let focal_length = lens.focal_length;
    shade(easel, Rect { height: horizon.y - area.y, ..area }, colours.sky, colours.haze);
    pen.with_opacity(0.6, || {
        for (right, up, size) in CLOUDS {
            let x = horizon.x + right * focal_length;
            let y = horizon.y - up * focal_length;
            let size = size * focal_length;
            pen.context.begin_path();
            _ = pen.context.round_rect_with_f64(x - 3.2 * size, y - 0.3 * size, 6.4 * size, size, size / 2.0);
            pen.trace_disc(x - 0.9 * size, y - 0.4 * size, size);
            pen.trace_disc(x + 0.8 * size, y - 0.15 * size, 0.75 * size);
            pen.fill_traced(colours.cloud);
        }
    });
    for (height, waves, haze) in [(0.036, 9.0, 0.6), (0.017, 14.0, 0.3)] {
        pen.context.begin_path();
        pen.context.move_to(area.x, horizon.y + 1.0);
        for x in (0..=40).map(|part| area.x + f64::from(part) / 40.0 * area.width) {
            let phase = waves * ((x - horizon.x) / focal_length + 0.4);
            let rise = height * (1.0 + 0.45 * phase.sin() + 0.2 * (2.3 * phase).cos());
            pen.context.line_to(x, horizon.y - rise * focal_length);
        }
        pen.context.line_to(area.x + area.width, horizon.y + 1.0);
        pen.fill_traced(colours.ridge.mix(colours.haze, haze));
    }
    // It shows only where the road falls away.
    pen.fill(rect(area.x, horizon.y, area.width, 0.08 * focal_length), easel.hazy(pen.palette.verge, LAND_IN_SIGHT));
}

pub struct Land<'a> {
    pub easel: &'a Easel<'a>,
    pub around: &'a Surroundings,
    /// The depths of one even slope.
    pub slope: &'a Range<f64>,
    /// Leaves out all that would stream past.
    pub is_calm: bool,
}

impl Land<'_> {
    fn beyond_edges(&self, metres: f64) -> [f64; 2] {
        let [left, right] = self.around.edges();
        [left - metres, right + metres]
    }

    /// Only an open road has any.
    fn slip_roads(&self) -> Option<SlipRoads<'_>> {
        self.around.ends.map(|_| SlipRoads { easel: self.easel, around: self.around, slope: self.slope })
    }

    /// The metres ahead that this slope covers, up to a depth.
    fn stretch_up_to(&self, depth: f64) -> Range<f64> {
        self.easel.stretch(&(self.slope.start.min(depth)..self.slope.end.min(depth)))
    }

    pub fn ground(&self, band: Rect) {
        let easel = self.easel;
        let palette = self.easel.pen.palette;
        let slope = self.slope;
        easel.pen.fill(band, palette.verge.mix(palette.tree, 0.22));
        if !self.is_calm {
            for (side, (edge, far)) in (0..).zip(self.beyond_edges(6.0).into_iter().zip([-900.0, 900.0])) {
                let fields = self.around.landscape.fields(side).filter_map(|field| easel.depths(&field, slope));
                easel.fill(fields.map(|depths| floor([edge, far], 0.0, depths)), palette.field);
            }
        }
        easel.fill([floor(self.beyond_edges(GRAVEL), 0.0, slope.clone())], palette.kerb);
        if let Some(slip_roads) = self.slip_roads() {
            slip_roads.gravel();
            slip_roads.asphalt();
        }
        easel.fill([floor(self.beyond_edges(SHOULDER), 0.0, slope.clone())], palette.road);
        let tyre_tracks = (0..self.around.lanes).flat_map(|lane| [-0.8, 0.8].map(|out| across(lane.into()) + out));
        let worn = palette.road.mix(BLACK, 0.07);
        easel.fill(tyre_tracks.map(|track| floor(around(track, 0.6), 0.0, slope.clone())), worn);
        easel.fill(self.around.edges().map(|edge| floor(around(edge, 0.2), 0.0, slope.clone())), palette.paint);
        self.lane_lines();
        if let Some(slip_roads) = self.slip_roads() {
            slip_roads.markings(self.is_calm);
            slip_roads.ends();
        }
    }

    fn lane_lines(&self) {
        const DASH: f64 = 10.0;
        let easel = self.easel;
        let palette = self.easel.pen.palette;
        let slope = self.slope;
        let lines = || (1..self.around.lanes).map(|line| around(across(f64::from(line) - 0.5), 0.16));
        if self.is_calm {
            let faint = palette.paint.mix(palette.road, 0.6);
            return easel.fill(lines().map(|line| floor(line, 0.0, slope.clone())), faint);
        }
        let stretch = self.stretch_up_to(DETAIL_IN_SIGHT);
        let dashes = self.around.landscape.row(2.0, stretch.start - DASH..stretch.end);
        let dashes = dashes.filter_map(|(_, ahead)| easel.depths(&(ahead..ahead + DASH / 2.0), slope));
        easel.fill(dashes.flat_map(|depths| lines().map(move |line| floor(line, 0.0, depths.clone()))), palette.paint);
    }

    pub fn trees(&self, sight: f64) {
        let depth_of = |tree: &Tree| self.easel.lens.facing.turned(tree.ahead);
        let mut trees = if self.is_calm { Vec::new() } else { self.around.landscape.trees(self.stretch_up_to(sight)) };
        trees.sort_by(|one, other| depth_of(other).total_cmp(&depth_of(one)));
        for tree in &trees {
            let edge = if tree.aside > 0.0 { self.around.right_edge(tree.ahead) } else { self.around.edges()[0] };
            let across = edge + tree.aside;
            if self.easel.lens.takes_in(across, depth_of(tree), 0.5 * tree.height) {
                self.easel.fading_in(depth_of(tree), sight, 1.0, || self.tree(tree, across, depth_of(tree)));
            }
        }
    }

    fn tree(&self, &Tree { height, shape, .. }: &Tree, across: f64, depth: f64) {
        let easel = self.easel;
        let palette = self.easel.pen.palette;
        let Some(panel) = easel.panel(across, depth) else { return };
        let leaves = palette.tree.mix(BLACK, 0.2 * (1.0 - shape));
        let [shaded, lit] = [leaves, leaves.mix(palette.crown, 0.6)].map(|colour| easel.hazy(colour, 2.0 * depth));
        let is_near = height * panel.scale > 36.0;
        panel.fill(around(0.0, 0.05 * height), [0.0, 0.4 * height], easel.hazy(easel.colours.trunk, 2.0 * depth));
        if shape < 0.25 {
            for (foot, half, top) in [(0.14, 0.24, 0.72), (0.45, 0.17, 1.08)] {
                let corners = [(-half, foot), (half, foot), (0.0, top)];
                panel.fill_polygon(&corners.map(|(right, up)| (right * height, up * height)), shaded);
            }
            return;
        }
        let sized = |(right, up, radius): (f64, f64, f64)| (right * height, up * height, radius * height);
        panel.fill_discs(&[(0.0, 0.7, 0.27), (-0.17, 0.47, 0.21), (0.17, 0.5 - 0.06 * shape, 0.22)].map(sized), shaded);
        if is_near {
            panel.fill_discs(&[(-0.06, 0.75, 0.18), (-0.2, 0.52, 0.13)].map(sized), lit);
        }
    }

    pub fn rails(&self) {
        let easel = self.easel;
        let rail = self.easel.pen.palette.rail;
        let [left, right] = self.beyond_edges(RAIL);
        let on_the_right =
            self.around.unbranched(easel.stretch(self.slope)).into_iter().map(|stretch| (right, stretch));
        let runs: Vec<(f64, Range<f64>)> = on_the_right.chain([(left, easel.stretch(self.slope))]).collect();
        self.slip_roads().iter().for_each(SlipRoads::rails);
        if !self.is_calm {
            let places = self.around.landscape.row(1.0, self.stretch_up_to(DETAIL_IN_SIGHT / 2.0));
            let posts = places.flat_map(|(_, ahead)| {
                let depth = easel.lens.facing.turned(ahead);
                let there = runs.iter().filter(move |(_, stretch)| stretch.contains(&ahead));
                there.map(move |&(side, _)| wall(side, [0.0, 0.6], depth..depth + 0.1 + depth / 150.0))
            });
            easel.fill(posts, rail.mix(BLACK, 0.35));
        }
        for (heights, shade) in RAIL_BANDS {
            let walls = runs
                .iter()
                .filter_map(|(side, stretch)| Some(wall(*side, heights, easel.depths(stretch, self.slope)?)));
            easel.fill(walls, rail.mix(BLACK, shade));
        }
    }
}
