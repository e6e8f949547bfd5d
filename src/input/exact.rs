//! Vectors and matrices as fractions, in which `0.1` is exactly one tenth.

use super::{
    grid::{Grid, read_shaped},
    limits::{MAX_EXACT_DIGITS, MAX_EXACT_ENTRIES},
    market,
    number::Marks,
    table::{Shape, Table},
    text::{Fault, Outcome, check_size, cut},
};
use crate::linalg::{Fraction, Integer};
use crate::words::{Message, number};

/// [`read_vector`](super::read_vector) in fractions.
pub fn read_exact_vector(text: &str) -> Result<Vec<Fraction>, Message> {
    Ok(read(text, Shape::Vector)?.values)
}

/// [`read_grid`](super::read_grid) in fractions. Matrix Market values pass through floats, which
/// keeps them exact up to 15 significant digits.
pub fn read_exact_grid(text: &str) -> Result<Grid<Fraction>, Message> {
    read(text, Shape::Any)
}

/// [`read_matrix`](super::read_matrix) in fractions: a square grid, read in the same way.
pub fn read_exact_matrix(text: &str) -> Result<Grid<Fraction>, Message> {
    read(text, Shape::Square)
}

fn read(text: &str, shape: Shape) -> Result<Grid<Fraction>, Message> {
    check_size(text.len())?;
    let grid =
        if market::banner(text).is_some() { from_market(text, shape) } else { from_table(text, shape) };
    grid.map_err(|fault| fault.locate(text))
}

fn zeros(rows: usize, columns: usize) -> Outcome<Grid<Fraction>> {
    if rows.saturating_mul(columns) > MAX_EXACT_ENTRIES {
        return Err(say!("input.too-many-entries", MAX_EXACT_ENTRIES).into());
    }
    Ok(Grid { rows, columns, values: vec![Fraction::whole(0); rows * columns] })
}

fn from_market(text: &str, shape: Shape) -> Outcome<Grid<Fraction>> {
    // Spread out as a square, a sparse matrix would escape the limit on cells.
    let floats = read_shaped(text, if shape == Shape::Square { Shape::Any } else { shape })?.value;
    shape.check(floats.rows, floats.columns, false)?;
    let mut grid = zeros(floats.rows, floats.columns)?;
    for (entry, &value) in grid.values.iter_mut().zip(&floats.values) {
        let (top, bottom) = quotient(&number::write(value), Marks::default())?;
        *entry = Fraction::new(&top, &bottom);
    }
    Ok(grid)
}

fn from_table(text: &str, shape: Shape) -> Outcome<Grid<Fraction>> {
    let table = Table::read(text, shape)?;
    let mut grid = zeros(table.rows, table.columns)?;
    let factor = quotient(table.wrapping.factor.unwrap_or("1"), table.marks)?;
    let step = if table.wrapping.diagonal { table.columns + 1 } else { 1 };
    for (i, cell) in table.cells.iter().enumerate() {
        let (top, bottom) = quotient(cell, table.marks)?;
        grid.values[i * step] = Fraction::new(&(&top * &factor.0), &(&bottom * &factor.1));
    }
    Ok(grid)
}

/// The numerator and denominator of `cell`, not reduced. The denominator is not zero.
fn quotient(cell: &str, marks: Marks) -> Outcome<(Integer, Integer)> {
    let spelling = marks.spell(cell)?;
    match (decimal(&spelling.top), decimal(&spelling.bottom)) {
        (Some(top), Some(bottom)) => Ok((&top.0 * &bottom.1, &top.1 * &bottom.0)),
        _ => Err(Fault::quoting(cell, say!("input.too-many-digits", MAX_EXACT_DIGITS))),
    }
}

/// `-12.5e3` as a numerator and a denominator; none if it is too long.
fn decimal(text: &str) -> Option<(Integer, Integer)> {
    let (mantissa, power) = cut(text, "e");
    let power: i32 = power[1..].parse().ok()?;
    if mantissa.bytes().filter(u8::is_ascii_digit).count().max(power.unsigned_abs() as usize)
        > MAX_EXACT_DIGITS
    {
        return None;
    }
    let (ten, sign) = (Integer::from(10), if text.starts_with('-') { -1 } else { 1 });
    let mut top = Integer::default();
    for digit in mantissa.bytes().filter(u8::is_ascii_digit) {
        top = &(&top * &ten) + &Integer::from(sign * i64::from(digit - b'0'));
    }
    let power = power - cut(mantissa, ".").1.len().saturating_sub(1) as i32;
    Some((&top * &Integer::power_of_ten(power), Integer::power_of_ten(-power)))
}
