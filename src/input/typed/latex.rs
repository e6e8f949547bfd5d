//! The LaTeX commands around and between the cells of a matrix.

use super::{Bracket, Splitter};
use crate::input::text::{Outcome, cut, head, holds, is_among};

impl<'a> Splitter<'a> {
    /// Acts on the LaTeX command that begins `here`, unless it is part of a number.
    pub(super) fn command(&mut self, here: &'a str) -> Outcome<bool> {
        let letters = here[1..].bytes().take_while(u8::is_ascii_alphabetic).count();
        let Some((name, mut rest)) = here.split_at_checked(1 + letters.max(1)) else { return Ok(false) };
        match &name[1..] {
            "\\" | "cr" => {
                self.end_row(false);
                // As in `\\[2pt]`.
                take_group(&mut rest, '[', "]");
            }
            "begin" | "end" => {
                let environment = take_group(&mut rest, '{', "}");
                let is_matrix = holds(environment, "matrix") || is_among(environment, "array tabular");
                if is_matrix && name == "\\end" {
                    self.rest = rest;
                    return self.leave(name).map(|()| true);
                } else if is_matrix {
                    take_group(&mut rest, '[', "]");
                    if !holds(environment, "matrix") {
                        take_group(&mut rest, '{', "}");
                    }
                    self.enter(Bracket::Latex, name)?;
                }
            }
            other if is_among(other, "left right [ ] ( ) , ; ! quad hline displaystyle") || other == " " => {}
            _ => return Ok(false),
        }
        self.rest = rest;
        Ok(true)
    }
}

/// Takes a group from `opening` to `closing` off the front of `rest`, and returns its inside.
fn take_group<'a>(rest: &mut &'a str, opening: char, closing: &str) -> &'a str {
    let (inside, after) =
        head(rest, 200).strip_prefix(opening).map_or(("", ""), |inside| cut(inside, closing));
    if after.starts_with(closing) {
        *rest = &rest[inside.len() + 2..];
    }
    inside
}
