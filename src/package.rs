//! The exports of the wasm package. Programs rely on them, so they can grow but never change.

use js_sys::{RangeError, TypeError};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = console)]
    fn warn(message: &str);
}

/// A running road. Call `free()` when you are done with it.
#[wasm_bindgen]
pub struct Simulation(crate::Simulation);

#[wasm_bindgen]
impl Simulation {
    /// Takes a scenario such as `rules=symmetric&density=0.1&p=0.4&trucks=0.05&length=4096&seed=1`.
    /// Throws a `RangeError` that names the cause if it is not valid. Unknown keys get a console warning.
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(unchecked_param_type = "string")] scenario: JsValue) -> Result<Self, JsValue> {
        console_error_panic_hook::set_once();
        let text = scenario.as_string().ok_or_else(|| TypeError::new("The scenario must be a string."))?;
        let simulation = crate::Simulation::new(&text).map_err(|error| RangeError::new(&error.to_string()))?;
        simulation.notices().iter().for_each(|notice| warn(notice));
        Ok(Self(simulation))
    }

    /// Makes `steps` steps.
    pub fn step(&mut self, steps: f64) -> Result<(), RangeError> {
        // Taken as an integer, −1 would turn into four billion steps.
        if f64::from(steps as u32) != steps {
            return Err(RangeError::new(&format!("steps = {steps}: must be a whole number from 0 to {}.", u32::MAX)));
        }
        self.0.step(steps as u32);
        Ok(())
    }

    /// The mean flow per lane over the steps of the last call to `step`; 0 if there were none.
    pub fn flow(&self) -> f64 {
        self.0.flow()
    }
}
