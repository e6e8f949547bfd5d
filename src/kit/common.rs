//! The attributes that every scene has, besides `scene` and `preset`.

use super::{Choice, Key, Numbers, Param, Place::Hidden, Text, choices, params};

choices! {
    /// How much stands around the pictures.
    pub(crate) enum Mode {
        Full = "full",
        Minimal = "minimal",
        Play = "play",
        None = "none",
    }
}

choices! {
    /// The colours.
    pub(crate) enum Theme {
        Auto = "auto",
        Light = "light",
        Dark = "dark",
    }
}

choices! {
    /// Whether a given view closes in with the playhead, as a fitted one does.
    pub(crate) enum Inward {
        Never = "never",
        Later = "later",
        Now = "now",
    }
}

pub(crate) const STEP: Key<Option<f64>> = Key::optional_number("step", (0.0, 1e9), Hidden);
pub(crate) const AUTOPLAY: Key<bool> = Key::switch("autoplay", false, Hidden);
pub(crate) const CONTROLS: Key<Choice<Mode>> = Key::choice("controls", "", "full", Hidden);
pub(crate) const SPEED: Key<f64> = Key::number("speed", (0.05, 20.0), "1", Hidden);
pub(crate) const LOOP: Key<bool> = Key::switch("loop", false, Hidden);
pub(crate) const PANELS: Key<Text> = Key::text("panels", "", Hidden);
pub(crate) const HANDLES: Key<Text> = Key::text("handles", "", Hidden);
const SYNC: Key<Text> = Key::text("sync", "", Hidden);
const THEME: Key<Choice<Theme>> = Key::choice("theme", "", "auto", Hidden);
pub(crate) const LANG: Key<Text> = Key::text("lang", "", Hidden);
pub(crate) const CAPTION: Key<Text> = Key::text("caption", "", Hidden);
pub(crate) const OPEN: Key<Text> = Key::text("open", "", Hidden);
/// The view of the main picture.
pub(crate) const VIEW: Key<Numbers> = Key::numbers("view", "", Hidden);
/// The view of its twin.
pub(crate) const VIEW2: Key<Numbers> = Key::numbers("view2", "", Hidden);
pub(crate) const VIEWS: [Key<Numbers>; 2] = [VIEW, VIEW2];
/// A drag that writes the views down sets `later`, and the playhead's next move makes that `now`.
pub(crate) const INWARD: Key<Choice<Inward>> = Key::choice("inward", "", "never", Hidden);

/// The attributes of every scene, besides `scene` and `preset`.
pub static SHARED: &[Param] = params![
    STEP, AUTOPLAY, SPEED, LOOP, CONTROLS, PANELS, HANDLES, SYNC, THEME, LANG, CAPTION, OPEN, VIEW, VIEW2,
    INWARD
];
