//! The crate's modules use one another in one direction only.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use proc_macro2::{Delimiter, TokenStream, TokenTree};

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

type ModulePath = Vec<String>;

fn is_separator(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [TokenTree::Punct(one), TokenTree::Punct(two), ..] if [one.as_char(), two.as_char()] == [':'; 2])
}

/// Follows the path that `tokens` begin with from the module `at`, into every branch of a `{…}`.
fn follow(tokens: &[TokenTree], mut at: ModulePath, found: &mut Vec<ModulePath>) {
    match tokens {
        [TokenTree::Ident(name), rest @ ..] => {
            match name.to_string().as_str() {
                "crate" => at.clear(),
                "super" => _ = at.pop(),
                "self" => {}
                name => at.push(name.into()),
            }
            if is_separator(rest) { follow(&rest[2..], at, found) } else { found.push(at) }
        }
        [TokenTree::Group(list), ..] if list.delimiter() == Delimiter::Brace => {
            let list: Vec<TokenTree> = list.stream().into_iter().collect();
            for branch in list.split(|token| matches!(token, TokenTree::Punct(it) if it.as_char() == ',')) {
                follow(branch, at.clone(), found);
            }
        }
        _ => found.push(at),
    }
}

/// Every path from `crate` or `super` in the code of `module`, in macros too, but not in comments or strings.
fn named_paths(code: TokenStream, module: &ModulePath) -> Vec<ModulePath> {
    let tokens: Vec<TokenTree> = code.into_iter().collect();
    let mut found = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        let begins_path = is_separator(&tokens[index + 1..]) && !is_separator(&tokens[index.saturating_sub(2)..index]);
        match token {
            TokenTree::Ident(name) if begins_path && (name == "crate" || name == "super") => {
                follow(&tokens[index..], module.clone(), &mut found);
            }
            TokenTree::Group(group) => {
                let mut inner = module.clone();
                if let [.., TokenTree::Ident(keyword), TokenTree::Ident(name)] = &tokens[..index]
                    && keyword == "mod"
                {
                    inner.push(name.to_string());
                }
                found.extend(named_paths(group.stream(), &inner));
            }
            _ => {}
        }
    }
    found
}

fn files(path: PathBuf) -> Vec<PathBuf> {
    match fs::read_dir(&path) {
        Ok(entries) => entries.flat_map(|entry| files(entry.unwrap().path())).collect(),
        Err(_) => vec![path],
    }
}

/// Each module of the crate with each path that it names.
fn uses() -> Vec<(ModulePath, ModulePath)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let of_file = |file: PathBuf| {
        let name = file.strip_prefix(&root).unwrap().with_extension("");
        let module: ModulePath =
            name.iter().map(|part| part.to_str().unwrap().into()).filter(|it| it != "mod").collect();
        let paths = named_paths(fs::read_to_string(&file).unwrap().parse().unwrap(), &module);
        paths.into_iter().map(move |path| (module.clone(), path))
    };
    files(root.clone()).into_iter().flat_map(of_file).collect()
}

#[test]
fn every_way_to_name_a_module_is_seen() {
    let code = "use crate::{live, view::{self, ring}}; use super::super::csv::*; // crate::page
        mod inner { use super::near; } fn f() { m!(crate :: run::Job, \"crate::page\") }";
    let paths = named_paths(code.parse().unwrap(), &vec!["model".into(), "road".into()]);
    let paths: Vec<String> = paths.iter().map(|path| path.join("::")).collect();
    assert_eq!(paths, ["live", "view", "view::ring", "csv", "model::road::near", "run::Job"]);
}

#[test]
fn no_module_names_one_above_it() {
    // What the crate's root exports is the public API, which `simulation` holds.
    let layer = |path: &ModulePath| {
        let name = path.first().filter(|name| name.starts_with(char::is_lowercase)).map_or("simulation", |name| name);
        LAYERS.iter().position(|&layer| layer == name).unwrap_or_else(|| panic!("{name} is in no layer"))
    };
    for (module, path) in uses().iter().filter(|(module, _)| !["lib", "main", "cli"].contains(&module[0].as_str())) {
        assert!(layer(path) <= layer(module), "{module:?} uses {path:?}");
    }
}

#[test]
fn the_parts_of_the_model_use_one_another_in_no_circle() {
    let mut needs: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
    for (module, path) in uses() {
        if let ([outer, part, ..], [named, needed, ..]) = (&module[..], &path[..])
            && outer == "model"
            && named == "model"
            && needed != part
        {
            assert!(needed.starts_with(char::is_lowercase), "{module:?} hides what it needs behind {path:?}");
            needs.entry(part.clone()).or_default().insert(needed.clone());
        }
    }
    assert!(needs["road"].contains("state"));
    while let Some(done) = needs.iter().find(|(_, needed)| needed.iter().all(|it| !needs.contains_key(it))) {
        needs.remove(&done.0.clone());
    }
    assert!(needs.is_empty(), "a circle among {:?}", needs.keys());
}
