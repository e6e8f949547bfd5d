//! Markup and read-outs as LaTeX.

use crate::kit::{Cell, Readout, Table};
use crate::paint::latex::readouts;
use crate::words::{Lang, latex, markup, math};

/// Asserts that every brace, `\left`, `\begin` and `\(` is closed, in the right order.
pub(super) fn assert_balanced(latex: &str) {
    let pairs = [("{", "}"), (r"\(", r"\)"), (r"\left", r"\right"), (r"\begin", r"\end")];
    let (mut open, mut letters) = (Vec::new(), latex.chars().peekable());
    while let Some(letter) = letters.next() {
        let mut token = letter.to_string();
        if letter == '\\' {
            token.extend(std::iter::from_fn(|| letters.next_if(char::is_ascii_alphabetic)));
            token.extend(if token.len() == 1 { letters.next() } else { None });
        }
        open.extend(pairs.iter().find(|pair| pair.0 == token).map(|pair| pair.1));
        if pairs.iter().any(|pair| pair.1 == token) {
            assert_eq!(open.pop(), Some(&*token), "{latex}");
        }
    }
    assert!(open.is_empty(), "{latex}");
}

#[test]
fn formulas_are_written_as_one_would_type_them() {
    for (markup, expected) in [
        (
            r"α_k = \frac{r_k^Tr_k}{−2.5×10^{−7}}",
            r"\alpha_{k} = \frac{r_{k}^{\mathsf{T}}r_{k}}{-2.5\times 10^{-7}}",
        ),
        (r"‖e‖_A ≤ (\frac{1}{\sqrt{κ}})^k", r"\|e\|_{A} \le \left(\frac{1}{\sqrt{\kappa}}\right)^{k}"),
        (r"Σ_{i≤k} \ink{cg}{d_i}", r"\sum_{i\le k} d_{i}"),
        (r"\lit{Λ}\mat{3&2\;2&6}", r"\boxed{\Lambda}\begin{bmatrix} 3 & 2 \\ 2 & 6 \end{bmatrix}"),
        (r"\t{cos}(f′) = 10^{−8}°", r"\cos (f') = 10^{-8}{}^\circ"),
        ("x\u{302} ∈ ℝ,  y", r"\hat{x} \in \mathbb{R},\quad y"),
    ] {
        assert_eq!(latex::formula(markup), expected);
    }
    assert!(
        latex::formula(&format!(r"\mat{{{}1}}", "1&".repeat(10))).contains(r"\begin{array}{ccccccccccc}")
    );
}

#[test]
fn a_users_text_stays_text() {
    assert_eq!(
        latex::text(&markup::verbatim(r"\input{a_b} 5% & $1 #2 ~^ κ<1")),
        r"\textbackslash{}input\{a\_b\} 5\% \& \$1 \#2 \textasciitilde{}\textasciicircum{} \(\kappa\)\(<\)1"
    );
}

#[test]
fn every_kind_of_read_out_has_its_environment() {
    let rows = vec![vec![Cell::math("k"), Cell::math("x_k")], vec![Cell::math("0"), Cell::math("−1")]];
    let all = [
        Readout::Card(vec![
            Readout::Words(say!("precond.same", 3.5)),
            Readout::Copy(vec![("CSV", "1".into())]),
        ]),
        Readout::Formulas(vec![math("a = 1"), math("[b]")]),
        Readout::Table(Table { caption: Some(math("A")), ..Table::new(rows, Some(1)) }),
        Readout::Listing(vec![(0, math("a")), (1, math("b"))], None),
    ];
    let expected = r"\(M\) leaves \(\kappa\) at \(3.5\).

\begin{gather*}
a = 1 \\
{}[b]
\end{gather*}

\(A\)

\begin{tabular}{cc}
\(k\) & \(x_{k}\) \\
\hline
\(0\) & \(-1\)
\end{tabular}

\begin{tabular}{l}
\(a\) \\
\quad \(b\)
\end{tabular}
";
    assert_eq!(readouts(&all, Lang::En), expected);
}

#[test]
fn the_mathematics_of_every_sentence_is_ascii_and_balanced() {
    for (key, sentence) in Lang::En.entries() {
        for formula in sentence.split('$').skip(1).step_by(2).map(latex::formula) {
            assert!(formula.is_ascii(), "{key}: {formula}");
            assert_balanced(&formula);
        }
    }
}
