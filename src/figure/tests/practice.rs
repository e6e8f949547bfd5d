//! Practice tells right from wrong, and says where and why.

use super::common::Element;
use super::homework::{column, control, posed};

/// A = [4 1; 1 3] and b = (1, 2) from (2, 1): d₀ = (−8, −3), α₀ = 73/331 and x₁ = (78/331, 112/331).
const SYSTEM: &str = "f=4x+y=1; x+3y=2&x0=2 1";
/// A = [2 1; 1 2] and b = (2, 0) from 0: x₁ = (1, 0), β₀ = 1/4, d₁ = (1/2, −1), α₁ = 2/3.
const FORMULA: &str = "f=x1^2+x1x2+x2^2-2x1";

fn checked(problem: &str, answers: &str) -> Element {
    let mut element = posed(&format!("practice=true&{problem}&{answers}"));
    element.edit("check", "");
    element
}

#[test]
fn an_answer_is_right_if_it_is_right_to_the_digits_given() {
    for (guess, verdict) in [
        ("78/331 112/331", "Exactly right"),
        ("(0.2356, 0.3384)", "Right to the digits"),
        ("0.24 0.34", "Right to the digits"),
        ("0.235 0.338", "Right to the digits"),
        ("2.356e-1 3.384e-1", "Right to the digits"),
        ("0,2356; 0,3384", "Right to the digits"),
        ("۰٫۲۳۵۶ ۰٫۳۳۸۴", "Right to the digits"),
        ("0.2352 0.3382", "Not quite"),
        ("0.3 0.4", "x1 is wrong"),
        ("0.20 0.30", "x1 is wrong"),
        ("1/5 3/10", "x1 is wrong"),
        ("0 0", "x1 is wrong"),
    ] {
        let element = checked(SYSTEM, &format!("guess={guess}"));
        assert!(element.said().starts_with(verdict), "{guess}: {}", element.said());
        let is_right = verdict.to_lowercase().contains("right");
        assert_eq!((element.readout("table") + &element.said()).contains("331"), is_right, "{guess}");
        assert_eq!(control(&element, "next", "name").is_some(), is_right);
    }
}

#[test]
fn the_first_wrong_line_is_named_and_each_line_is_marked() {
    let element = checked(FORMULA, "step=1&guessbeta=1/4&guessd=0.5 -1&guessalpha=0.7777&guess=5 5");
    assert!(element.said().starts_with("α1 is the first line that is wrong."), "{}", element.said());
    let marks = ["guessbeta", "guessd", "guessalpha", "guess"]
        .map(|name| control(&element, name, "understood").unwrap());
    assert_eq!(marks, ["✓", "✓", "✗", "✗"]);
    assert!(checked(FORMULA, "step=1&guessbeta=0.25").said().starts_with("Right so far"));
    assert_eq!(control(&checked(FORMULA, "step=1&notation=gpq"), "guessd", "label").unwrap(), "p1");
}

#[test]
fn the_usual_slips_are_recognised() {
    for (problem, answers, slip) in [
        (FORMULA, "guess=-1 0", "sign of b"),
        (SYSTEM, "guessd=-10 -7", "sign of b"),
        (FORMULA, "guessalpha=1", "A half is lost"),
        (FORMULA, "guess=2 0", "A half is lost"),
        ("f=x1^2+x1x2+x2^2&x0=1 2", "guessd=-6 -6", "cross terms"),
        (FORMULA, "step=1&guessd=0 -1", "β is left out"),
        (FORMULA, "step=1&guess=1 -0.5", "β is left out"),
        (FORMULA, "step=1&guessbeta=4", "upside down"),
        (FORMULA, "step=1&guessd=-1/2 -1", "added, not subtracted"),
        (SYSTEM, "guessd=8 3", "opposite way"),
        ("f=4x+y=1; x+3y=2&x0=0 0", "guessd=-1 -2", "opposite way"),
        (SYSTEM, "guessd=-0.936 -0.351", "not rescaled"),
        (SYSTEM, "guess=-6 -2", "not multiplied"),
        ("f=x^2+3(y-1)^4&x0=1 2", "step=1&guessd=-1.5735 0.2622", "β is left out"),
        ("f=x1-x2+2x1^2+2x1x2+x2^2&methods=dfp", "step=1&guessh=3 1; 1 1", "That is B"),
    ] {
        let said = checked(problem, answers).said();
        assert!(said.contains(slip), "{answers}: {said}");
    }
}

#[test]
fn an_answer_that_cannot_be_read_reveals_nothing() {
    let mut element = posed(&format!("practice=true&{SYSTEM}&guess=78/331 112/331"));
    element.edit("guess", "78/331 11e/");
    for button in ["check", "reveal"] {
        element.edit(button, "");
        assert!(element.alerts()[0].starts_with("guess: "));
        assert!(!(element.readout("table") + &element.said()).contains("331"));
    }
}

#[test]
fn a_changed_answer_is_not_marked_until_it_is_checked_again() {
    let mut element = checked(SYSTEM, "guess=1 1");
    element.edit("guess", "0.2356 0.3384");
    assert!(element.said().starts_with("Where is x1?"));
}

#[test]
fn seeded_exercises_differ_and_are_worked_in_small_fractions() {
    let (mut element, mut formulas) = (posed("practice=true&preset=five-unknowns"), Vec::new());
    for _ in 0..20 {
        element.edit("another", "");
        formulas.push(control(&element, "f", "automatic").unwrap());
        let worked = posed(&format!("exercise={}", element.attributes["exercise"]));
        assert_eq!(column(&worked, "x").len(), 3);
        let numbers = ["x", "d", "α", "β"].map(|name| column(&worked, name).join(" ")).join(" ");
        let mut terms = numbers
            .split(|letter: char| !letter.is_ascii_digit())
            .filter_map(|term| term.parse::<u32>().ok());
        assert!(terms.all(|term| term <= 30), "{numbers}");
    }
    formulas.sort();
    formulas.dedup();
    assert!(formulas.len() >= 18);
}

#[test]
fn a_seed_in_a_link_keeps_its_exercise() {
    let text = |seed: &str| {
        let element = posed(&format!("exercise={seed}"));
        ["f", "x0"].map(|name| control(&element, name, "automatic").unwrap())
    };
    assert_eq!(
        [text("1"), text("week 3")],
        [["4x1^2 - 2x1x2 + 2x2^2 - 4x1 - 2x2", "1 1"], ["2x1^2 - 4x1x2 + 4x2^2 - 6x1 + x2", "-1 -1"]]
    );
}

#[test]
fn a_line_that_follows_from_accepted_rounded_lines_is_right() {
    for (answers, verdict) in [
        ("guessalpha=α₀ ≈ 0.2205&guess=0.2360 0.3385", "Right from your own"),
        ("guess=0.2360 0.3385", "Not quite"),
        ("guessalpha=0.2205&guess=0.2363 0.3385", "Not quite"),
        ("guessalpha=0.25&guess=0.00 0.25", "α0 is wrong"),
        ("step=1&guessbeta=0.009&guessd=0.2099 0.7222", "d1 is the first"),
        ("step=1&guessbeta=0.009&guessd=-0.3530 0.7222", "Right so far"),
    ] {
        let said = checked(SYSTEM, answers).said();
        assert!(said.starts_with(verdict), "{answers}: {said}");
    }
}

#[test]
fn the_first_inverse_hessian_may_be_written_as_the_identity() {
    let table = |h0: &str| column(&posed(&format!("{FORMULA}&methods=bfgs&h0={h0}")), "d");
    for h0 in ["I", "H₀ = I", "I₂", "I_2"] {
        assert_eq!(table(h0), table("1 0; 0 1"), "{h0}");
        let mut element = posed("preset=bfgs-by-hand");
        element.edit("h0", h0);
        assert_eq!(element.alerts(), [""; 0], "{h0}");
    }
    assert_eq!(table("H₀ = ½I₂"), table("0.5 0; 0 0.5"));
}

#[test]
fn an_exact_search_makes_up_for_a_rescaled_direction() {
    // The gradient step is d₀ = (6, −2), α₀ = 1/5.
    const ASCENT: &str = "f=max 6x1+2x1x2-2x2-2x1^2-x2^2&methods=sd";
    let said = checked(ASCENT, "guessd=3 -1&guessalpha=2/5&guess=6/5 -2/5").said();
    assert!(said.contains("Right:") && said.contains("another length"), "{said}");
    assert!(checked(ASCENT, "guessd=0.949 -0.316&guessalpha=1.26").said().contains("Right so far"));
    assert!(
        checked(ASCENT, "guessd=3 -1&guessalpha=1/5").said().contains("α0 is the first line that is wrong")
    );
    assert!(checked(ASCENT, "guessd=3 -1.1").said().contains("d0 is wrong"));
    // On a quartic d₀ = (−2, −12), α₀ = 0.106632.
    let quartic = checked("f=x^2+3(y-1)^4&x0=1 2&methods=sd", "guessd=-1 -6&guessalpha=0.2133");
    assert!(quartic.said().contains("Right so far"));
}
