//! Numbers written for people ([markup](super::markup)) and for fields and links (ASCII).

/// Significant digits in read-outs.
const DIGITS: usize = 4;

/// `value` as markup with four significant digits: `−0.6133`, `2.5×10^{−7}`.
pub fn show(value: f64) -> String {
    show_digits(value, DIGITS)
}

/// `value` as markup with at most `digits` significant digits. A missing value is a dash.
pub fn show_digits(value: f64, digits: usize) -> String {
    if value.is_nan() {
        return "–".into();
    }
    let value = round(value, digits);
    let text = if value.is_infinite() {
        if value > 0.0 { "∞" } else { "-∞" }.into()
    } else if value == 0.0 || (1e-4..1e6).contains(&value.abs()) {
        write(value)
    } else {
        let scientific = format!("{value:e}");
        match scientific.split_once('e').unwrap_or_default() {
            (one @ ("1" | "-1"), power) => format!("{one}0^{{{power}}}"),
            (mantissa, power) => format!("{mantissa}×10^{{{power}}}"),
        }
    };
    text.replace('-', "−")
}

/// `value` rounded to `digits` significant decimal digits.
pub fn round(value: f64, digits: usize) -> f64 {
    let rounded = format!("{value:.*e}", digits.max(1) - 1).parse::<f64>();
    rounded.ok().filter(|rounded| rounded.is_finite()).unwrap_or(value)
}

/// The shortest ASCII text that reads back as exactly `value`.
pub fn write(value: f64) -> String {
    if value == 0.0 {
        "0".into()
    } else if (1e-4..1e15).contains(&value.abs()) {
        value.to_string()
    } else {
        format!("{value:e}")
    }
}

/// A vector as field text: `2 -8`.
pub fn write_all(values: &[f64]) -> String {
    values.iter().map(|&value| write(value)).collect::<Vec<_>>().join(" ")
}

/// A vector as markup: `(2, −8)`.
pub fn show_tuple(values: &[f64]) -> String {
    format!("({})", values.iter().map(|&value| show(value)).collect::<Vec<_>>().join(", "))
}

/// A matrix with `columns` columns, given row by row, as markup.
pub fn show_matrix(values: &[f64], columns: usize) -> String {
    grid(&values.iter().map(|&value| show(value)).collect::<Vec<_>>(), columns)
}

/// The same for entries that are markup already.
pub fn grid(entries: &[String], columns: usize) -> String {
    format!("\\mat{{{}}}", entries.chunks(columns).map(|row| row.join("&")).collect::<Vec<_>>().join("\\;"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_read_as_a_textbook_prints_them() {
        assert_eq!(show(-46.0 / 75.0), "−0.6133");
        assert_eq!(show(2.5e-7), "2.5×10^{−7}");
        assert_eq!([show(999_999.0), show(-1e-8)], ["10^{6}", "−10^{−8}"]);
        assert_eq!(show(-0.0), "0");
        assert_eq!(show(f64::NAN), "–");
    }

    #[test]
    fn field_text_reads_back_exactly() {
        for value in [0.1 + 0.2, 1e-170, -3e300, f64::MAX, 5e-324, 12.0] {
            assert_eq!(write(value).parse(), Ok(value));
        }
    }
}
