//! A stage's numbers, explanations and CSV.

use wasm_bindgen::prelude::*;

use super::Stage;
use crate::csv;
use crate::model::VehicleId;
use crate::page::{Answer, json};
use crate::study::chart;
use crate::study::panel::Plot;

#[wasm_bindgen]
impl Stage {
    pub fn step(&self) -> f64 {
        self.road().step as f64
    }

    pub fn readout(&self) -> Answer {
        json(&(self.live.readout(), self.camera.follow))
    }

    pub fn readout_csv(&self, road: &str, with_header: bool) -> String {
        let rows = self.live.readout().rows(road);
        if with_header { csv::table(&rows) } else { rows.iter().map(csv::Row::line).collect() }
    }

    pub fn explanation(&self) -> Answer {
        json(&self.selected.and_then(|id| self.road().explain(id)))
    }

    pub fn vehicle(&self, id: u32) -> Answer {
        json(&self.road().find(VehicleId(id)))
    }

    /// Shows the road after `done` sub-steps of the coming step.
    pub fn walk(&mut self, done: usize) {
        if self.walk.0.is_empty() {
            self.walk.0 = self.road().walk_through_step(self.selected.unwrap_or_default());
        }
        self.walk.1 = done.min(self.walk.0.len());
    }

    /// The title and effect of each sub-step and how many are done, or null while a whole step is on show.
    pub fn sub_steps(&self) -> Answer {
        let (sub_steps, done) = &self.walk;
        let words: Vec<_> = sub_steps.iter().map(|sub_step| (&sub_step.title, &sub_step.effect)).collect();
        json(&(*done > 0).then_some((words, done)))
    }

    fn distribution(&self, waits: bool) -> chart::Chart {
        self.live.distribution_chart(if waits { Plot::Waits } else { Plot::Profile })
    }

    pub fn distribution_chart(&self, waits: bool) -> Answer {
        json(&self.distribution(waits))
    }

    pub fn distribution_csv(&self, waits: bool) -> String {
        chart::to_csv(&[self.distribution(waits)])
    }

    pub fn first_exported_step(&self, roads: usize) -> f64 {
        self.live.history().first_exported_step(roads) as f64
    }

    pub fn trajectory_csv(&self, road: &str, step: f64, with_header: bool) -> String {
        self.live.history().at(step as u64).map(|frame| frame.csv(road, with_header)).unwrap_or_default()
    }
}
