use crate::words::{Lang, tex};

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
