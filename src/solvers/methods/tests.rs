//! The files that are written from the table.

use super::Method;
use crate::testing::{assert_file, read};

fn union(about: &str, name: &str, methods: &[&str]) -> String {
    let members: String = methods.iter().map(|method| format!("\n  | \"{method}\"")).collect();
    format!("\n/** The methods of `{about}`. */\nexport type {name} ={members};\n")
}

#[test]
fn the_package_has_a_type_for_the_methods_of_each_function() {
    let types = [
        "// Written from src/solvers/methods/table.rs by `UPDATE=1 cargo test`.\n".into(),
        union("solve", "LinearMethod", Method::LINEAR_NAMES),
        union("minimize", "NonlinearMethod", Method::NONLINEAR_NAMES),
    ];
    assert_file("www/methods.ts", &types.concat());
}

#[test]
fn the_manual_lists_every_method() {
    const HEADING: &str = "| `method` | Name | `solve` | `minimize` |\n| --- | --- | --- | --- |\n";
    let tick = |runs: bool| if runs { "yes" } else { "no" };
    let row = |method: &Method| {
        let (linear, nonlinear) = (tick(method.linear().is_some()), tick(method.family().is_some()));
        format!("| `{}` | {} | {linear} | {nonlinear} |\n", method.name(), method.message())
    };
    let manual = read("docs/api.md");
    let (before, rest) = manual.split_once(HEADING).expect("docs/api.md has a table of methods");
    let after: String = rest.split_inclusive('\n').skip_while(|line| line.starts_with('|')).collect();
    let rows: String = Method::ALL.iter().map(row).collect();
    assert_file("docs/api.md", &format!("{before}{HEADING}{rows}{after}"));
}

#[test]
fn every_method_solves_something() {
    assert!(Method::ALL.iter().all(|method| method.linear().is_some() || method.family().is_some()));
}
