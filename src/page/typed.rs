//! Numbers and lists as they are typed into the page's fields.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::{Answer, send, take};
use crate::scenario::typed::{self, DecimalMark, TypedValue};
use crate::study::sweep::Variable;

#[wasm_bindgen]
pub fn read_typed_number(text: &str, mark: Ts<DecimalMark>, must_be_whole: bool) -> Answer<Option<Ts<TypedValue>>> {
    typed::number(text, take(&mark)?, must_be_whole).as_ref().map(send).transpose()
}

#[wasm_bindgen]
pub fn read_typed_list(text: &str, variable: &str, mark: Ts<DecimalMark>) -> Answer<Option<Ts<TypedValue>>> {
    typed::list(text, Variable::named(variable)?.kind(), take(&mark)?).as_ref().map(send).transpose()
}

#[wasm_bindgen]
pub fn list_items(text: &str, variable: &str, mark: Ts<DecimalMark>) -> Answer<Vec<String>> {
    Ok(typed::list_items(text, Variable::named(variable)?.kind(), take(&mark)?))
}
