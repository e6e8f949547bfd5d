//! The command as a user runs it.

use resvg::tiny_skia::Pixmap;
use std::path::Path;
use std::process::{Command, Output};
use std::{fs, str};

fn run_in(folder: &Path, arguments: &[&str]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_cgviz"))
        .current_dir(folder)
        .arg("render")
        .args(arguments)
        .output()
        .unwrap()
}

fn run(arguments: &[&str]) -> Output {
    run_in(Path::new("."), arguments)
}

fn printed(arguments: &[&str]) -> Vec<u8> {
    let output = run(arguments);
    let said = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success() && !said.contains("No font"), "{arguments:?}: {said}");
    output.stdout
}

fn text(arguments: &[&str]) -> String {
    String::from_utf8_lossy(&printed(arguments)).into()
}

#[test]
fn the_help_names_every_option() {
    let help = text(&["--help"]);
    let page = fs::read_to_string("../docs/export.md").unwrap();
    for option in ["--output", "--format", "--width", "--height", "--font-size", "--pixel-ratio", "--steps"] {
        assert!(help.contains(option) && page.contains(option), "{option}");
    }
}

#[test]
fn a_link_is_its_attributes_and_later_arguments_win() {
    let link = "https://example.org/index.html?a=b#scene=descent&a=5+1%3B+1+2&x0=9+9&embed=true&version=1";
    assert_eq!(text(&[link, "x0=2 1"]), text(&["a=5 1; 1 2", "x0=2 1"]));
    assert_ne!(text(&[link]), text(&[link, "x0=2 1"]));
}

#[test]
fn a_file_is_read_as_its_text_would_be() {
    let folder = tempfile::tempdir().unwrap();
    let matrix = "%%MatrixMarket matrix coordinate real symmetric\n3 3 4\n1 1 4\n2 1 1\n2 2 3\n3 3 9\n";
    fs::write(folder.path().join("a.mtx"), matrix).unwrap();
    let output = run_in(folder.path(), &["scene=spectrum", "a=@a.mtx", "-o", "out.SVG"]);
    assert!(output.status.success());
    let drawn = fs::read_to_string(folder.path().join("out.SVG")).unwrap();
    assert_eq!(drawn, text(&["scene=spectrum", &format!("a={matrix}")]));
    assert_ne!(drawn, text(&["scene=spectrum"]));
}

#[test]
fn every_scene_becomes_a_pdf_of_lines_and_type_in_fonts_that_have_its_letters() {
    for (scene, lang) in cgviz::scenes::names().into_iter().zip(["en", "ru", "fa"].iter().cycle()) {
        let pdf = text(&[&format!("scene={scene}"), &format!("lang={lang}"), "--format=pdf"]);
        assert!(pdf.starts_with("%PDF-1.5") && pdf.contains("/FontFile2"), "{scene}");
        assert!(!pdf.contains("/Subtype /Image"), "{scene}");
    }
}

#[test]
fn the_fonts_have_every_letter_of_the_catalogues_and_a_missing_one_is_named() {
    use cgviz::words::Lang;
    let sentences = Lang::ALL.into_iter().flat_map(|lang| lang.entries().to_vec());
    let letters: std::collections::BTreeSet<char> = sentences.flat_map(|entry| entry.1.chars()).collect();
    let caption: String =
        letters.into_iter().filter(|letter| !letter.is_ascii()).flat_map(|c| [c, ' ']).collect();
    printed(&[&format!("caption={caption}"), "--format=pdf"]);
    let output = run(&["caption=共", "--format=pdf"]);
    assert!(output.status.success() && str::from_utf8(&output.stderr).unwrap().contains("No font has “共”"));
}

#[test]
fn a_pdf_has_the_size_asked_for_and_a_page_for_each_step() {
    let pdf = text(&["methods=cg", "--format=pdf", "--width=4in", "--height=180pt", "--steps"]);
    assert_eq!(pdf.matches("/MediaBox [0 0 288 180]").count(), 3);
    assert!(text(&["--format=pdf", "--steps=0-2,2.5"]).contains("/Count 4"));
}

#[test]
fn a_png_has_the_pixels_asked_for_and_the_theme() {
    let png = |theme| Pixmap::decode_png(&printed(&[theme, "--format=png", "--width=200", "--height=150"]));
    let [light, dark] = ["theme=light", "theme=dark"].map(|theme| png(theme).unwrap());
    assert_eq!((light.width(), light.height()), (400, 300));
    assert!(light.pixel(0, 0).unwrap().green() > 200 && dark.pixel(0, 0).unwrap().green() < 80);
}

#[test]
fn a_gif_moves_and_ends_on_the_picture_of_its_last_step() {
    let figure = ["methods=cg", "speed=8", "--width=240", "--height=160", "--pixel-ratio=1"];
    let bytes = printed(&[&figure[..], &["--format=gif"]].concat());
    let mut options = gif::DecodeOptions::new();
    options.set_color_output(gif::ColorOutput::RGBA);
    let (mut shown, mut moving) = (vec![0; 240 * 160 * 4], 0);
    for frame in options.read_info(&bytes[..]).unwrap() {
        let (frame, before) = (frame.unwrap(), shown.clone());
        let drawn = frame.buffer.chunks(4).zip(shown.chunks_mut(4)).filter(|(new, _)| new[3] > 0);
        drawn.for_each(|(new, old)| old.copy_from_slice(new));
        moving += usize::from(shown != before);
    }
    assert!(moving >= 4, "{moving} frames");
    let last = Pixmap::decode_png(&printed(&[&figure[..], &["step=2", "--format=png"]].concat())).unwrap();
    let errors = || shown.iter().zip(last.data()).map(|(a, b)| usize::from(a.abs_diff(*b)));
    assert!(errors().sum::<usize>() < shown.len() && errors().max() < Some(64));
}

#[test]
fn the_table_of_the_algorithm_is_latex_in_fractions() {
    let tex = text(&["scene=directions", "a=3 2; 2 6", "b=2 -8", "x0=-2 -2", "panels=table", "--format=tex"]);
    assert!(tex.contains("\\begin{tabular}") && tex.contains("\\frac{13}{75}"), "{tex}");
    assert!(!tex.contains("Options"), "{tex}");
}

#[test]
fn bad_input_names_its_cause_and_leaves_the_folder_as_it_was() {
    let cases: &[(&[&str], i32, &str)] = &[
        (&["scene=decent"], 1, "“decent” is not one of: descent"),
        (&["methds=cg"], 1, "“methds” is not an attribute"),
        (&["a=1 2; 3"], 1, "a: "),
        (&["a=3", "2;"], 1, "needs quotes"),
        (&["scene=spectrum", "a=@gone.mtx"], 1, "cannot read gone.mtx"),
        (&["scene=spectrum", "a=@old.pdf"], 1, "a: "),
        (&["#scene=spectrum&a=file:big.mtx"], 1, "big.mtx"),
        (&["#tour=lecture&stop=3"], 1, "a stop of a tour"),
        (&["methods=cg", "--steps=0-9"], 1, "there is no step 3"),
        (&["--steps=3-1"], 2, "backwards"),
        (&["--steps=0-4000000000"], 2, "more than"),
        (&["--steps", "--format=png"], 1, "--steps is for PDF and GIF"),
        (&["--width=-3"], 2, "positive length"),
        (&["--width=nan"], 2, "positive length"),
        (&["--width=1cm"], 1, "width: "),
        (&["--format=png", "--pixel-ratio=1000"], 1, "over the limit"),
        (&["--format=gif", "speed=0.05"], 1, "Raise speed"),
        (&["scene=directions", "panels=table"], 3, "no picture"),
        (&["panels=main", "--format=tex"], 3, "no read-out"),
    ];
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("old.pdf"), "as it was").unwrap();
    let check = |arguments: &[&str], code: i32, cause: &str| {
        let output = run_in(folder.path(), arguments);
        let said = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(code) && said.contains(cause), "{arguments:?}: {said}");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1, "{arguments:?}");
        assert_eq!(fs::read_to_string(folder.path().join("old.pdf")).unwrap(), "as it was");
    };
    for (arguments, code, cause) in cases {
        check(&[arguments, &["-o", "old.pdf"][..]].concat(), *code, cause);
    }
    check(&["-o", "figure.jpg"], 1, "does not end in");
    check(&["-o", "gone/figure.svg"], 1, "cannot write gone/figure.svg");
}
