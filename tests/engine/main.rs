//! Tests of the engine, in one binary so that they link once.

mod allocation;
mod bottlenecks;
mod changed_road;
mod changed_road_input;
mod claims;
mod cli;
mod detectors;
mod exact;
mod explanations;
mod figures;
mod input;
mod layers;
mod live_changes;
mod live_road;
mod measurements;
mod naive;
mod plugs;
mod reference;
mod rules;
mod scenes;
mod studies;
mod support;
mod trajectories;
mod views;
