//! What holds for every text, tried on seeded ones.

use crate::{
    input::{
        Problem,
        formula::{Equations, Expression, MAX_VARIABLES},
        read_dataset, read_dataset_with_choices, read_problem,
    },
    linalg::{Number, Scalar},
    problems::objective::Objective,
    words::{Message, markup},
};
use proptest::{collection::vec, prelude::*, sample::select, test_runner::RngSeed};

/// One of the texts that `@` parts.
fn one_of(texts: &'static str) -> impl Strategy<Value = String> {
    select(texts.split('@').collect::<Vec<_>>()).prop_map(String::from)
}

/// Formulas that are well formed, and mostly polynomials.
fn formula() -> impl Strategy<Value = String> {
    one_of("x@y@z@x4@x12@0@2@0.1@⅓@pi").prop_recursive(3, 12, 2, |inner| {
        let forms = one_of("A + B@A - (B)@(A)(B)@(A)^2@(A)/7 - B@(A)/(B)@-(A)^3 + (A)^3 + B@max(A, B)");
        (forms, inner.clone(), inner).prop_map(|(form, a, b)| form.replace('A', &a).replace('B', &b))
    })
}

/// A problem in any notation, with up to two slips.
fn problem() -> impl Strategy<Value = String> {
    let whole = one_of(
        "max f(x, y) = 3xy - x^2@2x + y = 1; x + 2y = 0@A = [2 1; 1 2], b = [1; 0]@[4 1; 1 3]x = [1; 2]\
        @½xᵀAx − bᵀx, A = [4 1; 1 3], b = [1 2]@‖Ax − b‖², A = [1 0; 1 1], b = [1 2]@J(θ) = θ0 + θ1²",
    );
    let slip = (0..40_usize, 0..2_usize, one_of("@x@z@0@1e308@-@/@^@=@;@,@ @\n@(@]@²@\\"));
    (whole, vec(slip, 0..3)).prop_map(|(whole, slips)| {
        let mut letters: Vec<char> = whole.chars().collect();
        for (at, removed, added) in slips {
            let at = at % letters.len();
            letters.splice(at..at + removed, added.chars());
        }
        letters.into_iter().collect()
    })
}

/// Four columns of few values, under names that may repeat or be numbers.
fn table() -> impl Strategy<Value = String> {
    let line = |cells| vec(one_of(cells), 4).prop_map(|cells| cells.join(",") + "\n");
    (vec(line("a@A@y@label@@0@1@2@3"), 0..2), vec(line("0@1@0@1@0@1@2.5@yes@"), 2..6))
        .prop_map(|(header, rows)| header.concat() + &rows.concat())
}

/// The value, after checking that an error points inside `text`.
fn accepted<T>(result: Result<T, Message>, text: &str) -> Option<T> {
    let is_inside = |error: &Message| error.position().is_some_and(|at| at <= text.chars().count());
    result.inspect_err(|error| assert!(is_inside(error) && !error.to_string().is_empty(), "{error}")).ok()
}

/// The expansion and the differentiation are independent, and in fractions they agree to the last digit.
fn check(f: &Expression) {
    assert!((1..=MAX_VARIABLES).contains(&f.dimension()) && !markup::plain(&f.statement()).is_empty());
    let floats: Vec<f64> = (0..f.dimension()).map(|i| 0.75 - 0.5 * i as f64).collect();
    assert_eq!(f.hessian(&f.at(&floats)).len(), floats.len().pow(2));
    let x: Vec<Number> = floats.into_iter().map(Number::meant).collect();
    let all = |f: &Expression| {
        let (value, gradient) = f.gradient(&x);
        [vec![value], gradient, f.exact_hessian(&x)].concat()
    };
    let direct = all(f);
    let Some(form) = f.quadratic() else { return };
    for (direct, expanded) in direct.into_iter().zip(all(&form.expression())) {
        let both = [direct, expanded];
        assert!(!Number::all_exact(&both) || both[0] == both[1], "{both:?}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn a_quadratic_and_its_expansion_have_the_same_derivatives(text in formula()) {
        check(&super::expression(&text));
    }

    #[test]
    fn a_problem_is_whole_or_its_error_has_a_place(text in problem()) {
        if let Some(Problem::Matrix { a, b }) = accepted(read_problem(&text), &text) {
            prop_assert!(a.rows == a.columns && b.is_none_or(|b| b.len() == a.rows));
        }
        if let Some(system) = accepted(Equations::parse(&text), &text) {
            let n = system.dimension();
            prop_assert!((1..=MAX_VARIABLES).contains(&n) && system.a().len() == n * n);
            prop_assert!(system.a().iter().chain(system.b()).all(|entry| entry.value().is_finite()));
            accepted(system.check_symmetric(), &text);
        }
        if let Some(f) = accepted(Expression::parse(&text), &text) {
            check(&f);
        }
    }

    #[test]
    fn the_first_choice_of_a_label_is_the_one_in_use(text in table()) {
        if let Ok((guessed, choices)) = read_dataset_with_choices(&text, None) {
            let chosen = read_dataset(&text, choices.first().map(String::as_str)).unwrap();
            prop_assert_eq!((chosen.label_column, chosen.values), (guessed.label_column, guessed.values));
        }
    }
}
