//! Where the parts of the driver's own vehicle lie in the picture.

use serde::Serialize;

use super::Surroundings;
use super::lens::{Facing, Lens, place};
use crate::view::{Point, Rect, rect};

/// In metres.
const CAR_EYE: f64 = 1.55;
const TRUCK_EYE: f64 = 2.7;

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
pub struct Cockpit {
    pub area: Rect,
    pub dashboard: Rect,
    pub mirror: Rect,
    /// Of the speedometer.
    pub dial: Point,
    pub dial_radius: f64,
}

impl Cockpit {
    pub fn new(area: Rect, boldness: f64) -> Self {
        let height = (0.17 * area.height).clamp(56.0 * boldness, 80.0 * boldness).min(0.4 * area.height);
        let dashboard = Rect { y: area.y + area.height - height, height, ..area };
        let mirror_width = (0.3 * area.width).max(140.0).min(0.7 * area.height).min(0.45 * area.width);
        let margin = 0.04 * area.height;
        // In the corner it hides trees, where in the middle it would hide the truck ahead.
        let mirror_left = area.x + 0.94 * area.width - mirror_width;
        Self {
            area,
            dashboard,
            mirror: rect(
                mirror_left.round(),
                (area.y + margin).round(),
                mirror_width.round(),
                (0.3 * mirror_width).round(),
            ),
            dial: Point { x: area.x + area.width / 2.0, y: dashboard.y + 0.54 * height },
            dial_radius: 0.62 * height,
        }
    }

    pub fn lens<'a>(&self, around: &'a Surroundings, facing: Facing) -> Lens<'a> {
        let (area, horizon, focal_length) = match facing {
            Facing::Ahead => {
                let glass = Rect { height: self.area.height - 0.7 * self.dashboard.height, ..self.area };
                (glass, 0.52, (1.1 * glass.width).min(2.2 * glass.height))
            }
            Facing::Back => (self.mirror, 0.48, 1.25 * self.mirror.width),
        };
        let up = if around.driver.pose.vehicle.is_truck() { TRUCK_EYE } else { CAR_EYE };
        Lens {
            area,
            vanishing: Point { x: area.x + area.width / 2.0, y: area.y + horizon * area.height },
            focal_length,
            eye: place(around.driver.across, up, 0.0),
            facing,
            relief: &around.relief,
        }
    }
}
