//! A quadratic written with matrices: `½xᵀQx − bᵀx, where Q = [4 1; 1 3], b = [1; 2]`.

use super::{
    limits::MAX_VARIABLES,
    quadratic::QuadraticForm,
    scalars,
    source::Source,
    statement::{Goal, trailing_goal},
    terms::{self, BLANK, Term},
};
use crate::{
    input::matrix::{Grid, read_exact_grid, read_exact_matrix, read_exact_vector},
    linalg::{Fraction, Number, Scalar, vector},
    words::Message,
};

/// What may stand before a definition.
const JOINERS: [&str; 5] = ["where", "with", "and", "\\quad", "\\qquad"];

/// A text with matrices in it. Each part is a slice of [`Source::plain`].
struct Reader<'a> {
    source: &'a Source,
    /// Each name, as it was typed, with its value.
    definitions: Vec<(char, &'a str)>,
}

/// A sum of constants and of multiples of [`Term`]s, whose matrices and vectors are written out or defined afterwards.
/// It comes with the goal that stands between the two, if one does.
pub(super) fn read(source: &Source, body: &str) -> Result<(QuadraticForm, Option<Goal>), Message> {
    let (mut reader, mut parts) = (Reader { source, definitions: Vec::new() }, body.rsplit('='));
    let mut last = parts.next().unwrap_or(body);
    for part in parts {
        let part = part.trim_end();
        let (before, name) = part.split_at(part.len().saturating_sub(1));
        reader.definitions.push((*source.typed(name).first().ok_or_else(|| reader.advice(name))?, last));
        let before = before.trim_end();
        last = JOINERS.iter().find_map(|word| before.strip_suffix(word)).unwrap_or(before);
        last = last.trim_end().trim_end_matches([',', ';']);
    }
    let mut form = QuadraticForm { a: Vec::new(), b: Vec::new(), c: Number::of(0.0) };
    let (goal, sum) = trailing_goal(source, last).map_or((None, last), |(goal, sum)| (Some(goal), sum));
    terms::split(source, sum).into_iter().try_for_each(|term| reader.add(&mut form, term))?;
    if form.b.is_empty() { Err(reader.advice(last)) } else { Ok((form, goal)) }
}

impl<'a> Reader<'a> {
    fn add(&self, form: &mut QuadraticForm, text: &'a str) -> Result<(), Message> {
        let Some((factor, term)) = terms::read(self.source, text) else {
            form.c = form.c.clone() + self.constant(text)?;
            return Ok(());
        };
        let factor = self.number(factor)?;
        match term {
            Term::Linear(name) => {
                let v = Number::fractions(self.operand(name, read_exact_vector)?);
                self.fit(form, v.len(), name)?;
                Number::add_scaled(&mut form.b, &-factor, &v);
            }
            Term::Square(name) => {
                let (m, n) = self.matrix(form, name, read_exact_matrix, form.b.len())?;
                // The Hessian of xᵀMx is M + Mᵀ.
                let transposed: Vec<Number> = (0..n * n).map(|k| m[k % n * n + k / n].clone()).collect();
                [m, transposed].iter().for_each(|half| Number::add_scaled(&mut form.a, &factor, half));
            }
            Term::Residual(matrix, vector) => self.add_residual(form, factor, matrix, vector)?,
        }
        Ok(())
    }

    /// Adds k‖Mx − v‖² row by row: each k(mᵀx − v)² has A = 2kmmᵀ, b = 2kvm and c = kv².
    fn add_residual(
        &self,
        form: &mut QuadraticForm,
        k: Number,
        matrix: &'a str,
        vector: &'a str,
    ) -> Result<(), Message> {
        let v = (!vector.is_empty())
            .then(|| self.operand(vector, read_exact_vector))
            .transpose()?
            .map(Number::fractions);
        let (m, n) = self.matrix(form, matrix, read_exact_grid, v.as_ref().map_or(form.b.len(), Vec::len))?;
        let v = v.unwrap_or_else(|| vec![Number::of(0.0); m.len() / n]);
        if v.len() != m.len() / n {
            return Err(self.placed(say!("formula.rows", v.len(), m.len() / n), vector));
        }
        let twice = k.clone() + k.clone();
        for (row, v) in m.chunks(n).zip(v) {
            for (sums, entry) in form.a.chunks_mut(n).zip(row) {
                Number::add_scaled(sums, &(twice.clone() * entry.clone()), row);
            }
            Number::add_scaled(&mut form.b, &(twice.clone() * v.clone()), row);
            form.c = form.c.clone() + k.clone() * v.clone() * v;
        }
        Ok(())
    }

    /// Gives an empty `form` the `n` unknowns of `operand`, which any other must have already.
    fn fit(&self, form: &mut QuadraticForm, n: usize, operand: &str) -> Result<(), Message> {
        if n > MAX_VARIABLES {
            return Err(self.placed(say!("system.orders", n, n, 1_usize, MAX_VARIABLES), operand));
        } else if form.b.is_empty() {
            [form.a, form.b] = [n * n, n].map(|count| vector::convert(&vec![0.0; count]));
        } else if n != form.b.len() {
            return Err(self.placed(say!("formula.sizes", n, form.b.len()), operand));
        }
        Ok(())
    }

    /// A matrix that fits `form`, row by row, and its width. One that was left out is I of this `order`.
    fn matrix(
        &self,
        form: &mut QuadraticForm,
        name: &'a str,
        read: fn(&str) -> Result<Grid<Fraction>, Message>,
        order: usize,
    ) -> Result<(Vec<Number>, usize), Message> {
        let grid = (!name.is_empty() || order == 0).then(|| self.operand(name, read)).transpose()?;
        let n = grid.as_ref().map_or(order, |grid| grid.columns);
        self.fit(form, n, name)?;
        let identity = || vector::identity(n, Number::of(1.0));
        Ok((grid.map_or_else(identity, |grid| Number::fractions(grid.values)), n))
    }

    /// The value of `text` if it is a name that has one.
    fn defined(&self, text: &str) -> Option<&'a str> {
        self.definitions.iter().find(|(name, _)| self.source.typed(text) == [*name]).map(|found| found.1)
    }

    /// What `read` makes of numbers, or of the name for them.
    fn operand<T>(&self, text: &'a str, read: fn(&str) -> Result<T, Message>) -> Result<T, Message> {
        let text = text.trim_matches(BLANK);
        let part =
            self.defined(text).or((text.len() > 1).then_some(text)).ok_or_else(|| self.advice(text))?;
        read(&self.source.quote(part)).map_err(|error| self.placed(error, part))
    }

    /// A number, or a name for one with its sign.
    fn constant(&self, term: &'a str) -> Result<Number, Message> {
        let term = term.trim_end_matches(BLANK);
        let (factor, name) = term.split_at(term.len().saturating_sub(1));
        match self.defined(name) {
            Some(value) => Ok(self.number(factor)? * self.number(value)?),
            None if term.trim_matches([' ', '\n', '+', '-']).is_empty() => Err(self.advice(term)),
            None => self.number(term),
        }
    }

    /// A formula with no variable. A sign alone is ±1.
    fn number(&self, part: &str) -> Result<Number, Message> {
        let part = part.trim_matches(BLANK);
        if matches!(part, "" | "+" | "-") {
            return Ok(Number::of(if part == "-" { -1.0 } else { 1.0 }));
        }
        if terms::has_vectors(self.source, part) {
            return Err(self.advice(part));
        }
        let f = scalars::parse(&self.source.quote(part)).map_err(|error| self.placed(error, part))?;
        f.constant().ok_or_else(|| self.advice(part))
    }

    /// The error of a reader that saw only `part`.
    fn placed(&self, error: Message, part: &str) -> Message {
        let position = self.source.position(part) + error.position().unwrap_or(0);
        error.at(position)
    }

    fn advice(&self, part: &str) -> Message {
        say!("formula.matrices").at(self.source.position(part))
    }
}
