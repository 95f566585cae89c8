//! CSV as spreadsheets and pandas read it: ASCII, a decimal point, one header row, empty cells for no value.

mod charts;
mod live;

use crate::scenario::{DriverKind, Rules, Scenario, Setting};
use crate::study::columns::Columns;
pub use charts::{of_charts, of_repeats};
pub use live::{Part, first_exported_step, minutes_header, of_detectors, of_minutes, of_readout, of_step, of_vehicles};

/// A written rule can begin with a minus sign, and must not become a formula.
fn cell(text: &str) -> String {
    let is_formula = text.starts_with(['=', '+', '-', '@', '\t', '\r']) && text.parse::<f64>().is_err();
    let text = if is_formula { format!("'{text}") } else { text.to_owned() };
    if text.contains([',', '"', '\n', '\r']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
}

pub fn number(value: Option<f64>) -> String {
    let Some(value) = value else { return String::new() };
    let digits = format!("{value:.9}");
    digits.trim_end_matches('0').trim_end_matches('.').to_owned()
}

/// One row, whose cells come with their column names so that the header cannot drift from them.
#[derive(Clone, Default)]
pub struct Row(Vec<(String, String)>);

impl Row {
    pub fn with(mut self, column: &str, value: impl ToString) -> Self {
        self.0.push((column.to_owned(), value.to_string()));
        self
    }

    /// A column for each scenario key, with `p0`, `truck_vmax` and the written rules as they take effect.
    pub fn with_settings(self, scenario: &Scenario, columns: Columns) -> Self {
        let rule = |to_left: bool| (scenario.rules == Rules::Custom).then(|| scenario.written_rule(to_left).clone());
        let effective = Scenario {
            p0: Some(scenario.standing_p()),
            truck_vmax: scenario.top_speed(DriverKind::Truck),
            to_left: rule(true),
            to_right: rule(false),
            ..scenario.clone()
        };
        // The files that tell the number of vehicles have a column of their own for it.
        columns
            .keys()
            .filter(|key| key.setting != Setting::Vehicles)
            .fold(self, |row, key| row.with(key.name, key.get(&effective)))
    }

    pub fn header(&self) -> String {
        self.0.iter().map(|(column, _)| cell(column)).collect::<Vec<_>>().join(",") + "\n"
    }

    pub fn line(&self) -> String {
        self.0.iter().map(|(_, value)| cell(value)).collect::<Vec<_>>().join(",") + "\n"
    }
}

pub fn table(rows: &[Row]) -> String {
    rows.first().map(Row::header).into_iter().chain(rows.iter().map(Row::line)).collect()
}

/// Our own CSV for spreadsheets that expect semicolons and decimal commas.
pub fn with_semicolons(csv: &str) -> String {
    let mut converted = String::with_capacity(csv.len());
    let mut is_quoted = false;
    let ends_a_cell = |c: char| {
        is_quoted ^= c == '"';
        !is_quoted && matches!(c, ',' | '\n')
    };
    for piece in csv.split_inclusive(ends_a_cell) {
        let (cell, end) = piece.strip_suffix(',').map_or((piece.trim_end_matches('\n'), '\n'), |cell| (cell, ';'));
        match cell {
            _ if cell.contains('.') && cell.parse::<f64>().is_ok() => converted += &cell.replace('.', ","),
            _ if cell.contains(';') && !cell.starts_with('"') => converted += &format!("\"{cell}\""),
            _ => converted += cell,
        }
        converted.push(end);
    }
    converted
}
