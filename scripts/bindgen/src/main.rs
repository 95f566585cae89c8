//! `twolane-bindgen WASM FOLDER`: the one job of the wasm-bindgen command that the page needs.
//! It compiles in a small part of that command's time.

mod constants;

use anyhow::{Result, bail};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [wasm, folder] = &arguments[..] else { bail!("usage: twolane-bindgen WASM FOLDER") };
    // The page hands the module over itself, and a default address would make the bundler include it twice.
    let mut output =
        Bindgen::new().input_path(wasm).web(true)?.typescript(true).omit_default_module_path(true).generate_output()?;
    constants::hoist(output.wasm_mut());
    output.emit(folder)
}
