//! The catalogues in `words/`: one folder a language, one `key = sentence` a line.

use std::sync::OnceLock;

macro_rules! catalogue {
    ($lang:literal) => {
        catalogue!($lang: "input" "formula" "solvers" "nonlinear-solvers" "figure" "scenes" "lessons" "experiments" "page")
    };
    ($lang:literal: $($topic:literal)*) => {
        concat!($(include_str!(concat!("../../words/", $lang, "/", $topic, ".txt"))),*)
    };
}

/// A translation without its keys, which are those of the English catalogue in the same order.
macro_rules! sentences {
    ($lang:literal) => {{
        const TEXT: &[u8] = catalogue!($lang).as_bytes();
        static SENTENCES: [u8; drop_keys::<0>(TEXT).1] = drop_keys(TEXT).0;
        str::from_utf8(&SENTENCES).unwrap_or_default()
    }};
}

/// The first `N` bytes of the lines of `text` from their `=` on, and how many such bytes there are.
/// It runs in the compiler, so that each key is downloaded once.
const fn drop_keys<const N: usize>(mut text: &[u8]) -> ([u8; N], usize) {
    let (mut kept, mut count, mut in_sentence, mut in_comment) = ([0; N], 0, false, false);
    while let [byte, rest @ ..] = text {
        in_comment |= *byte == b'#' && !in_sentence;
        in_sentence |= *byte == b'=' && !in_comment;
        if in_sentence && count < N {
            kept[count] = *byte;
        }
        count += in_sentence as usize;
        if *byte == b'\n' {
            (in_sentence, in_comment) = (false, false);
        }
        text = rest;
    }
    (kept, count)
}

/// A language with a catalogue.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Lang {
    /// English.
    #[default]
    En,
    /// Russian.
    Ru,
    /// Persian.
    Fa,
}

impl Lang {
    /// Every language.
    pub const ALL: [Lang; 3] = [Lang::En, Lang::Ru, Lang::Fa];

    /// The language of a BCP 47 tag such as `en-GB`; English when there is no catalogue for it.
    pub fn from_tag(tag: &str) -> Lang {
        let primary = tag.split(['-', '_']).next().unwrap_or_default();
        let known = |lang: &Lang| lang.tag().eq_ignore_ascii_case(primary);
        Lang::ALL.into_iter().find(known).unwrap_or_default()
    }

    /// The two-letter tag.
    pub fn tag(self) -> &'static str {
        match self {
            Lang::En => "en",
            Lang::Ru => "ru",
            Lang::Fa => "fa",
        }
    }

    /// Which of the forms in `%1{step|steps}` goes with `count`.
    pub(super) fn plural_form(self, count: u64) -> usize {
        match self {
            Lang::En => usize::from(count != 1),
            Lang::Ru => match (count % 10, count % 100) {
                (_, 11..=14) => 2,
                (1, _) => 0,
                (2..=4, _) => 1,
                _ => 2,
            },
            Lang::Fa => 0,
        }
    }

    /// Every key and sentence, in file order.
    pub fn entries(self) -> &'static [(&'static str, &'static str)] {
        type Entries = OnceLock<Vec<(&'static str, &'static str)>>;
        static PARSED: [Entries; Lang::ALL.len()] = [const { OnceLock::new() }; Lang::ALL.len()];
        PARSED[self as usize].get_or_init(|| {
            let mut translation = match self {
                Lang::En => "",
                Lang::Ru => sentences!("ru"),
                Lang::Fa => sentences!("fa"),
            }
            .lines();
            let lines = catalogue!("en").lines().filter(|line| !line.starts_with('#'));
            let entries = lines.filter_map(|line| line.split_once(" = "));
            entries
                .map(|(key, english)| (key, translation.next().map_or(english, |line| &line[2..])))
                .collect()
        })
    }

    /// The sentence for `key`, with its slots unfilled.
    pub fn sentence(self, key: &str) -> Option<&'static str> {
        let entry = self.entries().iter().find(|entry| entry.0 == key);
        entry.map(|entry| entry.1)
    }
}
