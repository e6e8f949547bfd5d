//! The catalogues in `words/`: one folder a language, one `key = sentence` a line.

use std::{collections::HashMap, sync::LazyLock};

/// One language's sentences.
struct Catalogue {
    entries: Vec<(&'static str, &'static str)>,
    by_key: HashMap<&'static str, &'static str>,
}

/// The catalogue of a language, whose files `build.rs` has joined.
macro_rules! catalogue {
    ($lang:literal) => {
        LazyLock::new(|| {
            let lines = include_str!(concat!(env!("OUT_DIR"), "/", $lang, ".txt")).lines();
            let entries: Vec<_> = lines.filter_map(|line| line.split_once(" = ")).collect();
            Catalogue { by_key: entries.iter().copied().collect(), entries }
        })
    };
}

/// In the order of [`Lang::ALL`].
static CATALOGUES: [LazyLock<Catalogue>; 3] = [catalogue!("en"), catalogue!("ru"), catalogue!("fa")];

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
        &CATALOGUES[self as usize].entries
    }

    /// The sentence for `key`, with its slots unfilled; the English one if it has no translation.
    pub fn sentence(self, key: &str) -> Option<&'static str> {
        [self, Lang::En].iter().find_map(|&lang| CATALOGUES[lang as usize].by_key.get(key).copied())
    }
}
