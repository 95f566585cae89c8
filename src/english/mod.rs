//! The English of the command line, the package's errors and CSV files. The page has a catalogue of its own.

mod charts;
mod command;
mod problems;
mod remarks;
mod settings;

pub use charts::{curve_label, figure_title, heading, quantity_unit};
pub use command::command;
pub use problems::notice;
pub use remarks::remark;
pub use settings::{drivers, key_help, thing_form, thing_number_help};
