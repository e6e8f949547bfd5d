//! Tokens into postfix order, by recursive descent.
//!
//! ```text
//! system  = sum "=" sum { (; | ,) sum "=" sum }
//! sum     = product { (+ | −) product }
//! product = signed { (* | /) signed | power }      a missing sign is a product
//! signed  = (+ | −) signed | power                 so −x^2 is −(x²)
//! power   = atom [raised digits] [^ signed]        so 2^3^2 is 2⁹
//! ```

use super::{
    function::Function,
    limits::{MAX_NESTING, MAX_TOWER},
    program::{Op, Operator},
    tokens::{Symbol, Token},
};
use crate::{
    input::number::decimal_fraction,
    linalg::{Number, Scalar},
    words::Message,
};

type Parsed = Result<(), Message>;

struct Parser<'a> {
    /// What is left to read. The end token is never taken.
    tokens: &'a [Token<'a>],
    out: Vec<Op<Number>>,
    nesting: usize,
    tower: usize,
    /// Whether the innermost bracket is a bar, so that a bar after a value closes it.
    in_bars: bool,
}

/// One equation, with its sides as they were written.
pub(super) struct Equation {
    pub left: Vec<Op<Number>>,
    pub right: Vec<Op<Number>>,
    /// The position of its first character.
    pub at: usize,
}

pub(super) fn formula(tokens: &[Token]) -> Result<Vec<Op<Number>>, Message> {
    let mut parser = Parser::new(tokens);
    let written = parser.side()?;
    if parser.next().symbol == Symbol::End { Ok(written) } else { Err(parser.unexpected()) }
}

pub(super) fn equations(tokens: &[Token]) -> Result<Vec<Equation>, Message> {
    let (mut parser, mut equations, mut comma) = (Parser::new(tokens), Vec::new(), None);
    while parser.next().symbol != Symbol::End {
        let first = parser.next();
        let left = parser.side()?;
        if !parser.take('=') {
            return Err(match (parser.next().symbol, first.symbol, comma) {
                // As in `x + y = 0,5`.
                (Symbol::Sign(';') | Symbol::End, Symbol::Digits(_), Some(at)) => {
                    say!("formula.comma").at(at)
                }
                (Symbol::Sign(';') | Symbol::End, ..) => say!("equations.no-equals").at(first.at),
                _ => parser.unexpected(),
            });
        }
        equations.push(Equation { left, right: parser.side()?, at: first.at });
        let after = parser.next();
        comma = (after.symbol == Symbol::Sign(',')).then_some(after.at);
        match after.symbol {
            Symbol::Sign(';' | ',') | Symbol::End => while parser.take(';') || parser.take(',') {},
            // A field of one line has turned the line ends into spaces.
            _ if parser
                .tokens
                .iter()
                .take_while(|t| t.symbol != Symbol::Sign(';'))
                .any(|t| t.text == "=") =>
            {
                return Err(say!("equations.run-together").at(after.at));
            }
            _ => return Err(parser.unexpected()),
        }
    }
    Ok(equations)
}

impl<'a> Parser<'a> {
    fn new(tokens: &'a [Token<'a>]) -> Parser<'a> {
        Parser { tokens, out: Vec::new(), nesting: 0, tower: 0, in_bars: false }
    }

    /// A whole formula, or one side of an equation.
    fn side(&mut self) -> Result<Vec<Op<Number>>, Message> {
        self.sum()?;
        Ok(std::mem::take(&mut self.out))
    }

    fn next(&self) -> Token<'a> {
        self.tokens[0]
    }

    fn skip(&mut self) {
        self.tokens = &self.tokens[1..];
    }

    fn take(&mut self, sign: char) -> bool {
        let found = self.next().symbol == Symbol::Sign(sign);
        if found {
            self.skip();
        }
        found
    }

    fn unexpected(&self) -> Message {
        let token = self.next();
        match token.symbol {
            Symbol::End => say!("formula.ends-early"),
            Symbol::Digits(_) | Symbol::Vulgar(..) => say!("formula.missing-operator"),
            Symbol::Sign(',') => say!("formula.comma"),
            _ => say!("formula.unexpected", token.letter),
        }
        .at(token.at)
    }

    fn sum(&mut self) -> Parsed {
        self.product()?;
        loop {
            let operator = match self.next().symbol {
                Symbol::Sign('+') => Operator::Add,
                Symbol::Sign('-') => Operator::Subtract,
                _ => return Ok(()),
            };
            self.skip();
            self.product()?;
            self.out.push(Op::Binary(operator));
        }
    }

    fn product(&mut self) -> Parsed {
        self.signed()?;
        loop {
            let divide = self.take('/');
            let follows = match self.next().symbol {
                Symbol::Sign('|') => !self.in_bars,
                Symbol::Sign(sign) => matches!(sign, '(' | '[' | '{' | '√'),
                Symbol::Digits(_) | Symbol::Vulgar(..) | Symbol::Raised(_) | Symbol::End => false,
                _ => true,
            };
            if !(divide || follows || self.take('*')) {
                return Ok(());
            }
            self.signed()?;
            self.out.push(Op::Binary(if divide { Operator::Divide } else { Operator::Multiply }));
        }
    }

    /// Every cycle of the grammar passes through here, so here the depth is counted.
    fn signed(&mut self) -> Parsed {
        if self.nesting > MAX_NESTING || self.tower > MAX_TOWER {
            return Err(say!("formula.too-deep", MAX_NESTING, MAX_TOWER).at(self.next().at));
        }
        self.nesting += 1;
        if self.take('-') {
            self.signed()?;
            self.out.push(Op::Unary(Function::Negate));
        } else if self.take('+') {
            self.signed()?;
        } else if self.take('√') {
            self.signed()?;
            self.out.push(Op::Unary(Function::Sqrt));
        } else {
            self.power()?;
        }
        self.nesting -= 1;
        Ok(())
    }

    fn power(&mut self) -> Parsed {
        self.atom()?;
        if let Symbol::Raised(exponent) = self.next().symbol {
            self.skip();
            self.out.push(Op::Constant(Number::of(exponent)));
            self.out.push(Op::Binary(Operator::Power));
        }
        if self.take('^') {
            self.tower += 1;
            self.signed()?;
            self.tower -= 1;
            self.out.push(Op::Binary(Operator::Power));
        }
        Ok(())
    }

    fn atom(&mut self) -> Parsed {
        let op = match self.next().symbol {
            Symbol::Sign('(' | '[' | '{') => return self.bracket(None),
            Symbol::Sign('|') => {
                self.bracket(None)?;
                self.out.push(Op::Unary(Function::Abs));
                return Ok(());
            }
            Symbol::Vulgar(top, bottom) => {
                self.skip();
                self.out.extend([top, bottom].map(|term| Op::Constant(Number::of(term))));
                self.out.push(Op::Binary(Operator::Divide));
                return Ok(());
            }
            Symbol::Digits(value) => {
                Op::Constant(decimal_fraction(self.next().text).map_or(Number::decimal(value), Number::from))
            }
            Symbol::Irrational(value) => Op::Constant(Number::decimal(value)),
            Symbol::Variable(i) => Op::Variable(i),
            Symbol::Unary(function) => Op::Unary(function),
            Symbol::Binary(operator) => Op::Binary(operator),
            Symbol::Fraction => Op::Binary(Operator::Divide),
            _ => return Err(self.unexpected()),
        };
        let is_bare = self.has_bare_argument();
        self.skip();
        match op {
            Op::Unary(_) if is_bare => self.atom()?,
            Op::Unary(_) => self.arguments(None)?,
            Op::Binary(Operator::Divide) => {
                self.arguments(None)?;
                self.arguments(None)?;
            }
            Op::Binary(operator) => self.arguments(Some(operator))?,
            _ => {}
        }
        self.out.push(op);
        Ok(())
    }

    /// Whether the next token is applied to one variable or number, as in `sin x + 1`. The reach of
    /// `sin 2x`, `sin x^2`, `sin x/2` and `log2x` is unclear.
    fn has_bare_argument(&self) -> bool {
        let [name, argument, after, ..] = self.tokens else { return false };
        let ends = match after.symbol {
            Symbol::Sign(sign) => "+-)]},;=".contains(sign) || (sign == '|' && self.in_bars),
            symbol => matches!(symbol, Symbol::End | Symbol::Unary(_)),
        };
        ends && name.at + name.text.len() < argument.at
            && matches!(argument.symbol, Symbol::Variable(_) | Symbol::Digits(_) | Symbol::Irrational(_))
    }

    fn arguments(&mut self, pair: Option<Operator>) -> Parsed {
        match self.next().symbol {
            Symbol::Sign('(' | '[' | '{') => self.bracket(pair),
            _ => Err(say!("formula.needs-brackets").at(self.next().at)),
        }
    }

    /// A bracket with one sum in it, or with the two arguments of `pair`.
    fn bracket(&mut self, pair: Option<Operator>) -> Parsed {
        let open = self.next();
        let close = match open.symbol {
            Symbol::Sign('(') => ')',
            Symbol::Sign('[') => ']',
            Symbol::Sign('{') => '}',
            _ => '|',
        };
        self.skip();
        let outer = std::mem::replace(&mut self.in_bars, close == '|');
        self.sum()?;
        if let Some(operator) = pair {
            if !self.take(',') {
                return Err(say!("formula.needs-two").at(self.next().at));
            }
            let exponent = usize::from(operator == Operator::Power);
            self.tower += exponent;
            self.sum()?;
            self.tower -= exponent;
        }
        self.in_bars = outer;
        match self.next().symbol {
            _ if self.take(close) => Ok(()),
            Symbol::End => Err(say!("formula.unclosed", open.letter).at(open.at)),
            _ => Err(self.unexpected()),
        }
    }
}
