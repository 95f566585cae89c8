//! The exports of the wasm package. Programs rely on them, so they can grow but never change.

use js_sys::{Array, Object, RangeError, Reflect, TypeError};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = console)]
    fn warn(message: &str);
}

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** Lane 0 is the right one, and speeds are in cells per step. */
export interface Vehicle { id: number; lane: number; cell: number; speed: number; truck: boolean }
/** With one standard error, if the run was long enough to have one. */
export interface Estimate { mean: number; error: number | null }
/** A speed is null on a road without such vehicles. Unless `settled`, the errors may be far too small. */
export interface Measurement {
  flow: Estimate; lane_changes: Estimate; car_speed: Estimate | null; truck_speed: Estimate | null; settled: boolean;
  /** Vehicles that stand for good while others get through, in the run that has most. The means include them. */
  stranded: number;
}"#;

fn object<const FIELDS: usize>(fields: [(&str, JsValue); FIELDS]) -> JsValue {
    let object = Object::new();
    fields.into_iter().for_each(|(name, value)| _ = Reflect::set(&object, &name.into(), &value));
    object.into()
}

fn text(value: &JsValue, name: &str) -> Result<String, TypeError> {
    value.as_string().ok_or_else(|| TypeError::new(&format!("The {name} must be a string.")))
}

/// Taken as an integer, −1 would turn into four billion.
fn count(value: f64, name: &str) -> Result<u32, RangeError> {
    let refusal = || RangeError::new(&format!("{name} = {value}: must be a whole number from 0 to {}.", u32::MAX));
    Some(value as u32).filter(|&count| f64::from(count) == value).ok_or_else(refusal)
}

fn refusal(error: crate::InputError) -> RangeError {
    RangeError::new(&error.to_string())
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
        let simulation = crate::Simulation::new(&text(&scenario, "scenario")?).map_err(refusal)?;
        simulation.notices().iter().for_each(|notice| warn(notice));
        Ok(Self(simulation))
    }

    /// Makes `steps` steps.
    pub fn step(&mut self, steps: f64) -> Result<(), RangeError> {
        self.0.step(count(steps, "steps")?);
        Ok(())
    }

    /// The mean flow per lane over the steps of the last call to `step`; 0 if there were none.
    pub fn flow(&self) -> f64 {
        self.0.flow()
    }

    /// Lane by lane from the right, each by rising cell.
    #[wasm_bindgen(unchecked_return_type = "Vehicle[]")]
    pub fn vehicles(&self) -> Array {
        let plain = |crate::Vehicle { id, lane, cell, speed, truck }| {
            object([
                ("id", id.into()),
                ("lane", lane.into()),
                ("cell", cell.into()),
                ("speed", speed.into()),
                ("truck", truck.into()),
            ])
        };
        self.0.vehicles().into_iter().map(plain).collect()
    }

    /// Changes some settings, such as `p=0.2&trucks=0.1`. The road goes on, unless its `length`, `lanes`, `start`
    /// or `seed` changes. Throws a `RangeError` for a bad value or an unknown key, and then nothing changes.
    /// A written rule that comes without `rules` is put in force. A setting without effect gets a console warning.
    pub fn set(&mut self, #[wasm_bindgen(unchecked_param_type = "string")] settings: JsValue) -> Result<(), JsValue> {
        self.0.set(&text(&settings, "settings")?).map_err(refusal)?;
        self.0.notices().iter().for_each(|notice| warn(notice));
        Ok(())
    }

    /// Measures the present settings in runs of their own from step 0, on `repeats` consecutive seeds.
    #[wasm_bindgen(unchecked_return_type = "Measurement")]
    pub fn measure(&self, warmup: f64, steps: f64, repeats: f64) -> Result<JsValue, RangeError> {
        let found = self
            .0
            .measure(count(warmup, "warmup")?, count(steps, "steps")?, count(repeats, "repeats")?)
            .map_err(refusal)?;
        let plain = |estimate: Option<crate::Estimate>| {
            let fields =
                |it: crate::Estimate| [("mean", it.mean.into()), ("error", it.error.map_or(JsValue::NULL, Into::into))];
            estimate.map_or(JsValue::NULL, |it| object(fields(it)))
        };
        Ok(object([
            ("flow", plain(Some(found.flow))),
            ("lane_changes", plain(Some(found.lane_changes))),
            ("car_speed", plain(found.car_speed)),
            ("truck_speed", plain(found.truck_speed)),
            ("settled", found.settled.into()),
            ("stranded", found.stranded.into()),
        ]))
    }
}
