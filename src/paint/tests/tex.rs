//! Authors' text, with TeX in it.

use super::html_check::check;
use crate::paint::{html, latex, poster::Poster, svg};
use crate::picture::Palette;
use crate::words::{Lang, markup, tex};
use proptest::{collection::vec, prelude::*, sample::select, test_runner::RngSeed};

fn plain(text: &str) -> String {
    tex::plain(text, Lang::En)
}

#[test]
fn the_formulas_of_a_lecture_are_read() {
    for (typed, read) in [
        (r"\alpha_0=\frac{r^\top r}{d^{\mathsf T}Ad}", "α₀ = rᵀr/dᵀAd"),
        (r"\|e\|_2\le2\left(\frac{\sqrt\kappa-1}{\sqrt{\kappa}+1}\right)^2", "‖e‖₂ ≤ 2((√κ − 1)/(√κ + 1))²"),
        (r"d=-\nabla f(x^*)", "d = −∇f(x*)"),
        (r"\langle u,v\rangle\neq0", "⟨u, v⟩ ≠ 0"),
        (r"\sum_{i=0}^2\lambda_1", "∑_i=0² λ₁"),
        (r"\begin{bmatrix}3&2\\2&-6\\\end{bmatrix}", "[3 2; 2 −6]"),
        (r"2\sin x+\log(y)", "2 sin x + log(y)"),
        (r"x\in\mathbb R^2\text{ if {so}}", "x ∈ ℝ² if so"),
        (r"f'(x):=\bigl|-x\bigr|", "f′(x) := |−x|"),
        (r"\{\$5\%\}", "{$5%}"),
    ] {
        assert_eq!(plain(&format!(r"\({typed}\)")), read);
    }
    assert_eq!(tex::formula(r"\mathbf{Ax}\mathrm dx").unwrap(), r"\b{\t{Ax}}\t{d}x");
    assert_eq!(tex::formula(r"\begin{pmatrix}a\\b\end{pmatrix}").unwrap(), r"\m{(\mat{a\;b})}");
}

#[test]
fn a_dollar_stays_a_dollar() {
    let text = concat!(r"From $5 to $x_1$,  \frac{a}{b} \; \) <b>", "\n\n\tend ");
    assert_eq!(plain(text), text);
    assert_eq!(html::prose(text, Lang::En), text.replace('<', "&lt;").replace('>', "&gt;"));
}

#[test]
fn a_mistake_is_shown_as_typed_with_its_cause() {
    for (typed, cause) in [
        (r"\(\alpah\)", r"\alpah is not a known command"),
        (r"\(\frac{a}\)", r"\frac lacks an argument"),
        (r"\(x^\)", "^ lacks an argument"),
        (r"\({x\)", "{ is never closed"),
        (r"\(x}\)", "} does not belong here"),
        (r"\(a & b\)", "& does not belong here"),
        (r"\(x_1_2\)", "_ comes twice: group with braces"),
        (r"\(\left(x\)", r"\left is never closed"),
        (r"\(\left x\right)\)", r"\left needs a bracket after it"),
        (r"\(\begin{align}x\end{align}\)", r"\begin{align} is not a known command"),
        (r"\(\begin{pmatrix}x\end{bmatrix}\)", r"\begin{pmatrix} is never closed"),
    ] {
        assert_eq!(plain(&format!(r"So {typed}, \(y^2\).")), format!("So {typed} ({cause}), y²."));
    }
    assert_eq!(plain(r"So \(x + 1"), r"So \(x + 1 (\( is never closed)");
    assert_eq!(tex::plain(r"\(\a\)", Lang::Ru), r"\(\a\) (команда \a неизвестна)");
}

#[test]
fn the_limits_hold_from_both_sides() {
    let key = |typed: String| tex::formula(&typed).err().map(|cause| cause.key().to_string());
    assert_eq!([2000, 2001].map(|n| key("α".repeat(n))), [None, Some("tex.too-long".into())]);
    for nested in [|n| "{".repeat(n) + &"}".repeat(n), |n| r"\sqrt".repeat(n) + " x"] {
        assert_eq!([20, 21].map(|n| key(nested(n))), [None, Some("tex.too-deep".into())]);
    }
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
