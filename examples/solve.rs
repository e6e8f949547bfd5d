//! Races steepest descent and conjugate gradients natively, then works CG in fractions.
//!
//! ```sh
//! cargo run --example solve                          # Shewchuk's 2 × 2 problem
//! cargo run --example solve -- "2 -1; -1 2" "1 0"    # your own A and b
//! ```

use cgviz::{
    input::{read_matrix, read_vector},
    problems::{MAX_EXACT_ORDER, Quadratic},
    solvers::{Arithmetic, Method, Settings, solve},
    words::Message,
};
use std::process::ExitCode;

fn race(a: &str, b: &str) -> Result<(), Message> {
    let problem = Quadratic::new(&read_matrix(a)?, Some(&read_vector(b)?), 0.0)?;
    let start = vec![0.0; problem.order()];

    for method in [Method::Sd, Method::Cg] {
        let run = solve(&problem, &start, &Settings::of(method))?;
        println!("{}: {} after {} steps, at {:?}", method.message(), run.stop.message(), run.steps, run.x);
        for note in &run.notes {
            println!("  {note}");
        }
    }

    if problem.order() <= MAX_EXACT_ORDER {
        let in_fractions = Settings { arithmetic: Arithmetic::Exact, ..Settings::of(Method::Cg) };
        let exact = solve(&problem, &start, &in_fractions)?.exact.unwrap_or_default();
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
