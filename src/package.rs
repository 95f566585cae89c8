//! The exports of the wasm package. Programs rely on them, so they can grow but never change.

use js_sys::{Array, Object, RangeError, Reflect, TypeError};
use wasm_bindgen::prelude::*;

use crate::study::columns::Columns;
use crate::study::results::Value;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = console)]
    fn warn(message: &str);
}

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** Lane 0 is the right one and 4 any ramp. Speeds are in cells per step. */
export interface Vehicle {
  id: number; lane: number; cell: number; speed: number; truck: boolean;
  /** A car of the group. */
  member: boolean;
  /** Tells the holders of one id apart: 0 for one who was there from the start, and higher for each who came later. */
  arrival: number;
}
/** With one standard error, if the run was long enough to have one. */
export interface Estimate { mean: number; error: number | null }
/** Always measured. */
export type Average =
  | "flow_left" | "flow_right" | "ping_pong" | "left_share" | "right_share" | "truck_left_share"
  | "speed" | "car_speed" | "truck_speed" | "standing_share" | "real_density"
  | "outflow" | "trip_time" | "waiting" | "ramp_flow" | "exit_flow" | "line_time" | "ramp_line_time" | "line_growth"
  | "trip_with_wait" | "trip_with_all_waits" | "group_speed" | "others_speed";
/** Measured if they are asked for. */
export type FurtherAverage =
  | "speed_loss" | "flow_lost" | "speed_without_trucks" | "cut_ins" | "detector_flow" | "overtaking"
  | "car_passes_truck" | "plugs" | "held_share" | "largest_platoon" | "gap_mean" | "gap_variance" | "mean_wait"
  | "jam_speed" | "jams" | "jam_length" | "trip_time_without_trucks" | "line_time_without_trucks" | "trip_loss";
/** The columns of `twolane sweep`. An average is null where it has no meaning, as the trucks' speed without trucks. */
export interface Measurement extends Record<Average, Estimate | null>, Partial<Record<FurtherAverage, Estimate | null>> {
  flow: Estimate; lane_changes: Estimate; vehicles: number;
  /** If not, the errors may be far too small. */
  settled: boolean;
  /** Vehicles that stand for good while others get through, in the run that has most. The means include them. */
  stranded: number;
  waits_finished?: number; waits_interrupted?: number; waits_unfinished?: number;
  [column: `detector${number}_${string}`]: Estimate | null;
}"#;

fn object<'a>(fields: impl IntoIterator<Item = (&'a str, JsValue)>) -> JsValue {
    let object = Object::new();
    fields.into_iter().for_each(|(name, value)| _ = Reflect::set(&object, &name.into(), &value));
    object.into()
}

fn plain_value(value: Value) -> JsValue {
    match value {
        Value::Estimated(None) => JsValue::NULL,
        Value::Estimated(Some(estimate)) => {
            object([("mean", estimate.mean.into()), ("error", estimate.error.map_or(JsValue::NULL, Into::into))])
        }
        Value::Exact(number) => number.into(),
        Value::Switch(is_on) => is_on.into(),
    }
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

    /// Lane by lane from the right, and then the ramps, each by rising cell.
    #[wasm_bindgen(unchecked_return_type = "Vehicle[]")]
    pub fn vehicles(&self) -> Array {
        let plain = |crate::Vehicle { id, lane, cell, speed, truck, member, arrival }| {
            object([
                ("id", id.into()),
                ("lane", lane.into()),
                ("cell", cell.into()),
                ("speed", speed.into()),
                ("truck", truck.into()),
                ("member", member.into()),
                ("arrival", (arrival as f64).into()),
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
    /// It gives all that `twolane sweep` does. `more` is what its `--measure` takes, such as `plugs,jams`.
    #[wasm_bindgen(unchecked_return_type = "Measurement")]
    pub fn measure(
        &self,
        warmup: f64,
        steps: f64,
        repeats: f64,
        #[wasm_bindgen(unchecked_optional_param_type = "string")] more: JsValue,
    ) -> Result<JsValue, JsValue> {
        let efforts = [count(warmup, "warmup")?, count(steps, "steps")?, count(repeats, "repeats")?];
        let more = if more.is_undefined() { String::new() } else { text(&more, "list of further measurements")? };
        let results = self.0.results(efforts, &more, Columns::All).map_err(refusal)?;
        Ok(object(results.0.iter().map(|(name, value)| (name.as_str(), plain_value(*value)))))
    }
}
