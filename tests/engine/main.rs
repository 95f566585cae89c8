//! Tests of the engine, in one binary so that they link once.

mod allocation;
mod claims;
mod cli;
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
