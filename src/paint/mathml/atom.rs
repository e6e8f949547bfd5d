//! The pieces of a formula: their MathML, and what their neighbours need to know of them.

use crate::paint::tags;
use crate::words::symbols::Class;

/// One element of a row.
pub(super) struct Atom {
    pub xml: String,
    pub class: Class,
    /// How many letters, numbers and signs wide it is.
    pub size: usize,
    /// Whether brackets around it must grow.
    pub tall: bool,
    /// Whether a line may end after it.
    pub breaks: bool,
    /// Whether its indices go below and above it in a displayed formula.
    pub limits: bool,
    /// Its text, if it is a number.
    pub number: Option<String>,
    /// Its character, if it is one.
    pub letter: char,
}

impl Atom {
    pub(super) fn new(xml: String, class: Class) -> Atom {
        Atom { xml, class, size: 1, tall: false, breaks: false, limits: false, number: None, letter: ' ' }
    }

    pub(super) fn token(tag: &str, text: &str, class: Class) -> Atom {
        let mut escaped = String::new();
        tags::escape(text, &mut escaped);
        Atom::new(element(tag, &[&escaped]), class)
    }

    /// `atoms` in one element. It ends as the last of them does.
    pub(super) fn group(tag: &str, atoms: &[Atom]) -> Atom {
        let parts: Vec<&str> = atoms.iter().map(|atom| &*atom.xml).collect();
        let last = atoms.iter().rfind(|atom| atom.class != Class::Space).map(|atom| atom.class);
        let class = last.filter(|last| matches!(last, Class::Binary | Class::Relation));
        Atom {
            size: atoms.iter().map(|atom| atom.size).sum(),
            tall: atoms.iter().any(|atom| atom.tall),
            ..Atom::new(element(tag, &parts), class.unwrap_or(Class::Ordinary))
        }
    }
}

/// The element `tag` around `content`, which is MathML already.
pub(super) fn element(tag: &str, content: &[&str]) -> String {
    let mut out = ["<", tag, ">"].concat();
    out.extend(content.iter().copied());
    tags::end(tag, &mut out);
    out
}

/// `inside` between brackets that grow to its height. A space stands for no bracket.
pub(super) fn fenced(open: char, inside: Atom, close: char) -> Atom {
    let bracket = |letter: char| if letter == ' ' { String::new() } else { format!("<mo>{letter}</mo>") };
    let xml = element("mrow", &[&bracket(open), &inside.xml, &bracket(close)]);
    Atom { size: inside.size + 2, tall: true, ..Atom::new(xml, Class::Ordinary) }
}

/// The name of a function, or words.
pub(super) fn upright(text: &str) -> Atom {
    match text {
        "min" | "max" | "lim" | "inf" | "sup" => Atom {
            limits: true,
            ..Atom::token("mo movablelimits=true lspace=0 rspace=0.167em", text, Class::Large)
        },
        _ if text.bytes().all(|byte| byte.is_ascii_alphabetic()) => {
            Atom::token("mi mathvariant=normal", text, Class::Ordinary)
        }
        // A token loses the spaces at its ends.
        _ => Atom::token("mtext", &text.replace(' ', "\u{a0}"), Class::Ordinary),
    }
}
