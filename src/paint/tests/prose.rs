//! Authors' text, with TeX in it, through each painter.

use super::html_check::check;
use crate::paint::{html, poster::Poster, svg};
use crate::picture::Palette;
use crate::words::{Lang, latex, markup, tex};
use proptest::{collection::vec, prelude::*, sample::select, test_runner::RngSeed};

fn plain(text: &str) -> String {
    tex::plain(text, Lang::En)
}

#[test]
fn text_without_a_formula_is_only_escaped() {
    let text = concat!(r"From $5 to $x_1$,  \frac{a}{b} \; \) <b>", "\n\n\tend ");
    assert_eq!(html::prose(text, Lang::En), text.replace('<', "&lt;").replace('>', "&gt;"));
}

const PIECES: &str = r#"\(`\)`\(`\)`{`}`{`}`^`_`&`\\`\`$`#`%`~`'` `x`T`f`1`.`-`+`=`:`,`(`)`[`]`|`\|`\{`\}`<`>`"`Σ`é`گ`̂`\,`\;`\frac`\sqrt`\left`\right`\text`\mathbf`\mathbb`\hat`\sum`\min`\alpha`\not`\begin{pmatrix}`\end{pmatrix}`\ink`\m`\t`\mat`\boxed"#;

fn nearly_tex() -> impl Strategy<Value = String> {
    vec(select(PIECES.split('`').collect::<Vec<_>>()), 0..12).prop_map(|pieces| pieces.concat())
}

/// Formulas that are right.
fn good_tex() -> impl Strategy<Value = String> {
    let leaves =
        ["x", "f", "2", "0.5", r"\alpha ", r"\nabla f", r"\mathbb{R}", r"\text{a b}", r"\hat{x}", "x'"];
    let forms = [
        "A+B",
        "A=-B",
        r"A\le B",
        r"\frac{A}{B}",
        r"\sqrt{A}B",
        "{A}_{B}",
        "x_{A}^{B}",
        r"\left(A\right)^{B}",
        r"\|A\|_{B}",
        r"\langle A,B\rangle ",
        r"\sum_{A}B",
        r"\begin{bmatrix}A&1\\0&B\end{bmatrix}",
        r"\begin{pmatrix}A\\B\end{pmatrix}",
    ];
    select(leaves.to_vec()).prop_map(String::from).prop_recursive(4, 24, 2, move |inner| {
        (select(forms.to_vec()), inner.clone(), inner)
            .prop_map(|(form, a, b)| form.replace('A', &a).replace('B', &b))
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 2000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn any_text_gives_well_formed_html_and_svg(inside in nearly_tex(), after in prop_oneof![nearly_tex(), ".{0,8}"]) {
        let text = format!(r"\({inside}\){after}");
        check(&html::prose(&text, Lang::Fa), &text);
        check(&svg::document(&Poster::new(&[], &text), &plain(&text), &Palette::new(false)), &text);
        super::latex::assert_balanced(&latex::text(&tex::prose(&text, Lang::En)));
    }

    #[test]
    fn words_outside_a_formula_stay_as_they_are(inside in good_tex(), words in nearly_tex()) {
        let words = words.replace(r"\(", "").replace(r"\(", "").replace(' ', "");
        let shown = html::prose(&format!(r"{words} \({inside}\) {words}"), Lang::En);
        let escaped = html::prose(&words, Lang::En);
        prop_assert_eq!(plain(&words), words);
        prop_assert!(!escaped.contains('<') && shown.starts_with(&escaped) && shown.ends_with(&escaped));
        prop_assert!(!shown.contains("--warn"));
    }

    #[test]
    fn the_latex_of_a_formula_reads_back_as_the_same_formula(typed in good_tex()) {
        let first = tex::formula(&typed).unwrap();
        let second = tex::formula(&latex::formula(&first)).unwrap();
        let read = |markup: &str| markup::plain(&format!("${markup}$")).replace([' ', '(', ')'], "");
        prop_assert_eq!(read(&first), read(&second));
    }
}
