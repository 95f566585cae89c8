//! Paints the ends of an open road where it runs straight: a line at its start, and a chequered one at its end.

use super::pen::Pen;
use crate::view::close_up::Layout;
use crate::view::outside::{OUTSIDE, presence};
use crate::view::{Rect, rect};

/// In pixels. The road fades in bands, which cost far less than a gradient.
const BAND: f64 = 4.0;

/// Two columns of squares, about `side` wide, to the right of `x` and across the `road`.
pub fn chequers(pen: &Pen, x: f64, road: Rect, side: f64) {
    let rows = (road.height / side).round().max(2.0);
    let side = road.height / rows;
    pen.fill_all([Rect { x, width: 2.0 * side, ..road }], pen.palette.tyre);
    let square = |row: u32| rect(x + f64::from(row % 2) * side, road.y + f64::from(row) * side, side, side);
    pen.fill_all((0..rows as u32).map(square), pen.palette.paint);
}

/// Outside its ends, the road fades into the land.
pub fn draw_ends(pen: &Pen, layout: &Layout) {
    let road = layout.road;
    let unit = layout.edge_unit();
    let whole = Rect { y: road.y - 11.0 * unit, height: road.height + 22.0 * unit, ..road };
    let [start, end] = [-0.5, layout.course.length() - 0.5].map(|position| layout.x(position));
    for (edge, outwards) in [(start, -1.0), (end, 1.0)] {
        let fading = OUTSIDE * layout.cell;
        let beyond = |from: f64, to: f64| {
            let [one, other] = [from, to].map(|pixels| (edge + outwards * pixels).clamp(road.x, road.x + road.width));
            Some(Rect { x: one.min(other), width: (other - one).abs(), ..whole }).filter(|area| area.width > 0.0)
        };
        pen.fill_all(beyond(fading, f64::MAX), pen.palette.verge);
        for from in (0..(fading / BAND).ceil() as u32).map(|band| f64::from(band) * BAND) {
            let Some(area) = beyond(from, from + BAND) else { continue };
            let seen = presence(layout.course, layout.position_at(edge + outwards * (from + BAND)));
            pen.with_opacity(1.0 - 0.86 * seen, || pen.fill_all([area], pen.palette.verge));
        }
    }
    pen.fill_all([Rect { x: start - 2.0 * unit, width: 4.0 * unit, ..road }], pen.palette.paint);
    chequers(pen, end, road, 7.0 * unit);
}
