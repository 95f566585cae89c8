//! The values of the flags. A comma can join a list, but it can also be a decimal comma or group digits.

use clap::ArgMatches;
use twolane::InputError;
use twolane::scenario::keys::Kind;
use twolane::scenario::{KEYS, Rules, Setting};
use twolane::study::sweep::Variable;

use super::flags::spelled;
use super::notes::tell;
use super::stacked;

pub type Lists = Vec<(Variable, Vec<String>)>;

/// `--density` has always been a list. Any other flag was one value, and still is if it can be.
fn reading(variable: Variable, text: &str) -> Result<Vec<String>, InputError> {
    let flag = variable.name().replace('_', "-");
    let one = variable.clean(text);
    if matches!(variable.kind(), Kind::Rule) || (one.is_ok() && !text.contains(',')) {
        return Ok(vec![one?]);
    }
    // The per cent sign of "5,10%" may be meant for both numbers.
    let is_percentage = one.is_ok() && text.contains('%') && flag != "density";
    match (one, variable.values(&if is_percentage { text.replace(',', "%;") } else { text.to_owned() })) {
        (Ok(one), Ok(list)) if list.len() > 1 && flag == "density" => {
            tell(format!(
                "--density {text} was read as {} values. For the one value, write --density {one}.",
                list.len()
            ));
            Ok(list)
        }
        (Ok(one), Ok(list)) if list.len() > 1 => {
            let repeated: Vec<String> = list.iter().map(|value| format!("--{flag} {value}")).collect();
            let semicolons = list.join(";");
            let repeated = repeated.join(" ");
            tell(format!(
                "--{flag} {text} was read as {one}. For a list, write --{flag} \"{semicolons}\" or {repeated}."
            ));
            Ok(vec![one])
        }
        (Ok(one), _) if flag != "density" => Ok(vec![one]),
        (Err(error), Err(_)) if !text.contains([',', ';', ':']) => Err(error),
        (_, list) => list,
    }
}

/// Those of `efforts` and the settings that were given, with the rule sets first and the densities last.
pub fn lists(flags: &ArgMatches, efforts: &[Variable]) -> Result<Lists, InputError> {
    if flags.contains_id("v") {
        twolane::scenario::link::check_version(super::flags::text(flags, "v"))?;
    }
    let is_last = |setting: Setting| matches!(setting, Setting::Density | Setting::Vehicles);
    let settings = |last: bool| KEYS.iter().filter(move |key| is_last(key.setting) == last).map(Variable::Setting);
    let mut lists = Lists::new();
    for variable in settings(false).chain(Variable::of_things()).chain(efforts.iter().copied()).chain(settings(true)) {
        // A figure has no flags for the numbers of things.
        let given = flags.try_get_many::<String>(variable.name()).ok().flatten();
        let texts: Vec<&str> = given.into_iter().flatten().map(String::as_str).collect();
        let values = match variable.kind() {
            _ if texts.is_empty() => continue,
            Kind::Things { kind } => {
                stacked::note(kind, &texts.join(",")).into_iter().for_each(tell);
                vec![variable.clean(&texts.join(","))?]
            }
            _ => texts.iter().map(|text| reading(variable, text)).collect::<Result<Vec<_>, _>>()?.concat(),
        };
        lists.push((variable, values));
    }
    let given =
        |name: &str| lists.iter().find(|(variable, _)| variable.name() == name).map(|(_, values)| values.clone());
    let rules = given("rules");
    let has_text = given("to_left").or(given("to_right")).is_some();
    if given("vehicles").is_some_and(|counts| !counts.concat().is_empty()) && given("density").is_some() {
        tell("--vehicles replaces --density, which has no effect.");
        lists.retain(|(variable, _)| variable.name() != "density");
    }
    if has_text && rules.is_none() {
        lists.insert(0, (Variable::named("rules")?, vec![Rules::Custom.name().to_owned()]));
    }
    Ok(lists)
}

/// `taker` is what takes one value only, such as "a figure".
pub fn refuse_several(lists: &Lists, taker: &str) -> Result<(), String> {
    let listed = lists.iter().find(|(_, values)| values.len() > 1).map(|(variable, _)| spelled(variable.name()));
    listed.map_or(Ok(()), |flag| Err(format!("{taker} takes one value for {flag}. For lists, use sweep.")))
}

pub fn settings(lists: &Lists) -> impl Iterator<Item = Setting> {
    lists.iter().filter_map(|(variable, _)| variable.setting())
}
