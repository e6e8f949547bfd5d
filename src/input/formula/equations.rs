//! A system of linear equations, as exact A and b.

use super::{
    layout::{without_brace, without_layout},
    limits::{MAX_EQUATIONS_LENGTH, MAX_VARIABLES},
    names::Naming,
    parser::{self, Equation},
    polynomial::Polynomial,
    program::{self, Op, Operator},
    source::Source,
    tokens::{self, Symbol},
    typeset,
};
use crate::{
    linalg::{Number, Scalar},
    words::{Math, Message},
};

/// As many linear equations as unknowns, of which there are [`MAX_VARIABLES`] at most.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Equations {
    /// The position of each equation's first character.
    starts: Vec<usize>,
    naming: Naming,
    a: Vec<Number>,
    b: Vec<Number>,
}

impl Equations {
    /// Reads equations with semicolons, commas or line ends between them. An error has a position.
    pub(crate) fn parse(text: &str) -> Result<Equations, Message> {
        let mut source = Source::new(text, MAX_EQUATIONS_LENGTH)?;
        source.plain = without_layout(&source.plain);
        let tokens = tokens::read(&source, &source.plain, MAX_VARIABLES, &[])?;
        let written = parser::equations(&without_brace(&tokens))?;
        let (naming, n) = (tokens::naming(&tokens), written.len());
        let used = |i| tokens.iter().any(|token| token.symbol == Symbol::Variable(i));
        let unknowns = (0..MAX_VARIABLES).filter(|&i| used(i)).count();
        let rows = written.iter().enumerate().map(linear).collect::<Result<Vec<_>, _>>()?;
        if n == 0 || n != unknowns {
            let at = written.get(unknowns).map_or(source.typed.len(), |surplus| surplus.at);
            return Err(say!("equations.count", n, unknowns).at(at));
        } else if let Some(missing) = (0..n).find(|&i| !used(i)) {
            return Err(say!("equations.gap", Math(naming.variable(missing))).at(written[0].at));
        }
        let a = rows.iter().flat_map(|row| (0..n).map(|j| row.coefficient(&[j]))).collect();
        let b = rows.iter().map(|row| -row.coefficient(&[])).collect();
        Ok(Equations { starts: written.iter().map(|equation| equation.at).collect(), naming, a, b })
    }

    /// The number of equations, and of unknowns.
    pub(crate) fn dimension(&self) -> usize {
        self.b.len()
    }

    /// The coefficients, an equation a row. They are fractions, unless π or the like went into them.
    pub(crate) fn a(&self) -> &[Number] {
        &self.a
    }

    /// The right-hand sides, once the unknowns have been moved to the left.
    pub(crate) fn b(&self) -> &[Number] {
        &self.b
    }

    /// Refuses a matrix that is not symmetric. A quadratic form keeps its values when its matrix is
    /// symmetrised, but equations would lose their solution.
    pub(crate) fn check_symmetric(&self) -> Result<(), Message> {
        let n = self.dimension();
        let term = |i: usize, j: usize| {
            let coefficient = Math(typeset::coefficient(&self.a[i * n + j]));
            say!("equations.coefficient", Math(self.naming.variable(j)), coefficient, i + 1)
        };
        let mut pairs = (0..n).flat_map(|i| (0..i).map(move |j| (i, j)));
        match pairs.find(|&(i, j)| !agree(&self.a[i * n + j], &self.a[j * n + i])) {
            Some((i, j)) => Err(say!("equations.not-symmetric", term(j, i), term(i, j)).at(self.starts[i])),
            None => Ok(()),
        }
    }
}

/// Whether two coefficients are equal: exactly as fractions, and to rounding as decimals.
fn agree(a: &Number, b: &Number) -> bool {
    let gap = a.clone() - b.clone();
    gap.is_zero() || (gap.fraction().is_none() && gap.value().abs() <= 4.0 * f64::EPSILON * a.value().abs())
}

/// The left side less the right, of the equation with this index.
fn linear((index, equation): (usize, &Equation)) -> Result<Polynomial, Message> {
    let difference = [&equation.left[..], &equation.right, &[Op::Binary(Operator::Subtract)]].concat();
    let program = program::compile::<Number>(&difference);
    let fits = |value: &Number| value.value().is_finite();
    match Polynomial::expand(&program) {
        Some(row)
            if row.degree() <= 1
                && (0..MAX_VARIABLES).all(|j| fits(&row.coefficient(&[j])))
                && fits(&row.coefficient(&[])) =>
        {
            Ok(row)
        }
        _ => Err(say!("equations.not-linear", index + 1).at(equation.at)),
    }
}
