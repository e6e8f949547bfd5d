//! The symbols of mathematics: their names in TeX, and the part that each plays in a formula.
//!
//! The bundled font holds ASCII, the leaning letters, and every other character that is written out in
//! this file; see `scripts/build/font.mjs`. These are here for the font alone: √ ° – ∗ ″ ℝ ℕ 𝔼 𝒦 𝒪.

/// Each entry is a character and then its command. LaTeX is written with a character's first name.
const COMMANDS: &str = "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota \
    κkappa λlambda μmu νnu ξxi πpi ρrho ϱvarrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega \
    ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega \
    ∇nabla ∂partial ∞infty ℓell ⊤top ⊤intercal ′prime ∀forall ∃exists ∅emptyset ∠angle †dagger ¬neg \
    …ldots …dots ⋯cdots ⋮vdots ⋱ddots \
    ±pm ∓mp ×times ·cdot ÷div ∘circ *ast ⋆star ⊕oplus ⊗otimes ∪cup ∩cap ∖setminus \
    ≤le ≤leq ≤leqslant ≥ge ≥geq ≥geqslant ≠ne ≠neq ≈approx ∼sim ≃simeq ≡equiv ∝propto ≪ll ≫gg <lt >gt \
    ≺prec ≻succ ⪯preceq ⪰succeq ∈in ∉notin ⊂subset ⊆subseteq ⊥perp ⊥bot ∥parallel ∣mid :colon ≔coloneqq \
    →to →rightarrow ←leftarrow ←gets ↦mapsto ⇒Rightarrow ⇒implies ⇔Leftrightarrow ⇔iff \
    ⟨langle ⟩rangle ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil {lbrace }rbrace [lbrack ]rbrack \
    ‖Vert ‖lVert ‖rVert |vert |lvert |rvert ∑sum ∏prod ∫int \
    \u{2003}quad \u{2009}, \u{2005}; \u{2005}: ‖|";

/// Each accent as a combining mark, then standing alone, then its commands.
const ACCENTS: [(char, char, &[&str]); 6] = [
    ('\u{302}', 'ˆ', &["hat", "widehat"]),
    ('\u{303}', '˜', &["tilde", "widetilde"]),
    ('\u{304}', '¯', &["bar", "overline"]),
    ('\u{307}', '˙', &["dot"]),
    ('\u{308}', '¨', &["ddot"]),
    ('\u{20d7}', '→', &["vec"]),
];

/// The environments for matrices, with their brackets. A space stands for no bracket.
const MATRICES: [(&str, char, char); 8] = [
    ("bmatrix", '[', ']'),
    ("pmatrix", '(', ')'),
    ("vmatrix", '|', '|'),
    ("Vmatrix", '‖', '‖'),
    ("Bmatrix", '{', '}'),
    ("cases", '{', ' '),
    ("matrix", ' ', ' '),
    ("smallmatrix", ' ', ' '),
];

/// The upright names that have commands of their own.
const FUNCTIONS: &str = "arccos arcsin arctan arg cos cosh cot deg det dim exp inf ker lg lim ln log max min \
    sin sinh sup tan tanh";

/// The part that a character plays, which decides the space around it, as in TeX.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Class {
    Ordinary,
    Binary,
    Relation,
    Open,
    Close,
    /// A bracket that looks the same at both ends.
    Bar,
    Punctuation,
    /// A sum, product or integral.
    Large,
    Space,
    Accent,
}

impl Class {
    pub(crate) fn of(letter: char) -> Class {
        let classes = [
            ("+−±∓×·÷∘*⋆⊕⊗∪∩∖", Class::Binary),
            ("=<>:≤≥≠≈∼≃≡∝≪≫≺≻⪯⪰∈∉⊂⊆⊥∥∣≔→←↦⇒⇔", Class::Relation),
            ("([{⟨⌊⌈", Class::Open),
            (")]}⟩⌋⌉", Class::Close),
            ("|‖", Class::Bar),
            (",;", Class::Punctuation),
            ("∑∏∫", Class::Large),
            (" \u{a0}\u{2003}\u{2005}\u{2009}\u{202f}", Class::Space),
        ];
        match classes.iter().find(|class| class.0.contains(letter)) {
            Some(class) => class.1,
            None if ACCENTS.iter().any(|accent| accent.0 == letter) => Class::Accent,
            None => Class::Ordinary,
        }
    }

    /// Whether a plus or minus after this has something on its left, and so is no mere sign.
    pub(crate) fn ends_operand(self) -> bool {
        matches!(self, Class::Ordinary | Class::Close | Class::Bar)
    }
}

fn entries() -> impl Iterator<Item = (char, &'static str)> {
    let split =
        |entry: &'static str| entry.chars().next().map(|letter| (letter, &entry[letter.len_utf8()..]));
    let accents =
        ACCENTS.into_iter().flat_map(|(mark, _, names)| names.iter().map(move |&name| (mark, name)));
    COMMANDS.split_ascii_whitespace().filter_map(split).chain(accents)
}

/// The character for a command such as `alpha`.
pub(crate) fn character(command: &str) -> Option<char> {
    entries().find(|entry| entry.1 == command).map(|entry| entry.0)
}

/// The command for a character, without its backslash.
pub(crate) fn command(letter: char) -> Option<&'static str> {
    entries().find(|entry| entry.0 == letter).map(|entry| entry.1)
}

/// Whether TeX has a command for this upright name, as it has `\sin`.
pub(crate) fn is_function(name: &str) -> bool {
    FUNCTIONS.split_ascii_whitespace().any(|known| known == name)
}

/// The accent that stands alone for a combining mark.
pub(crate) fn spacing_accent(mark: char) -> char {
    ACCENTS.iter().find(|accent| accent.0 == mark).map_or(mark, |accent| accent.1)
}

/// The brackets of an environment such as `pmatrix`.
pub(crate) fn brackets(environment: &str) -> Option<(char, char)> {
    MATRICES.iter().find(|matrix| matrix.0 == environment).map(|matrix| (matrix.1, matrix.2))
}

/// The environment with these brackets, or else the first that opens in this way.
pub(crate) fn environment(open: char, close: char) -> &'static str {
    let mut opening = MATRICES.iter().filter(|matrix| matrix.1 == open);
    opening.clone().find(|matrix| matrix.2 == close).or(opening.next()).unwrap_or(&MATRICES[0]).0
}

/// The commands for other alphabets of capitals, where each starts, and the letters that Unicode had
/// before it had the alphabet, with their places.
const ALPHABETS: [(&str, u32, &str, &[u32]); 2] = [
    ("mathbb", 0x1d538, "CHNPQRZ", &[0x2102, 0x210d, 0x2115, 0x2119, 0x211a, 0x211d, 0x2124]),
    ("mathcal", 0x1d49c, "BEFHILMR", &[0x212c, 0x2130, 0x2131, 0x210b, 0x2110, 0x2112, 0x2133, 0x211b]),
];

/// A Latin capital in the alphabet of a command such as `mathbb`.
pub(crate) fn in_alphabet(command: &str, capital: char) -> Option<char> {
    let (_, first, early, places) = ALPHABETS.iter().find(|alphabet| alphabet.0 == command)?;
    let place = capital.is_ascii_uppercase().then(|| first + capital as u32 - 'A' as u32)?;
    char::from_u32(early.find(capital).map_or(place, |at| places[at]))
}

/// The command and the capital that [`in_alphabet`] makes `letter` from.
pub(crate) fn alphabet_of(letter: char) -> Option<(&'static str, char)> {
    let mut all = ALPHABETS.iter().flat_map(|alphabet| ('A'..='Z').map(|capital| (alphabet.0, capital)));
    all.find(|&(command, capital)| in_alphabet(command, capital) == Some(letter))
}

/// The leaning form of a letter, which a font for mathematics has as a character of its own.
/// A character that never leans is given back.
pub(crate) fn leaning(letter: char) -> char {
    let from = |first: char, code: u32| char::from_u32(code + letter as u32 - first as u32).unwrap_or(letter);
    match letter {
        'h' => 'ℎ',
        'A'..='Z' => from('A', 0x1d434),
        'a'..='z' => from('a', 0x1d44e),
        'α'..='ω' => from('α', 0x1d6fc),
        '∂' => '𝜕',
        'ϵ' => '𝜖',
        'ϑ' => '𝜗',
        'ϕ' => '𝜙',
        'ϱ' => '𝜚',
        _ => letter,
    }
}
