//! The answers of Practice. The first byte chooses the exercise and its step, and `&` parts the five fields.
#![no_main]

use cgviz::figure::Figure;
use cgviz_fuzz::markup;

const FIELDS: [&str; 5] = ["guess", "guessalpha", "guessd", "guessbeta", "guessh"];

/// A problem with its start, method and search.
const EXERCISES: [[&str; 4]; 4] = [
    ["4x + y = 1; x + 3y = 2", "2 1", "cg", "exact"],
    ["x1 - x2 + 2x1^2 + 2x1x2 + x2^2", "0", "bfgs", "exact"],
    ["max -x^2 - 3(y - 1)^4", "1 2", "cg-fr", "backtracking"],
    ["x^4 - 3x^2 + x", "2", "newton", "exact"],
];

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((&choice, Ok(text))) = input.split_first().map(|(choice, rest)| (choice, str::from_utf8(rest)))
    else {
        return;
    };
    let (exercise, step) = (EXERCISES[usize::from(choice % 4)], if choice & 4 == 0 { "0" } else { "1" });
    let mut attributes =
        vec![("scene", "directions"), ("practice", "true"), ("maxiter", "2"), ("panels", "table")];
    attributes.extend(["f", "x0", "methods", "linesearch"].into_iter().zip(exercise));
    attributes.extend([("step", step), (if choice & 8 == 0 { "checked" } else { "revealed" }, step)]);
    let mut figure = Figure::default();
    figure.configure(&attributes);
    let unanswered = figure.render().readout("table").map(str::to_string);

    attributes.extend(FIELDS.into_iter().zip(text.split('&')));
    figure.configure(&attributes);
    let frame = figure.render();
    markup::check(&frame.summary, text);
    assert!(frame.alerts.iter().all(|alert| FIELDS.contains(&alert.name) && !alert.text.is_empty()));
    // Only a right x, or asking, shows the step.
    let is_unreadable = frame.alerts.iter().any(|alert| alert.name == "guess");
    assert!(!is_unreadable || frame.readout("table") == unanswered.as_deref());
    // Any answer that cannot be read shows no more than leaving it out does.
    attributes.retain(|(name, _)| frame.alerts.iter().all(|alert| alert.name != *name));
    let mut without = Figure::default();
    without.configure(&attributes);
    assert_eq!(frame.readout("table"), without.render().readout("table"));
});
