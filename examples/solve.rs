//! Races steepest descent and conjugate gradients natively, then works CG in fractions.
//!
//! ```sh
//! cargo run --example solve                          # Shewchuk's 2 × 2 problem
//! cargo run --example solve -- "2 -1; -1 2" "1 0"    # your own A and b
//! ```

use cgviz::{
    api::solve::{Options, solve},
    problems::MAX_EXACT_ORDER,
    words::Message,
};
use std::process::ExitCode;

fn race(a: &str, b: &str) -> Result<(), Message> {
    let posed = Options { a: Some(a.into()), b: Some(b.into()), ..Options::default() };
    let mut unknowns = 0;

    for method in ["sd", "cg"] {
        let run = solve(&Options { method: Some(method.into()), ..posed.clone() })?;
        println!("{method}: {} after {} steps, at {:?}", run.stop.message(), run.steps, run.x);
        unknowns = run.x.len();
        for note in &run.notes {
            println!("  {note}");
        }
    }

    if unknowns <= MAX_EXACT_ORDER {
        let exact = solve(&Options { arithmetic: Some("exact".into()), ..posed })?.exact.unwrap_or_default();
        for (k, (alpha, x)) in exact.alpha.iter().zip(&exact.path[1..]).enumerate() {
            println!("α{k} = {alpha}, x{} = ({})", k + 1, x.join(", "));
        }
    }
    Ok(())
}

fn main() -> ExitCode {
    let mut arguments = std::env::args().skip(1);
    let a = arguments.next().unwrap_or("3 2; 2 6".into());
    let b = arguments.next().unwrap_or("2 -8".into());
    match race(&a, &b) {
        Ok(()) => ExitCode::SUCCESS,
        Err(cause) => {
            eprintln!("{cause}");
            ExitCode::FAILURE
        }
    }
}
