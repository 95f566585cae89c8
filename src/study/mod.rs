//! A study turns panels into jobs, round by round, and their reports into ever better charts.
//! The page's workers and the command line's threads do the same jobs, so they get the same data.

pub mod catalogue;
pub mod challenges;
pub mod chart;
pub mod charting;
pub mod comparison;
pub mod loss_map;
pub mod panel;
pub mod ranking;
mod rounds;
mod sketch;
mod track;
pub mod trials;

use crate::run::{Job, Report};
use chart::Chart;
use panel::{Panel, Plot};
pub use rounds::Rounds;
use track::{Round, Track};

pub struct Study {
    panels: Vec<Panel>,
    /// Series that differ only in what they read share a track.
    tracks: Vec<Track>,
    rounds_begun: usize,
    /// The jobs of the present round, as track and point.
    pending: Vec<(usize, usize)>,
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
        Self { panels, tracks, rounds_begun: 0, pending: Vec::new(), work_done: 0.0 }
    }

    fn round(&self) -> Round {
        Round::at(self.rounds_begun - 1)
    }
}

impl Rounds for Study {
    fn next_round(&mut self) -> Vec<Job> {
        self.pending.clear();
        while self.pending.is_empty() && self.tracks.iter().any(|track| track.has(Round::at(self.rounds_begun))) {
            let round = Round::at(self.rounds_begun);
            self.rounds_begun += 1;
            for (number, track) in self.tracks.iter_mut().enumerate() {
                self.pending.extend(track.begin(round).into_iter().map(|point| (number, point)));
            }
        }
        self.pending.iter().map(|&(track, point)| self.tracks[track].job(point, self.round())).collect()
    }

    fn record(&mut self, position: usize, report: Report) {
        let ((track, point), round) = (self.pending[position], self.round());
        self.work_done += self.tracks[track].job(point, round).cost();
        self.tracks[track].record(point, round, report);
    }

    fn work(&self) -> (f64, f64) {
        (self.work_done, self.tracks.iter().map(Track::work_left).sum())
    }

    fn charts(&self) -> Vec<Chart> {
        self.panels.iter().map(|panel| charting::chart_of(panel, &self.tracks)).collect()
    }
}
