//! A study turns panels into jobs, round by round, and their reports into ever better charts.
//! The page's workers and the command line's threads do the same jobs, so they get the same data.

pub mod catalogue;
pub mod challenges;
pub mod chart;
pub mod charting;
pub mod columns;
pub mod comparison;
mod effort;
pub mod loss_map;
pub mod own_figure;
pub mod own_road;
pub mod panel;
pub mod payoff;
pub mod ranking;
pub mod remarks;
pub mod results;
mod rounds;
mod sketch;
pub mod sweep;
mod track;
pub mod trials;
mod twins;
pub mod uptake;

use crate::run::{Job, Report};
use chart::Chart;
use effort::{ROUNDS, Round};
use panel::{Panel, Plot};
use rounds::Pending;
pub use rounds::Rounds;
use track::Track;

pub struct Study {
    panels: Vec<Panel>,
    /// Series that differ only in what they read share a track.
    tracks: Vec<Track>,
    rounds_begun: usize,
    pending: Pending,
    work_done: f64,
}

impl Study {
    pub fn new(panels: Vec<Panel>) -> Self {
        let mut tracks: Vec<Track> = Vec::new();
        for panel in panels.iter().filter(|panel| !matches!(panel.plot, Plot::Sketch(_))) {
            for series in &panel.series {
                let wanted = Track::new(panel, series);
                match tracks.iter_mut().find(|track| track.serves(panel, series)) {
                    Some(track) => track.absorb(wanted),
                    None => tracks.push(wanted),
                }
            }
        }
        Self { panels, tracks, rounds_begun: 0, pending: Pending::default(), work_done: 0.0 }
    }

    /// For the charts beside a road, which start again with every slider. It measures as many steps, with less around them.
    pub fn brisk(panels: Vec<Panel>) -> Self {
        let mut study = Self::new(panels);
        study.tracks.iter_mut().for_each(|track| track.is_brisk = true);
        study
    }

    /// Leaves out all other densities, and the drafts: a first round then has runs of full length.
    pub fn only_at(mut self, densities: &[f64]) -> Self {
        for track in self.tracks.iter_mut().filter(|track| track.sweeps) {
            track.points.retain(|point| densities.iter().any(|density| (density - point.density).abs() < 0.0005));
        }
        self.rounds_begun = ROUNDS.iter().take_while(|round| !matches!(round, Round::Full(_))).count();
        self
    }
}

impl Rounds for Study {
    fn next_round(&mut self) -> Vec<Job> {
        while self.pending.is_empty()
            && let Some(&round) = ROUNDS.get(self.rounds_begun)
        {
            self.rounds_begun += 1;
            for (number, track) in self.tracks.iter_mut().enumerate() {
                for (point, job, seeds) in track.begin(round) {
                    self.pending.add((number, point), &job, seeds);
                }
            }
        }
        self.pending.jobs()
    }

    fn record(&mut self, position: usize, report: Report) {
        self.work_done += self.pending.record(position, report);
        for ((track, point), _, report) in self.pending.take_if_complete() {
            self.tracks[track].points[point].record(report);
        }
    }

    fn work(&self) -> (f64, f64) {
        let is_full = matches!(ROUNDS[self.rounds_begun.saturating_sub(1)], Round::Full(_));
        let waiting = if is_full { self.pending.recorded_cost() } else { 0.0 };
        (self.work_done, self.tracks.iter().map(Track::work_left).sum::<f64>() - waiting)
    }

    fn charts(&self) -> Vec<Chart> {
        self.panels.iter().map(|panel| charting::chart_of(panel, &self.tracks)).collect()
    }
}
