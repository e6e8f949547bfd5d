//! The markup as MathML.

use crate::kit::Readout;
use crate::paint::html;
use crate::words::{Lang, math};

/// The MathML of a formula, without the spaces between elements. `tight` stands for an operator's no space.
fn set(markup: &str) -> String {
    let html = html::typeset(&[Readout::Words(math(markup))], Lang::En);
    super::html_check::check(&html, markup);
    let inside =
        html.strip_prefix("<p><bdi class=m><math>").and_then(|rest| rest.strip_suffix("</math></bdi></p>"));
    inside.expect(&html).replace("> <", "><").replace("lspace=0 rspace=0 stretchy=false", "tight")
}

#[test]
fn an_index_and_an_exponent_stack_in_either_order() {
    let stacked = "<msubsup><mi>d</mi><mi>k</mi><mi mathvariant=normal>T</mi></msubsup>";
    assert_eq!([set("d_k^T"), set("d^T_k")], [stacked; 2]);
    assert_eq!(set("\\ink{cg}{d_0}^T"), set("\\ink{cg}{d}_{\\ink{cg}{0}}^T"));
    assert_eq!(set("Ax_0"), "<mi>A</mi><msub><mi>x</mi><mn>0</mn></msub>");
}

#[test]
fn a_minus_is_spaced_only_between_operands_outside_scripts() {
    assert_eq!(set("a − b"), "<mi>a</mi><mo>−</mo><mi>b</mi>");
    assert_eq!(set("a−1"), "<mi>a</mi><mo>−</mo><mn>1</mn>");
    assert_eq!(set("a = −b"), "<mi>a</mi><mo>=</mo><mo tight>−</mo><mi>b</mi>");
    assert_eq!(set("a = −0.5"), "<mi>a</mi><mo>=</mo><mn>−0.5</mn>");
    assert_eq!(set("−10^6"), "<mo tight>−</mo><msup><mn>10</mn><mn>6</mn></msup>");
    assert_eq!(set("x_{k−1}"), "<msub><mi>x</mi><mrow><mi>k</mi><mo tight>−</mo><mn>1</mn></mrow></msub>");
    assert_eq!(set("a \\m{−} b"), set("a − b"));
    assert!(set("|x| − |−y|").contains("<mo>−</mo><mo tight>|</mo><mo tight>−</mo>"));
}

#[test]
fn brackets_grow_only_around_what_is_tall() {
    let half = "<mfrac><mn>1</mn><mn>2</mn></mfrac>";
    let grown = |open, close| format!("<mrow><mo>{open}</mo><mrow>{half}</mrow><mo>{close}</mo></mrow>");
    assert_eq!(set("(\\frac12)^k"), format!("<msup>{}<mi>k</mi></msup>", grown('(', ')')));
    assert_eq!(set("‖\\frac12‖"), grown('‖', '‖'));
    assert_eq!(set("(x)\\frac12"), format!("<mo tight>(</mo><mi>x</mi><mo tight>)</mo>{half}"));
}

#[test]
fn a_matrix_has_square_brackets_unless_it_brings_its_own() {
    let table =
        "<mtable class=numbers><mtr><mtd><mn>1</mn></mtd></mtr><mtr><mtd><mn>−2</mn></mtd></mtr></mtable>";
    assert_eq!(set("\\mat{1\\;−2}"), format!("<mrow><mo>[</mo>{table}<mo>]</mo></mrow>"));
    assert_eq!(set("\\m{(\\mat{1\\;−2})}"), format!("<mrow><mo>(</mo>{table}<mo>)</mo></mrow>"));
}

#[test]
fn sums_roots_inks_and_lights_have_their_elements() {
    assert_eq!(set("Σ_i a"), "<munder><mo>∑</mo><mi>i</mi></munder><mi>a</mi>");
    assert_eq!(set("UΣ"), "<mi>U</mi><mi mathvariant=normal>Σ</mi>");
    assert_eq!(set("\\lit{\\sqrt{κ}}"), "<mrow class=lit><msqrt><mi>κ</mi></msqrt></mrow>");
    assert_eq!(set("\\ink{cg}{u}^2"), "<msup><mrow style=color:var(--cg)><mi>u</mi></mrow><mn>2</mn></msup>");
}

#[test]
fn a_long_formula_breaks_after_operators_in_places_that_no_drag_moves() {
    let pieces = |value: &str| {
        let xml = set(&format!("x_1 = x_0 + α_0d_0 = ({value}, 2) + {value}(3, 4)"));
        assert!(xml.split("</math><wbr><math>").take(3).all(|piece| piece.ends_with("</mo>")), "{xml}");
        xml.split("<wbr>").map(|piece| piece.matches('<').count()).collect::<Vec<_>>()
    };
    assert_eq!(pieces("1").len(), 5);
    assert_eq!(pieces("1"), pieces("0.123456789"));
    assert!(set(&"xy".repeat(20)).contains("<wbr>"));
    assert!(!set("α_0 = 0.25").contains("<wbr>"));
}

#[test]
fn punctuation_stays_with_its_formula_and_a_bare_number_needs_no_mathml() {
    let html = html::message(&say!("precond.same", 3.5), Lang::En);
    assert!(html.ends_with(" at <span class=word><bdi class=m>3.5</bdi>.</span>"), "{html}");
}

#[test]
fn every_sentence_is_well_formed() {
    for lang in Lang::ALL {
        for (key, _) in lang.entries() {
            super::html_check::check(
                &html::message(&(0..9).fold(say!(key), |all, _| all.with(2_usize)), lang),
                "",
            );
        }
    }
}

#[test]
fn a_formula_in_a_label_has_a_name() {
    assert!(html::message(&say!("param.x0"), Lang::En).contains("<math aria-label=\"x₀\">"));
}
