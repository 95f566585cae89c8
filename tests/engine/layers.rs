//! The crate's modules use one another in one direction only.

use std::fs;
use std::path::Path;

/// Each may name only those before it.
const LAYERS: [&str; 16] = [
    "units",
    "scenario",
    "model",
    "self_check",
    "experiments",
    "measure",
    "run",
    "live",
    "study",
    "english",
    "csv",
    "view",
    "render",
    "simulation",
    "package",
    "page",
];

fn source(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(entries) => entries.map(|entry| source(&entry.unwrap().path())).collect(),
        Err(_) => fs::read_to_string(path.with_extension("rs")).unwrap(),
    }
}

#[test]
fn no_module_names_one_above_it() {
    for (position, layer) in LAYERS.iter().enumerate() {
        let text = source(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(layer));
        let above: Vec<_> = LAYERS[position + 1..].iter().filter(|it| text.contains(&format!("crate::{it}"))).collect();
        assert!(above.is_empty(), "{layer} uses {above:?}");
    }
}
