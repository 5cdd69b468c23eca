//! `bindings MODULE.wasm OUT` writes the JavaScript bindings of the compiled module. `--names` keeps
//! its functions' names.
//!
//! It links the binding generator as a library, so the lock file keeps that at the version of
//! wasm-bindgen itself.

use anyhow::{Result, bail};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [module, out, flags @ ..] = &arguments[..] else {
        bail!("usage: bindings MODULE.wasm OUT [--names]")
    };
    let keeps_names = flags == ["--names"];
    let mut bindgen = Bindgen::new();
    bindgen.input_path(module).out_name("engine").web(true)?.typescript(true);
    bindgen.omit_default_module_path(true).remove_name_section(!keeps_names).generate(out)
}
