//! The command that gives the numbers of a figure of one's own.

use crate::scenario::{KEYS, Rules, Scenario, Setting};
use crate::study::own_figure::OwnFigure;
use crate::study::results::MEASURES;
use crate::study::sweep::Variable;

/// Double quotes work alike in the shells of Unix and Windows.
fn flag(name: &str, value: &str) -> String {
    let quote = if value.contains([' ', ';', '<', '>', '*', '(', '%']) { "\"" } else { "" };
    format!(" --{} {quote}{value}{quote}", name.replace('_', "-"))
}

pub fn command(figure: &OwnFigure) -> String {
    let road = &figure.base.job.scenario;
    let defaults = Scenario::default();
    let is_varied = |name: &str| figure.variables.iter().any(|(variable, _)| variable.name() == name);
    let mut command = "twolane sweep".to_owned();
    for key in KEYS {
        let is_replaced = match key.setting {
            Setting::Density => is_varied("vehicles") || road.vehicles.is_some(),
            Setting::Vehicles => is_varied("density"),
            Setting::SingleTruck => is_varied("trucks"),
            other => {
                Rules::Custom.about().options.contains(&other) && road.rules != Rules::Custom && !is_varied("rules")
            }
        };
        let value = key.get(road);
        if !is_varied(key.name) && !is_replaced && (key.always_printed || value != key.get(&defaults)) {
            command += &flag(key.name, &value);
        }
    }
    let efforts = [figure.base.job.warmup, figure.base.job.steps, figure.base.repeats];
    for (effort, value) in Variable::EFFORTS.into_iter().zip(efforts).filter(|(effort, _)| !is_varied(effort.name())) {
        command += &flag(effort.name(), &value.to_string());
    }
    for (variable, list) in &figure.variables {
        // With semicolons, no list can be read as one number.
        command += &flag(variable.name(), &if list.contains(';') { list.clone() } else { list.replace(',', ";") });
    }
    let measure = MEASURES.iter().find(|&&(_, probe)| Some(probe) == figure.metric.probe());
    command + &measure.map_or(String::new(), |(name, _)| flag("measure", name)) + " --errors repeats"
}
