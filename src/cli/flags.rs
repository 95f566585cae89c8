//! The flags. Those for settings are made from the table of scenario keys, and read by its parser.

use std::ffi::OsString;

use clap::{Arg, ArgAction, ArgMatches, Command};
use twolane::english;
use twolane::scenario::keys::Kind;
use twolane::scenario::{KEYS, Key, Rules, Scenario, ThingNumber, number};
use twolane::study::catalogue::FIGURES;
use twolane::study::results::MEASURES;

/// `--Truck_Vmax` becomes `--truck-vmax`.
pub fn plain_spelling(argument: OsString) -> OsString {
    let Some(flag) = argument.to_str().and_then(|text| text.strip_prefix("--")) else { return argument };
    let (name, value) = flag.split_at(flag.find('=').unwrap_or(flag.len()));
    format!("--{}{value}", number::word(name, "-")).into()
}

fn option(name: &str, value_name: &'static str, help: String) -> Arg {
    Arg::new(name.to_owned()).long(name.replace('_', "-")).value_name(value_name).help(help).allow_hyphen_values(true)
}

/// `truck_vmax` becomes `--truck-vmax`.
pub fn spelled(name: &str) -> String {
    format!("--{}", name.replace('_', "-"))
}

fn value_name_and_range(kind: Kind) -> (&'static str, String) {
    match kind {
        Kind::Fraction => ("FRACTION", "0 to 1".to_owned()),
        Kind::Whole { min, max } => ("NUMBER", format!("{min} to {max}")),
        Kind::Switch => ("0|1", "0 or 1".to_owned()),
        Kind::Choice { names } => ("NAME", names.join(", ")),
        Kind::Rule => ("RULE", "such as 'gap < hope and gap_other > gap'".to_owned()),
        Kind::Things { kind } => {
            let (form, example) = english::thing_form(kind);
            (form, format!("such as {example}; several with commas"))
        }
    }
}

fn thing_number(number: ThingNumber) -> Arg {
    let (value_name, range) = value_name_and_range(number.kind());
    option(number.name(), value_name, format!("{} ({range})", english::thing_number_help(number)))
        .action(ArgAction::Append)
        .help_heading("Numbers of the first thing of a kind, which take lists")
}

fn setting(key: &Key, with_default: bool) -> Arg {
    let (value_name, range) = value_name_and_range(key.kind);
    let default = Some(key.get(&Scenario::default())).filter(|value| with_default && !value.is_empty());
    let default = default.map_or(String::new(), |value| format!(" [default: {value}]"));
    let flag = option(key.name, value_name, format!("{} ({range}){default}", english::key_help(key.setting)))
        .action(ArgAction::Append)
        .help_heading("Settings");
    match key.kind {
        Kind::Switch => {
            flag.num_args(0..=1).default_missing_value("1").allow_hyphen_values(false).allow_negative_numbers(true)
        }
        _ => flag,
    }
}

fn threads() -> Arg {
    option("threads", "NUMBER", "Threads to use, or 0 for all cores. Results do not depend on it".into())
        .default_value("0")
}

fn count(name: &str, help: &str, default: &'static str) -> Arg {
    option(name, "NUMBER", help.into()).default_value(default).action(ArgAction::Append)
}

fn measuring(name: &'static str, about: &'static str) -> Command {
    Command::new(name)
        .about(about)
        .arg(count("warmup", "Steps before measuring", "10000"))
        .arg(count("steps", "Steps measured", "10000"))
        .arg(count("repeats", "Runs pooled for each point, on consecutive seeds", "1"))
        .arg(threads())
        .args(KEYS.iter().map(|key| setting(key, true)))
        .args(ThingNumber::ALL.iter().copied().map(thing_number))
}

fn run() -> Command {
    let kinds = "steps (the values of each), trajectories (every vehicle in each step) or detectors (their minutes)";
    Command::new("run")
        .about("Print one run as CSV while it unfolds, as the page exports it")
        .arg(Arg::new("name").default_value("steps").value_name("KIND").help(kinds))
        .arg(count("warmup", "Steps before printing", "0"))
        .arg(count("steps", "Steps printed", "600"))
        .arg(
            Arg::new("with_start")
                .long("with-start")
                .action(ArgAction::SetTrue)
                .help("With steps and trajectories: begin with the road as it is before the first of these steps"),
        )
        .args(KEYS.iter().map(|key| setting(key, true)))
        .after_help("Example:\n  twolane run trajectories --lanes 1 --length 400 --density 0.2 --steps 300")
}

pub const MOST_ROWS: usize = 1_000_000;

fn lists_help() -> String {
    format!(
        "A flag takes several values as a range (from:to:step), as a list (\"50;100\", or with commas where that cannot \
         be one number), or by being repeated. Every combination is run, up to {MOST_ROWS} rows."
    )
}

pub fn command() -> Command {
    let lists = lists_help();
    let rule_sets = Rules::ALL.iter().map(|rules| format!("\n  {}\n      {}", rules.name(), english::drivers(*rules)));
    let sweep = measuring("sweep", "Print averages as CSV, a row for each combination of the settings")
        .arg(option("measure", "LIST", format!("More columns: {}", MEASURES.map(|(name, _)| name).join(", "))))
        .arg(
            option(
                "errors",
                "KIND",
                "cautious: the largest of those within and between runs; repeats: that between runs alone".into(),
            )
            .default_value("cautious"),
        )
        .after_help(format!(
            "{lists}\nEach average has a column ending in _error, with one standard error.\n\nRule sets:{}\n\n\
             Examples:\n  twolane sweep --rules symmetric,anticipation --density 0.02:0.3:0.02 --trucks 5% --repeats 5\n  \
             twolane sweep --limit 2:400-500 --limit-speed 1:5 --density 0.2",
            rule_sets.collect::<String>()
        ));
    let distribution = measuring("distribution", "Print a distribution as CSV, a row for each bin")
        .arg(
            Arg::new("name")
                .required(true)
                .value_name("KIND")
                .help("gaps, waits (behind a truck), profile (around a truck) or jams (their lifetimes)"),
        )
        .after_help(format!(
            "{lists}\n\nExample:\n  twolane distribution waits --single-truck --p 0.125 --density 0.06,0.1"
        ));
    let figures = FIGURES.iter().map(|figure| {
        format!(
            "\n  {:>2}  {:26}{}",
            figure.number.map_or(String::new(), |number| number.to_string()),
            figure.name,
            english::figure_title(figure.id)
        )
    });
    let figure = Command::new("figure")
        .about("Print the data of one of the page's figures as CSV")
        .arg(Arg::new("name").required(true).value_name("NAME").help("The figure's name, or its number in the paper"))
        .arg(threads())
        .args(KEYS.iter().map(|key| setting(key, false)))
        .after_help(format!(
            "A setting changes every series that does not fix it itself.\n\nFigures:{}",
            figures.collect::<String>()
        ));
    let version = option("v", "NUMBER", "Format version of the settings".into()).global(true).hide(true);
    Command::new("twolane")
        .version(env!("CARGO_PKG_VERSION"))
        .about("Measure a two-lane traffic automaton with cars and slow trucks")
        .subcommand_required(true)
        .arg_required_else_help(true)
        .arg(version)
        .arg(
            option("csv", "KIND", "commas, or semicolons with decimal commas".into())
                .default_value("commas")
                .global(true),
        )
        .subcommands([sweep, distribution, run(), figure])
}

pub fn text<'a>(flags: &'a ArgMatches, name: &str) -> &'a str {
    flags.get_one::<String>(name).map_or("", String::as_str)
}
