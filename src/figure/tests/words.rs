//! The catalogues are complete, agree with each other, and hold nothing that is never said.

use super::common::path;
use crate::kit::{ParamKind, Place};
use crate::scenes::SPECS;
use crate::words::Lang;
use std::{collections::BTreeSet, fs, path::Path};

fn slots(sentence: &str) -> BTreeSet<char> {
    sentence.split('%').skip(1).filter_map(|rest| rest.chars().next()).filter(char::is_ascii_digit).collect()
}

#[test]
fn every_language_has_every_key_once_with_the_same_slots() {
    let keys = |lang: Lang| lang.entries().iter().map(|entry| entry.0).collect::<Vec<_>>();
    assert_eq!(keys(Lang::En).iter().collect::<BTreeSet<_>>().len(), keys(Lang::En).len());
    for lang in Lang::ALL {
        for (key, english) in Lang::En.entries() {
            let sentence = lang.sentence(key).unwrap_or_else(|| panic!("{lang:?} lacks {key}"));
            assert_eq!(slots(sentence), slots(english), "{lang:?} {key}");
            assert!(sentence.matches('$').count().is_multiple_of(2), "{lang:?} {key}");
        }
        // Nothing in the files is lost on the way, and no language has a key of its own.
        assert_eq!(BTreeSet::from_iter(keys(lang)), BTreeSet::from_iter(keys(Lang::En)), "{lang:?}");
        assert_eq!(keys(lang).len(), keys(Lang::En).len(), "{lang:?}");
        let files = source(&path("words").join(lang.tag()));
        let lines = files.lines().filter(|line| !line.starts_with('#'));
        let written: BTreeSet<_> = lines.filter_map(|line| line.split_once(" = ")).collect();
        let paired = BTreeSet::from_iter(lang.entries().iter().copied());
        assert_eq!(written.symmetric_difference(&paired).next(), None, "{lang:?}");
    }
}

fn source(folder: &Path) -> String {
    let read = |path: &Path| if path.is_dir() { source(path) } else { fs::read_to_string(path).unwrap() };
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| !path.ends_with("tests")).map(|path| read(&path)).collect()
}

#[test]
fn every_key_that_the_code_names_has_a_sentence() {
    let code = source(&path("src")) + &source(&path("www"));
    let mut wanted: Vec<String> = ["say!(", "word("]
        .iter()
        .flat_map(|call| code.split(call).skip(1))
        .filter_map(|rest| Some(rest.trim_start().strip_prefix('"')?.split('"').next()?.into()))
        .collect();
    wanted.retain(|key| key.contains('.'));
    assert!(wanted.len() > 300);
    for spec in SPECS {
        wanted.extend(["scene", "question", "intro"].map(|family| format!("{family}.{}", spec.name)));
        wanted.extend(spec.presets.iter().map(|preset| format!("preset.{}", preset.0)));
        for param in spec.params {
            let own = format!("param.{}.{}", spec.name, param.name);
            wanted.extend(
                (Lang::En.sentence(&own).is_none() && (param.place != Place::Hidden))
                    .then(|| format!("param.{}", param.name)),
            );
            if let ParamKind::Choice(family, names) | ParamKind::Set(family, names) = param.kind {
                wanted.extend(names.iter().map(|name| format!("{family}.{name}")));
            }
        }
    }
    wanted.retain(|key| Lang::En.sentence(key).is_none());
    assert_eq!(wanted, [""; 0]);

    // A key is put together at run time only from words that stand in the code.
    let named = |key: &str| {
        code.contains(&format!("\"{key}\""))
            || key.rsplit_once('.').is_some_and(|(family, name)| {
                let built = [format!("\"{family}\""), format!("`{family}.${{")]
                    .iter()
                    .any(|start| code.contains(start))
                    || family.starts_with("param.");
                // The sentence of a beat is named after its stop and itself.
                let parts =
                    name.rsplit_once('-').filter(|_| family == "lecture").map_or([name; 2], Into::into);
                built && parts.iter().all(|part| code.contains(part))
            })
    };
    let unused: Vec<&str> =
        Lang::En.entries().iter().map(|entry| entry.0).filter(|key| !named(key)).collect();
    assert_eq!(unused, [""; 0]);
}

#[test]
fn counts_take_the_form_that_each_language_needs() {
    let steps = |count: usize, lang: Lang| say!("race.steps", count).plain(lang);
    assert_eq!([1, 2].map(|count| steps(count, Lang::En)), ["1 step", "2 steps"]);
    assert_eq!(
        [1, 3, 11, 21, 25, 112].map(|count| steps(count, Lang::from_tag("ru-RU"))),
        ["1 шаг", "3 шага", "11 шагов", "21 шаг", "25 шагов", "112 шагов"]
    );
    assert_eq!(steps(2, Lang::from_tag("fa")), "2 گام");
}
