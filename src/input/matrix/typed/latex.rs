//! The LaTeX commands around and between the cells of a matrix.

use crate::input::text::{cut, head, is_among};

/// What a command does to a matrix.
pub(super) enum Command {
    Begin,
    EndRow,
    End,
    /// It only makes space or sets a style.
    Nothing,
}

/// The command that begins `here`, its name and what follows it; none if it is part of a number.
pub(super) fn command(here: &str) -> Option<(Command, &str, &str)> {
    let letters = here[1..].bytes().take_while(u8::is_ascii_alphabetic).count();
    let (name, mut rest) = here.split_at_checked(1 + letters.max(1))?;
    let command = match &name[1..] {
        "\\" | "cr" => {
            // As in `\\[2pt]`.
            take_group(&mut rest, '[', "]");
            Command::EndRow
        }
        "begin" | "end" => {
            let environment = take_group(&mut rest, '{', "}");
            let has_columns = is_among(environment, &["array", "tabular"]);
            if !has_columns && !environment.contains("matrix") {
                Command::Nothing
            } else if name == "\\end" {
                Command::End
            } else {
                take_group(&mut rest, '[', "]");
                if has_columns {
                    take_group(&mut rest, '{', "}");
                }
                Command::Begin
            }
        }
        "left" | "right" | "[" | "]" | "(" | ")" | "," | ";" | "!" | " " | "quad" | "hline"
        | "displaystyle" => Command::Nothing,
        _ => return None,
    };
    Some((command, name, rest))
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
