//! A function of up to twelve variables, in floats and in fractions.

use super::{
    evaluate,
    function::Function,
    limits::{MAX_LENGTH, MAX_VARIABLES},
    matrices, names, parser,
    polynomial::{Polynomial, QuadraticForm},
    program::{self, Op, Operator},
    real::Real,
    source::Source,
    statement::{Goal, Statement},
    taylor::Taylor,
    terms,
    tokens::{self, Symbol, Token},
    typeset::{self, Naming},
};
use crate::{
    linalg::{Number, Scalar},
    problems::objective::{Cost, Objective, Ray, Sample},
    words::Message,
};

/// A function of up to [`MAX_VARIABLES`] variables, as an exercise poses it.
///
/// It is always the f that was typed; [`to_minimize`](Self::to_minimize) turns a `max` round.
/// Where a point has more coordinates than f has variables, f does not depend on the rest.
///
/// ```
/// use cgviz::{input::formula::Expression, linalg::Number};
///
/// let f = Expression::parse("min f(x1, x2) = 3/2x1^2 + x1x2 + x2^2 - x1")?;
/// let form = f.quadratic().unwrap();
/// assert_eq!(form.a.iter().map(Number::text).collect::<Vec<_>>(), ["3", "1", "1", "2"]);
/// assert_eq!(f.value(&[Number::meant(0.2), Number::meant(0.0)]).text(), "-7/50");
/// # Ok::<(), cgviz::words::Message>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Expression {
    /// As it was written, in postfix order.
    written: Vec<Op<Number>>,
    /// The same with its constant parts worked out in floats.
    pub(super) floats: Vec<Op<f64>>,
    /// And in fractions.
    fractions: Vec<Op<Number>>,
    dimension: usize,
    naming: Naming,
    goal: Option<Goal>,
}

/// A function's value and derivatives at one point. Each is a fraction if it is rational, and is
/// not finite where it is undefined.
#[derive(Clone, Debug, PartialEq)]
pub struct Derivatives {
    /// f.
    pub value: Number,
    /// ∇f.
    pub gradient: Vec<Number>,
    /// ∇²f, row by row.
    pub hessian: Vec<Number>,
}

impl Expression {
    /// Reads a formula. An error points at the character that caused it.
    pub fn parse(text: &str) -> Result<Expression, Message> {
        Expression::parse_in(text, MAX_VARIABLES)
    }

    /// Reads a formula that may have this many `variables`.
    pub(super) fn parse_in(text: &str, variables: usize) -> Result<Expression, Message> {
        let source = Source::new(text, MAX_LENGTH)?;
        let statement = Statement::read(&source);
        if let Some(constraints) = statement.constraints() {
            return Err(say!("formula.constraint").at(source.position(constraints)));
        }
        if !terms::has_vectors(&source, statement.body) {
            return Expression::of_statement(&source, &statement, variables);
        }
        let (form, goal) = matrices::read(&source, statement.body)?;
        if form.b.len() > variables {
            return Err(say!("formula.plane-variables").at(source.position(statement.body)));
        }
        Ok(Expression { goal: statement.goal.or(goal), ..form.expression() })
    }

    /// Reads a formula that has no matrices in it.
    pub(super) fn parse_terms(text: &str) -> Result<Expression, Message> {
        let source = Source::new(text, MAX_LENGTH)?;
        Expression::of_statement(&source, &Statement::read(&source), MAX_VARIABLES)
    }

    fn of_statement(source: &Source, statement: &Statement, variables: usize) -> Result<Expression, Message> {
        let (names, arguments) = names::own(source, statement);
        let read = |part| tokens::read(source, part, variables, &names);
        let arguments = arguments.map(read).transpose()?;
        let declared = arguments.as_deref().map_or(Ok(0), count_arguments)?;
        // No formula goes on after these signs, so the error is theirs and not that of a later word.
        let end = statement.body.find([';', '=']).map_or(statement.body.len(), |sign| sign + 1);
        let body = read(&statement.body[..end])?;
        if body[0].symbol == Symbol::End {
            return Err(say!("formula.empty").at(source.position(statement.body)));
        }
        let written = parser::formula(&body)?;
        let dimension = program::last_variable(&written).max(declared).max(1);
        let naming = tokens::naming(&[arguments.unwrap_or_default(), body].concat());
        Ok(Expression::new(written, dimension, naming, statement.goal))
    }

    fn new(written: Vec<Op<Number>>, dimension: usize, naming: Naming, goal: Option<Goal>) -> Expression {
        let (floats, fractions) = (program::compile(&written), program::compile(&written));
        Expression { written, floats, fractions, dimension, naming, goal }
    }

    /// The number of variables: that of the last one used, or listed in `f(…) =`.
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// The number of its operators and functions.
    pub(crate) fn operations(&self) -> usize {
        self.fractions.iter().filter(|op| !matches!(op, Op::Constant(_) | Op::Variable(_))).count()
    }

    /// Whether the least or the greatest value is asked for.
    pub fn goal(&self) -> Goal {
        self.goal.unwrap_or_default()
    }

    /// The function whose minimiser is asked for: −f after `max`, and otherwise f.
    pub fn to_minimize(&self) -> Expression {
        if self.goal() == Goal::Minimize {
            return self.clone();
        }
        let negated = [&self.written[..], &[Op::Unary(Function::Negate)]].concat();
        Expression::new(negated, self.dimension, self.naming, Some(Goal::Minimize))
    }

    /// The function alone, in x, y and z, whatever stood around it and however they were spelt.
    pub(super) fn bare(self) -> Expression {
        let dimension = program::last_variable(&self.written).max(1);
        Expression { dimension, naming: Naming::Letters, goal: None, ..self }
    }

    /// The formula as understood, as mathematics in [markup](crate::words::markup).
    pub fn markup(&self) -> String {
        typeset::markup(&self.written, self.naming)
    }

    /// The same after its goal and its variables: `max f(x₁, x₂) = …`.
    pub fn statement(&self) -> String {
        let goal = match self.goal {
            None => "",
            Some(Goal::Minimize) => "\\t{min} ",
            Some(Goal::Maximize) => "\\t{max} ",
        };
        let mut names: Vec<String> = (0..self.dimension).map(|i| self.variable(i)).collect();
        if self.dimension > 4 {
            names.splice(1..self.dimension - 1, ["…".into()]);
        }
        format!("{goal}f({}) = {}", names.join(", "), self.markup())
    }

    /// The name of variable `i`, counted from 0, in markup: x, y and z if the formula has those.
    pub fn variable(&self, i: usize) -> String {
        self.naming.variable(i)
    }

    /// f(`x`), as a fraction if it is rational.
    pub fn value(&self, x: &[Number]) -> Number {
        in_space(&self.fractions, x, 0).value
    }

    /// f(`x`) and ∇f(`x`), as fractions where they are rational.
    pub fn gradient(&self, x: &[Number]) -> (Number, Vec<Number>) {
        let Taylor { value, gradient, .. } = in_space(&self.fractions, x, 1);
        (value, gradient)
    }

    /// The same with the Hessian.
    pub fn derivatives(&self, x: &[Number]) -> Derivatives {
        let Taylor { value, gradient, hessian, .. } = in_space(&self.fractions, x, 2);
        Derivatives { value, gradient, hessian: mirrored(&hessian, x.len()) }
    }

    /// The degree, if f is a polynomial that is short enough to be multiplied out.
    pub fn degree(&self) -> Option<usize> {
        Some(Polynomial::expand(&self.fractions)?.degree())
    }

    /// A, b and c, if f multiplies out to a polynomial of degree two at most.
    pub fn quadratic(&self) -> Option<QuadraticForm> {
        Polynomial::expand(&self.fractions)?.quadratic(self.dimension)
    }
}

impl QuadraticForm {
    /// The function ½xᵀAx − bᵀx + c in x₁, x₂, …, with as many variables as b has entries.
    pub fn expression(&self) -> Expression {
        let n = self.b.len();
        let mut written = vec![Op::Constant(self.c.clone())];
        let mut add = |coefficient: Number, variables: &[usize]| {
            if !coefficient.is_zero() {
                written.push(Op::Constant(coefficient));
                written.extend(
                    variables.iter().flat_map(|&i| [Op::Variable(i), Op::Binary(Operator::Multiply)]),
                );
                written.push(Op::Binary(Operator::Add));
            }
        };
        for i in 0..n {
            add(-self.b[i].clone(), &[i]);
            (0..i).for_each(|j| add(self.a[i * n + j].clone(), &[j, i]));
            add(self.a[i * n + i].clone() / Number::of(2.0), &[i, i]);
        }
        Expression::new(written, n, Naming::Subscripts, None)
    }
}

/// How many variables `f(…) =` lists. They must be in order, since a start is read in that order.
fn count_arguments(tokens: &[Token]) -> Result<usize, Message> {
    for (i, pair) in tokens.chunks(2).enumerate() {
        if pair[0].symbol != Symbol::Variable(i) || !matches!(pair[1].symbol, Symbol::Sign(',') | Symbol::End)
        {
            return Err(say!("formula.arguments").at(pair[0].at));
        }
    }
    Ok(tokens.len() / 2)
}

/// The Taylor series at `x` up to the derivatives of this `order`.
fn in_space<T: Real>(program: &[Op<T>], x: &[T], order: usize) -> Taylor<T, Vec<T>, Vec<T>> {
    let zeros = |least: usize, count: usize| vec![T::of(0.0); if order >= least { count } else { 0 }];
    evaluate::taylor(program, x, zeros(1, x.len()), zeros(2, x.len() * (x.len() + 1) / 2))
}

/// The value and gradient at a point of one or two coordinates, with no allocation for either.
fn in_plane(program: &[Op<f64>], x: &[f64]) -> Taylor<f64, [f64; 2], [f64; 0]> {
    evaluate::taylor(program, x, [0.0; 2], [])
}

/// The rows of the symmetric matrix of order `n` that has this `lower` triangle.
fn mirrored<T: Clone>(lower: &[T], n: usize) -> Vec<T> {
    let entry = |i: usize, j: usize| lower[i.max(j) * (i.max(j) + 1) / 2 + i.min(j)].clone();
    (0..n * n).map(|k| entry(k / n, k % n)).collect()
}

impl Objective for Expression {
    fn at(&self, x: &[f64]) -> Sample {
        if x.len() <= 2 {
            let Taylor { value, gradient, rounding, .. } = in_plane(&self.floats, x);
            Sample::new(x, value, gradient[..x.len()].to_vec(), rounding)
        } else {
            let Taylor { value, gradient, rounding, .. } = in_space(&self.floats, x, 1);
            Sample::new(x, value, gradient, rounding)
        }
    }

    fn hessian(&self, at: &Sample) -> Vec<f64> {
        match at.x.len() {
            n @ ..=2 => mirrored(&evaluate::taylor(&self.floats, &at.x, [0.0; 2], [0.0; 3]).hessian, n),
            n => mirrored(&in_space(&self.floats, &at.x, 2).hessian, n),
        }
    }

    fn cost(&self) -> Cost {
        let per_instruction = if self.dimension <= 2 { 100.0 } else { 300.0 };
        Cost { trial: per_instruction * self.floats.len() as f64, product: 0.0 }
    }

    fn along(&self, ray: &Ray, alpha: f64) -> (f64, f64) {
        let slope = |gradient: &[f64]| gradient.iter().zip(ray.d).fold(0.0, |sum, (g, d)| sum + g.times(d));
        if ray.d.len() <= 2 {
            let x = [0, 1].map(|i| ray.d.get(i).map_or(0.0, |d| ray.from.x[i] + alpha * d));
            let taylor = in_plane(&self.floats, &x);
            (taylor.value, slope(&taylor.gradient))
        } else {
            let taylor = in_space(&self.floats, &ray.point(alpha), 1);
            (taylor.value, slope(&taylor.gradient))
        }
    }
}
