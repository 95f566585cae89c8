//! How the road climbs around the driver. The model's hill only slows trucks, so its steepness is the picture's own.

use std::ops::Range;

const GRADE: f64 = 0.07;

/// The stretches that climb, in metres ahead of the eye, in order and apart.
#[derive(Clone, Debug, Default)]
pub struct Relief(Vec<Range<f64>>);

impl Relief {
    /// Hills that overlap are no steeper than one.
    pub fn of(mut hills: Vec<Range<f64>>) -> Self {
        hills.sort_by(|one, other| one.start.total_cmp(&other.start));
        let mut merged: Vec<Range<f64>> = Vec::new();
        for hill in hills {
            match merged.last_mut() {
                Some(last) if hill.start <= last.end => last.end = last.end.max(hill.end),
                _ => merged.push(hill),
            }
        }
        Self(merged)
    }

    /// How much higher the road is `ahead` of the eye than under it.
    pub fn rise(&self, ahead: f64) -> f64 {
        let climbed = |hill: &Range<f64>| ahead.clamp(hill.start, hill.end) - 0f64.clamp(hill.start, hill.end);
        GRADE * self.0.iter().map(climbed).sum::<f64>()
    }

    /// Where the slope changes.
    pub fn bends(&self) -> impl Iterator<Item = f64> + '_ {
        self.0.iter().flat_map(|hill| [hill.start, hill.end])
    }
}
