//! The remembered steps as CSV, a step at a time so that the text never has to be in memory at once.

use std::fmt::Write;

use super::{Frame, History};
use crate::csv::Row;

/// Spreadsheets open a little over a million rows.
const MOST_ROWS: usize = 1_000_000;

impl History {
    /// The oldest step that fits into a file shared by `roads` roads. The present step always does.
    pub fn first_exported_step(&self, roads: usize) -> u64 {
        let mut rows = 0;
        let fitting = self.past().rev().take_while(|frame| {
            rows += frame.road.vehicle_count() * roads;
            rows <= MOST_ROWS
        });
        fitting.last().unwrap_or(self.now()).road.step
    }
}

impl Frame {
    pub fn csv(&self, road_name: &str, with_header: bool) -> String {
        let settings = Row::default().with_settings(&self.road.scenario).with("hand_edited", u8::from(self.edited));
        let mut csv = String::new();
        if with_header {
            csv = format!("road,step,vehicle,kind,lane,position_cells,speed_cells_per_step,{}", settings.header());
        }
        let (step, settings) = (self.road.step, settings.line());
        for vehicle in self.road.vehicles() {
            let (id, kind) = (vehicle.id.0, if vehicle.truck { "truck" } else { "car" });
            _ = write!(
                csv,
                "{road_name},{step},{id},{kind},{},{},{},{settings}",
                vehicle.lane, vehicle.cell, vehicle.speed
            );
        }
        csv
    }
}
