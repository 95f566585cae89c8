//! Links and typed values. Text is read here, at the edge; from then on the page holds links and scenarios as values.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Answer, fault, send, take};
use crate::scenario::link::{LAST_STEP, Link, has_known_key};
use crate::scenario::{InputError, Problem, Scenario, Thing, number};
use crate::study::catalogue::{FIGURES, Figure, FigureName};
use crate::study::challenges::{Challenge, ChallengeName};
use crate::study::own_figure::OwnFigure;

/// All that a link says.
#[derive(Serialize, Deserialize, Tsify)]
pub struct LinkParts {
    scenario: Scenario,
    /// Page keys and scoped keys.
    #[tsify(type = "Partial<Record<string, string>>")]
    extras: BTreeMap<String, String>,
}

/// A link, and what follows from it.
#[derive(Serialize, Tsify)]
pub struct LinkState {
    #[serde(flatten)]
    parts: LinkParts,
    text: String,
    /// One road, or those of Compare. In the Rules view it runs a written rule, without a group that cannot mix with it.
    roads: Vec<Scenario>,
    figure: FigureName,
    figure_scenario: Scenario,
    /// The one on show, if any.
    challenge: Option<ChallengeName>,
    notices: Vec<Problem>,
}

/// Typed values by key. `null` removes a page key.
#[derive(Deserialize, Tsify)]
pub struct Changes(#[tsify(type = "Record<string, string | null>")] BTreeMap<String, Option<String>>);

impl From<LinkParts> for Link {
    fn from(LinkParts { scenario, extras }: LinkParts) -> Self {
        Self { scenario, extras, notices: Vec::new() }
    }
}

pub(super) fn state_of(mut link: Link) -> Answer<Ts<LinkState>> {
    link.spell_out_single_trucks(false);
    link.scenario = link.scenario.checked()?;
    let is_own = link.extra("figure") == Some("own");
    if is_own && link.extra("view") == Some("figures") {
        OwnFigure::of(&link)?;
    }
    let figure = link.extra("figure").filter(|_| !is_own).map_or(Ok(&FIGURES[0]), Figure::named)?;
    let figure_scenario = figure.scenario().overridden(link.overrides("figure"))?;
    if figure_scenario.is_open() && !figure.scenario().is_open() {
        return Err(InputError::from(Problem::FigureOfARing).into());
    }
    figure.plan(&figure_scenario)?;
    let challenge = Challenge::on_show(&link)?;
    let roads = match challenge {
        Some(challenge) => {
            let entry = Scenario { seed: link.scenario.seed, ..Scenario::default() };
            vec![challenge.road_for(&entry.overridden(link.overrides("challenge"))?)]
        }
        None if link.extra("view") == Some("rules") => {
            let written = link.scenario.under_written_rule();
            vec![if written.check().is_ok() { written } else { written.without_group() }]
        }
        None => link.roads()?,
    };
    send(&LinkState {
        text: link.to_string(),
        roads,
        challenge: challenge.map(|challenge| challenge.name),
        figure: figure.id,
        figure_scenario,
        notices: link.notices,
        parts: LinkParts { scenario: link.scenario, extras: link.extras },
    })
}

/// Reads what was in an address bar, a mail or a chat.
#[wasm_bindgen]
pub fn read_link(text: &str) -> Answer<Ts<LinkState>> {
    state_of(Link::parse(text, Scenario::opening())?)
}

#[wasm_bindgen]
pub fn change_link(link: Ts<LinkParts>, changes: Ts<Changes>) -> Answer<Ts<LinkState>> {
    let changes = take(&changes)?.0;
    state_of(
        Link::from(take(&link)?)
            .timeless()
            .changed(changes.iter().map(|(key, value)| (key.as_str(), value.as_deref())))?,
    )
}

/// Replaces all things of the link's scenario. They come back sorted by kind, and in their order within each.
#[wasm_bindgen]
pub fn change_things(link: Ts<LinkParts>, things: Vec<Ts<Thing>>) -> Answer<Ts<LinkState>> {
    let mut link = Link::from(take(&link)?).timeless();
    link.scenario = link.scenario.with_things(things.iter().map(take).collect::<Answer<_>>()?);
    state_of(link)
}

/// The defaults with these values on top.
#[wasm_bindgen]
pub fn scenario_of(settings: Ts<Changes>) -> Answer<Ts<Scenario>> {
    let settings = take(&settings)?.0;
    let given = settings.iter().filter_map(|(key, value)| Some((key.as_str(), value.as_deref()?)));
    send(&Scenario::default().overridden(given)?)
}

/// An open road closed into a loop, without its ramps and exits.
#[wasm_bindgen]
pub fn as_loop(scenario: Ts<Scenario>) -> Answer<Ts<Scenario>> {
    send(&take(&scenario)?.as_ring())
}

#[wasm_bindgen]
pub fn scenario_text(scenario: Ts<Scenario>) -> Answer<String> {
    Ok(take(&scenario)?.to_string())
}

#[wasm_bindgen]
pub fn read_step(text: &str) -> Answer<f64> {
    Ok(number::whole("step", text, 0..=LAST_STEP)? as f64)
}

/// The query of the page's address may be a link, or its host's own.
#[wasm_bindgen]
pub fn is_link(query: &str) -> bool {
    has_known_key(query)
}

/// Short enough to read aloud, and to survive a spreadsheet.
#[wasm_bindgen]
pub fn fresh_seed() -> Answer<u32> {
    Ok(getrandom::u32().map_err(fault)? % 1_000_000)
}
