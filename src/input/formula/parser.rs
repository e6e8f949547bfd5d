//! Tokens into postfix order, by recursive descent.
//!
//! ```text
//! sum     = product { (+ | −) product }
//! product = signed { (* | /) signed | power }      a missing sign is a product
//! signed  = (+ | −) signed | power                 so −x^2 is −(x²)
//! power   = atom [raised digits] [^ signed]        so 2^3^2 is 2⁹
//! ```

use super::{
    MAX_NESTING, MAX_TOWER, Op, Operator,
    function::Function,
    tokens::{Kind, Token},
};
use crate::words::Message;

type Parsed = Result<(), Message>;

struct Parser<'a> {
    /// What is left to read. The end token is never taken.
    tokens: &'a [Token],
    out: Vec<Op>,
    nesting: usize,
    tower: usize,
    /// Whether the innermost bracket is a bar, so that a bar after a value closes it.
    in_bars: bool,
}

pub(super) fn parse(tokens: &[Token]) -> Result<Vec<Op>, Message> {
    let mut parser = Parser { tokens, out: Vec::new(), nesting: 0, tower: 0, in_bars: false };
    if parser.next().kind == Kind::End {
        return Err(say!("formula.empty").at(0));
    }
    parser.sum()?;
    if parser.next().kind == Kind::End { Ok(parser.out) } else { Err(parser.unexpected()) }
}

impl Parser<'_> {
    fn next(&self) -> Token {
        self.tokens[0]
    }

    fn skip(&mut self) {
        self.tokens = &self.tokens[1..];
    }

    fn take(&mut self, sign: char) -> bool {
        let found = self.next().kind == Kind::Sign(sign);
        if found {
            self.skip();
        }
        found
    }

    fn unexpected(&self) -> Message {
        let token = self.next();
        match token.kind {
            Kind::End => say!("formula.ends-early"),
            Kind::Digits(_) => say!("formula.missing-operator"),
            Kind::Sign(',') => say!("formula.comma"),
            _ => say!("formula.unexpected", token.letter),
        }
        .at(token.at)
    }

    fn sum(&mut self) -> Parsed {
        self.product()?;
        loop {
            let operator = match self.next().kind {
                Kind::Sign('+') => Operator::Add,
                Kind::Sign('-') => Operator::Subtract,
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
            let follows = match self.next().kind {
                Kind::Sign('|') => !self.in_bars,
                Kind::Sign(sign) => matches!(sign, '(' | '[' | '{' | '√'),
                Kind::Digits(_) | Kind::Raised(_) | Kind::End => false,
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
        if let Kind::Raised(exponent) = self.next().kind {
            self.skip();
            self.out.push(Op::Number(exponent));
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
        let op = match self.next().kind {
            Kind::Sign('(' | '[' | '{') => return self.bracket(None),
            Kind::Sign('|') => {
                self.bracket(None)?;
                self.out.push(Op::Unary(Function::Abs));
                return Ok(());
            }
            Kind::Digits(value) => Op::Number(value),
            Kind::Name(op) => op,
            Kind::Unary(function) => Op::Unary(function),
            Kind::Binary(operator) => Op::Binary(operator),
            Kind::Fraction => Op::Binary(Operator::Divide),
            _ => return Err(self.unexpected()),
        };
        self.skip();
        match op {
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

    fn arguments(&mut self, pair: Option<Operator>) -> Parsed {
        match self.next().kind {
            Kind::Sign('(' | '[' | '{') => self.bracket(pair),
            _ => Err(say!("formula.needs-brackets").at(self.next().at)),
        }
    }

    /// A bracket with one sum in it, or with the two arguments of `pair`.
    fn bracket(&mut self, pair: Option<Operator>) -> Parsed {
        let open = self.next();
        let close = match open.letter {
            '(' => ')',
            '[' => ']',
            '{' => '}',
            bar => bar,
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
        match self.next().kind {
            _ if self.take(close) => Ok(()),
            Kind::End => Err(say!("formula.unclosed", open.letter).at(open.at)),
            _ => Err(self.unexpected()),
        }
    }
}
