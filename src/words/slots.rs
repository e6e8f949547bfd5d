//! The compiler's check that a message has a sentence, and a value for each of its slots.

/// The keys that every language has, ascending, each with the number of its slots. `build.rs` writes it.
static SLOTS: &[(&str, usize)] = include!(concat!(env!("OUT_DIR"), "/slots.rs"));

/// Panics unless the sentence for `key` takes `values` values. The standard binary search cannot
/// run in the compiler.
pub(crate) const fn check(key: &str, values: usize) {
    let mut rest = SLOTS;
    while let (before, [(known, slots), after @ ..]) = rest.split_at(rest.len() / 2) {
        match compare(key.as_bytes(), known.as_bytes()) {
            ..0 => rest = before,
            0 => return assert!(*slots == values, "the sentence takes another number of values"),
            _ => rest = after,
        }
    }
    panic!("a language in words/ lacks this key");
}

/// Negative, zero or positive as `a` sorts before, with or after `b`.
const fn compare(a: &[u8], b: &[u8]) -> isize {
    match (a, b) {
        ([x, a @ ..], [y, b @ ..]) if *x == *y => compare(a, b),
        ([x, ..], [y, ..]) => *x as isize - *y as isize,
        _ => a.len() as isize - b.len() as isize,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::panic::catch_unwind;

    #[test]
    fn only_a_known_key_with_its_number_of_values_passes() {
        SLOTS.iter().for_each(|(key, slots)| check(key, *slots));
        for (key, values) in [("race.steps", 0), ("race.steps", 2), ("race.step!", 1), ("", 0)] {
            assert!(catch_unwind(|| check(key, values)).is_err(), "{key} with {values}");
        }
    }
}
