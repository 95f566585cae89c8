//! Turns the whole ring at one moment into one row of device pixels.

use super::palette::Palette;
use crate::live::Frame;
use crate::model::Vehicle;

const SHADES: usize = 32;

/// What falls on one pixel.
#[derive(Clone, Copy, Default)]
struct Cover {
    cars: u32,
    speed: u32,
    trucks: u32,
}

#[derive(Clone, Copy)]
pub struct RowStyle {
    pub lanes: &'static [usize],
    /// The cell at the left edge.
    pub origin: f64,
    /// The share of their last move that vehicles have yet to make.
    pub lag: f64,
    /// A row of the diagram, not of the strip.
    pub is_past: bool,
    /// Draws trucks over all the cells of their last move, so that their tracks are unbroken lines.
    pub tracks: bool,
}

#[derive(Default)]
pub struct Raster {
    covers: Vec<Cover>,
}

impl Raster {
    pub fn paint(&mut self, row: &mut [u32], frame: &Frame, palette: &Palette, style: RowStyle) {
        let (scenario, width) = (&frame.road.scenario, row.len());
        let length = f64::from(scenario.length);
        let scale = width as f64 / length;
        // The pixels of `cells` cells that end with the cell `front`, as one run or two across the seam.
        let pixels = |front: f64, cells: f64| {
            let mut start = front + 1.0 - cells - style.origin;
            while start < 0.0 {
                start += length;
            }
            let first = ((start * scale) as usize).min(width - 1);
            let last = first + ((cells * scale + 0.5) as usize).clamp(1, width);
            [first..last.min(width), 0..last.saturating_sub(width)]
        };
        let cell_of = |vehicle: &Vehicle| f64::from(vehicle.cell) - style.lag * f64::from(vehicle.speed);

        row.fill(if style.is_past { palette.paper } else { palette.road }.pixel());
        for platoon in &frame.plugs.platoons {
            let plug = platoon.plug.map(|plug| (plug.width, palette.plug));
            for (cells, colour) in [(platoon.extent, palette.platoon)].into_iter().chain(plug) {
                pixels(cell_of(&platoon.truck), f64::from(cells + 1))
                    .into_iter()
                    .for_each(|run| row[run].fill(colour.pixel()));
            }
        }

        self.covers.clear();
        self.covers.resize(width, Cover::default());
        let mut trucks = 0;
        for vehicle in style.lanes.iter().flat_map(|&side| frame.road.lanes()[side].vehicles()) {
            let cells = if vehicle.truck && style.tracks { vehicle.speed.max(1) } else { 1 };
            for run in pixels(cell_of(&vehicle), cells.into()) {
                for cover in &mut self.covers[run] {
                    cover.cars += u32::from(!vehicle.truck);
                    cover.speed += vehicle.speed;
                    cover.trucks += u32::from(vehicle.truck);
                }
            }
            trucks += usize::from(vehicle.truck);
        }

        // On a ring so long that every pixel has a truck, they must not hide the jams.
        let trucks_stand_out = scale >= 0.5 || trucks * 4 < width;
        let shades: [u32; SHADES] = std::array::from_fn(|shade| {
            let share = shade as f64 / (SHADES - 1) as f64;
            // Free cars fade a little in the diagram, so that jams and trucks stand out.
            palette.speed(share).mix(palette.paper, if style.is_past { 0.4 * share.powi(3) } else { 0.0 }).pixel()
        });
        for (pixel, cover) in row.iter_mut().zip(&self.covers).filter(|(_, cover)| cover.cars + cover.trucks > 0) {
            *pixel = if cover.trucks > 0 && (trucks_stand_out || cover.trucks > cover.cars) {
                palette.truck.pixel()
            } else {
                let top = (cover.cars + cover.trucks) * scenario.vmax;
                shades[(cover.speed * (SHADES as u32 - 1) / top) as usize]
            };
        }
    }
}
