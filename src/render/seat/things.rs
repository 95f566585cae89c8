//! The things on the road as a driver sees them: what lies on the asphalt, and what stands on it or beside it.

use std::ops::Range;

use super::easel::{BLACK, Easel, WHITE, around, floor};
use crate::scenario::Thing;
use crate::view::Point;
use crate::view::seat::lens::Facing;
use crate::view::seat::{LANE_WIDTH, SeenThing, Surroundings, across};
use crate::view::slips::SLIP_LANE;

/// Paints a thing's sign, red or not, at a point and in a size. The page does it, as in every picture.
pub type PaintSign<'a> = &'a dyn Fn(Thing, bool, Point, f64);

/// In metres. A light stands beyond its line, where the first driver who waits can still see it.
const LIGHT_SETBACK: f64 = 9.0;
const GANTRY_HEIGHT: f64 = 5.6;
/// A sign's post stands this far outside the lanes.
const POST: f64 = 1.3;
/// The sign for a slip road stands this far before it.
const SLIP_WARNING: f64 = 40.0;

#[derive(Clone, Copy)]
pub enum Fixture {
    Cone {
        across: f64,
    },
    Barrier {
        across: f64,
    },
    Signs {
        thing: Thing,
        is_red: bool,
    },
    EndOfLimit,
    Meter {
        is_red: bool,
    },
    /// Of an open road.
    Finish,
}

/// Each with its metres ahead.
pub fn fixtures(seen: &SeenThing, around: &Surroundings, is_calm: bool) -> Vec<(f64, Fixture)> {
    let Range { start, end } = seen.stretch.clone();
    let signs = Fixture::Signs { thing: seen.thing, is_red: seen.is_red };
    match seen.thing {
        Thing::Closure { lane, .. } => {
            let middle = across(lane.into());
            let row = around.landscape.row(1.0, (start + 2.0).max(-around.sight)..end.min(around.sight));
            let places = row.map(|(_, ahead)| ahead).filter(|_| !is_calm).chain([start + 0.2]);
            let cones =
                places.flat_map(|ahead| [-1.55, 1.55].map(|out| (ahead, Fixture::Cone { across: middle + out })));
            cones.chain([start + 0.8, end - 0.8].map(|ahead| (ahead, Fixture::Barrier { across: middle }))).collect()
        }
        Thing::Limit { .. } => vec![(start, signs), (end, Fixture::EndOfLimit)],
        Thing::Light { .. } => vec![(start + LIGHT_SETBACK, signs)],
        Thing::Hill { .. } | Thing::Detector { .. } => vec![(start, signs)],
        Thing::Exit { .. } => vec![(start - SLIP_WARNING, signs)],
        Thing::Ramp { .. } => {
            let meter = around.has_meters.then_some((start, Fixture::Meter { is_red: seen.is_red }));
            let barrier = (end + 1.5, Fixture::Barrier { across: across(SLIP_LANE) });
            [(start - SLIP_WARNING, signs), barrier].into_iter().chain(meter).collect()
        }
    }
}

/// The part of a thing that lies on one `slope`.
pub fn markings(easel: &Easel, seen: &SeenThing, edges: [f64; 2], slope: &Range<f64>) {
    let palette = easel.pen.palette;
    let start = seen.stretch.start;
    let lay = |strips: &[[f64; 2]], stretch: &Range<f64>, colour| {
        let Some(depths) = easel.depths(stretch, slope) else { return };
        easel.fill(strips.iter().map(|&strip| floor(strip, 0.0, depths.clone())), colour);
    };
    match seen.thing {
        Thing::Closure { lane, .. } => {
            lay(&[around(across(lane.into()), LANE_WIDTH - 0.3)], &seen.stretch, palette.earth);
        }
        Thing::Limit { .. } => lay(&edges.map(|edge| around(edge, 0.3)), &seen.stretch, palette.signal),
        Thing::Light { .. } => {
            lay(&[edges], &(start..start + 2.5), if seen.is_red { palette.signal } else { palette.go })
        }
        Thing::Detector { .. } => lay(&[edges], &(start..start + 0.5), palette.rail),
        Thing::Hill { .. } | Thing::Ramp { .. } | Thing::Exit { .. } => {}
    }
}

impl Fixture {
    pub fn draw(self, easel: &Easel, depth: f64, edges: [f64; 2], paint_sign: PaintSign) {
        match self {
            Self::Cone { across } => cone(easel, across, depth),
            Self::Barrier { across } => barrier(easel, across, depth),
            Self::Signs { thing, is_red } => {
                let is_overhead = matches!(thing, Thing::Light { .. } | Thing::Detector { .. });
                signs(easel, depth, edges, is_overhead, &|at, size| paint_sign(thing, is_red, at, size));
            }
            Self::Meter { is_red } => {
                let light = Thing::Light { green: 0, red: 0, cell: 0 };
                signs(easel, depth, [edges[1] + 2.0 * POST, edges[1]], false, &|at, size| {
                    paint_sign(light, is_red, at, size)
                });
            }
            Self::Finish => finish(easel, depth, edges),
            Self::EndOfLimit => signs(easel, depth, edges, false, &|at, size| end_of_limit(easel, at, size)),
        }
    }
}

fn cone(easel: &Easel, across: f64, depth: f64) {
    let Some(panel) = easel.panel(across, depth).filter(|panel| panel.scale > 2.5) else { return };
    let band = |low: f64, high: f64| {
        let half = |up: f64| 0.24 - 0.21 * up;
        [(-half(low), low), (half(low), low), (half(high), high), (-half(high), high)]
    };
    let red = easel.pen.palette.signal;
    panel.fill(around(0.0, 0.62), [0.0, 0.07], red.mix(BLACK, 0.3));
    panel.fill_polygon(&band(0.05, 0.95), red);
    panel.fill_polygon(&band(0.38, 0.62), WHITE);
}

fn barrier(easel: &Easel, across: f64, depth: f64) {
    let (Some(panel), palette) = (easel.panel(across, depth), easel.pen.palette) else { return };
    panel.fill_pair(1.1, 0.1, [0.0, 1.9], 0.0, palette.rail);
    for low in [0.55, 1.25] {
        panel.fill(around(0.0, 2.8), [low, low + 0.42], WHITE);
        for stripe in [-1.2, -0.4, 0.4, 1.2] {
            panel.fill(around(stripe, 0.4), [low, low + 0.42], palette.signal);
        }
    }
    panel.fill_discs(&[(-1.1, 1.98, 0.15), (1.1, 1.98, 0.15)], palette.indicator);
}

/// A chequered banner across the road.
fn finish(easel: &Easel, depth: f64, [left, right]: [f64; 2]) {
    let Some(panel) = easel.panel(0.0, depth) else { return };
    let posts = [left - POST, right + POST];
    let columns = ((posts[1] - posts[0]) / 0.7).round();
    let side = (posts[1] - posts[0]) / columns;
    for post in posts {
        panel.fill(
            around(post, 0.2),
            [0.0, GANTRY_HEIGHT + side],
            easel.hazy(easel.pen.palette.rail.mix(BLACK, 0.25), depth),
        );
    }
    panel.fill(posts, around(GANTRY_HEIGHT, 2.0 * side), easel.hazy(easel.pen.palette.tyre, depth));
    for column in 0..columns as u32 {
        let from = posts[0] + f64::from(column) * side;
        let foot = GANTRY_HEIGHT - f64::from(column % 2) * side;
        panel.fill([from, from + side], [foot, foot + side], WHITE);
    }
}

fn end_of_limit(easel: &Easel, Point { x, y }: Point, size: f64) {
    let pen = easel.pen;
    let radius = 0.48 * size;
    pen.disc(x, y, radius, pen.palette.tyre);
    pen.disc(x, y, 0.92 * radius, WHITE);
    pen.context.begin_path();
    pen.context.move_to(x - 0.66 * radius, y + 0.66 * radius);
    pen.context.line_to(x + 0.66 * radius, y - 0.66 * radius);
    pen.stroke(pen.palette.tyre, 0.3 * radius);
}

/// One on either side of the road, since a truck can hide the other. A gantry adds one above each lane.
fn signs(easel: &Easel, depth: f64, [left, right]: [f64; 2], is_overhead: bool, face: &dyn Fn(Point, f64)) {
    const SIZE: f64 = 1.7;
    let Some(panel) = easel.panel(0.0, depth) else { return };
    let steel = easel.hazy(easel.pen.palette.rail.mix(BLACK, 0.25), depth);
    let posts = [left - POST, right + POST];
    let mut places = Vec::from(posts.map(|post| (post, 2.9)));
    for post in posts {
        panel.fill(around(post, 0.16), [0.0, if is_overhead { GANTRY_HEIGHT } else { 2.9 }], steel);
    }
    if is_overhead {
        panel.fill(posts, [GANTRY_HEIGHT - 0.3, GANTRY_HEIGHT], steel);
        let lanes = ((right - left) / LANE_WIDTH).round() as u32;
        places.extend((0..lanes).map(|lane| (left + (f64::from(lane) + 0.5) * LANE_WIDTH, GANTRY_HEIGHT)));
    }
    for (across, up) in places {
        match easel.lens.facing {
            // From afar a sign is drawn larger than it is, to be read in time.
            Facing::Ahead => face(panel.point(across, up), SIZE * panel.scale * (1.0 + depth / 250.0)),
            Facing::Back => panel.fill_rounded(around(across, 0.8 * SIZE), around(up, 0.8 * SIZE), 0.5, steel),
        }
    }
}
