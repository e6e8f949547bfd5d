//! The checks of options that `solve` and `minimize` share.

use crate::solvers::methods::Method;
use crate::words::Message;

/// Says which option an error is about.
pub fn about<T>(option: &str, result: Result<T, Message>) -> Result<T, Message> {
    result.map_err(|cause| say!("option.about", option, cause))
}

/// The place among `names` of the value given for `option`, if one was given.
pub fn choice(option: &str, given: Option<&str>, names: &[&str]) -> Result<Option<usize>, Message> {
    let Some(given) = given else { return Ok(None) };
    let place = names.iter().position(|name| *name == given);
    place.map(Some).ok_or_else(|| say!("option.unknown-value", option, given, names.join(", ")))
}

/// The method of the name given, if one was. It must be among `names`.
pub(super) fn method(given: Option<&str>, names: &[&str]) -> Result<Option<Method>, Message> {
    Ok(choice("method", given, names)?.and_then(|place| Method::from_name(names[place])))
}

/// `maxiter` as a count; infinity is the greatest count.
pub fn step_limit(maxiter: Option<f64>) -> Result<Option<usize>, Message> {
    match maxiter {
        Some(steps) if !(steps >= 0.0 && steps.floor() == steps) => Err(say!("option.bad-maxiter")),
        _ => Ok(maxiter.map(|steps| steps as usize)),
    }
}

/// Notes each of the `options` that is marked as having no effect on `subject`.
pub(super) fn note_unused(options: &[(&str, bool)], subject: &str, notes: &mut Vec<Message>) {
    notes.extend(
        options.iter().filter(|option| option.1).map(|option| say!("option.unused", option.0, subject)),
    );
}

/// A caller has no field in which the place could be marked, so the sentence says it.
pub(super) fn with_position(error: Message) -> Message {
    match error.position() {
        Some(position) => say!("minimize.at", position + 1, error),
        None => error,
    }
}
