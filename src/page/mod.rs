//! The page's bindings. They are not a public API. Every value that crosses has a type that tsify writes out for TypeScript.

mod catalogue;
mod close_up;
mod exports;
mod links;
mod overviews;
mod own_figure;
mod race;
mod road;
mod rules;
mod scenes;
mod seat;
mod sight;
mod strip;
mod studies;
mod surface;
mod typed;

use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::scenario::{InputError, Scenario};

/// Thrown as an `Error`. If input was refused, its `cause` is the `Problem`.
pub struct Thrown(JsValue);

type Answer<Value> = Result<Value, Thrown>;

impl From<Thrown> for JsValue {
    fn from(thrown: Thrown) -> Self {
        thrown.0
    }
}

impl From<JsValue> for Thrown {
    fn from(value: JsValue) -> Self {
        Self(value)
    }
}

impl From<InputError> for Thrown {
    fn from(refusal: InputError) -> Self {
        let error = js_sys::RangeError::new(&refusal.to_string());
        send(refusal.problem()).into_iter().for_each(|problem| error.set_cause(&problem.js_value()));
        Self(error.into())
    }
}

fn fault(error: impl std::fmt::Display) -> Thrown {
    Thrown(js_sys::TypeError::new(&error.to_string()).into())
}

fn send<Value: Tsify + Serialize>(value: &Value) -> Answer<Ts<Value>> {
    Ts::from_rust(value).map_err(fault)
}

fn take<Value: Tsify + DeserializeOwned>(value: &Ts<Value>) -> Answer<Value>
where
    Value::JsType: Clone,
{
    value.to_rust().map_err(fault)
}

/// The page can put a scenario together itself, so none is run unchecked.
fn take_scenario(scenario: &Ts<Scenario>) -> Answer<Scenario> {
    Ok(take(scenario)?.checked()?)
}

#[wasm_bindgen]
pub fn computes_rightly() -> bool {
    crate::self_check::answer() == crate::self_check::KNOWN_ANSWER
}

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}
