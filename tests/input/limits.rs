//! Each limit from both sides, where the accepted side is quick to build.

use crate::assert_refused;
use cgviz::{
    input::{limits::*, *},
    linalg::Entries,
};

#[test]
fn declared_sizes_are_checked_before_any_entry() {
    let sparse =
        |n: u128, count: usize| format!("%%MatrixMarket matrix coordinate real general\n{n} {n} {count}");
    let order = MAX_SPARSE_ORDER as u128;
    assert!(matches!(read_matrix(&sparse(order, 0)), Ok(Entries::Sparse { n: MAX_SPARSE_ORDER, .. })));
    assert_refused(read_matrix(&sparse(order + 1, 0)), "Line 2: The limit is 200000 rows");
    assert_refused(read_matrix(&sparse(u128::MAX, 0)), "The limit is 200000 rows");
    assert_refused(read_matrix(&sparse(9, MAX_ENTRIES)), "ends after 0");
    assert_refused(read_matrix(&sparse(9, MAX_ENTRIES + 1)), "The limit is 5000000 entries");
    assert_refused(read_grid(&sparse(order, 0)), "The limit is 5000000 entries");
    assert_refused(read_exact_matrix(&sparse(order, 0)), "The limit is");

    let dense = |n: usize| format!("%%MatrixMarket matrix array real general\n{n} {n}");
    assert_refused(read_matrix(&dense(MAX_DENSE_ORDER)), "ends after 0");
    assert_refused(read_matrix(&dense(MAX_DENSE_ORDER + 1)), "2000 rows for a full matrix");
}

#[test]
fn a_wide_matrix_is_refused_at_its_first_row() {
    let rows = |n| format!("{}\nnever,read", vec!["1"; n].join(","));
    assert_refused(read_matrix(&rows(MAX_DENSE_ORDER + 2)), "2000 rows for a full matrix");
    assert_refused(read_matrix(&rows(MAX_DENSE_ORDER + 1)), "“never”");
}

#[test]
fn long_vectors_and_diagonals() {
    let ones = |n| "1 ".repeat(n);
    assert_eq!(read_vector(&ones(MAX_SPARSE_ORDER)).map(|b| b.len()), Ok(MAX_SPARSE_ORDER));
    assert_refused(read_vector(&ones(MAX_SPARSE_ORDER + 1)), "200000 rows or columns");
    assert!(matches!(read_matrix(&format!("diag({})", ones(5000))), Ok(Entries::Sparse { n: 5000, .. })));
    assert_eq!(read_exact_vector(&ones(MAX_EXACT_ENTRIES)).map(|b| b.len()), Ok(MAX_EXACT_ENTRIES));
    assert_refused(read_exact_vector(&ones(MAX_EXACT_ENTRIES + 1)), "10000 entries");
}

#[test]
fn nesting_is_bounded() {
    let calls = |depth| format!("{}1{}", "c(".repeat(depth), ")".repeat(depth));
    assert_eq!(read_vector(&calls(MAX_NESTING)), Ok(vec![1.0]));
    assert_refused(read_vector(&calls(MAX_NESTING + 1)), "nested too deeply");
    let brackets = |depth| format!("{}3{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(crate::matrix(&brackets(MAX_NESTING)), [3.0]);
    assert_refused(read_matrix(&brackets(MAX_NESTING + 1)), "the limit is 8");
    assert_eq!(crate::matrix("[[[3, 2], [2, 6]]]"), crate::A);
    assert_refused(read_grid("[[[1], [2]], [[3], [4]]]"), "more than two dimensions");
    assert_refused(read_vector(&"[".repeat(100_000)), "nested too deeply");
}

#[test]
fn feature_numbers_are_bounded() {
    let text = |index: usize| format!("1 1:1\n0 {index}:1");
    assert_eq!(read_dataset(&text(MAX_FEATURES), None).map(|data| data.features), Ok(MAX_FEATURES));
    assert_refused(read_dataset(&text(MAX_FEATURES + 1), None), "Line 2: The limits are");
}

#[test]
fn files_are_bounded() {
    assert_refused(decode(&vec![0; MAX_BYTES + 1]), "256 MB");
}

#[test]
fn texts_are_bounded() {
    let text = String::from_utf8(vec![0; MAX_BYTES + 1]).unwrap();
    assert_refused(read_matrix(&text), "256 MB");
    assert_refused(read_exact_vector(&text), "256 MB");
    assert_refused(read_dataset(&text, None), "256 MB");
}

#[test]
fn fractions_have_400_digits_and_exponents_up_to_400() {
    let digits = |count: usize| format!("0.{}", "3".repeat(count - 1));
    for (last, past) in [(digits(400), digits(401)), ("1e-400".into(), "1e-401".into())] {
        assert_eq!(read_exact_vector(&last).map(|b| b.len()), Ok(1));
        assert_refused(read_exact_vector(&past), "more than 400 digits");
    }
    // A number must fit a double as well.
    let large = |power: usize| format!("0.{}1e{power}", "0".repeat(100));
    assert_eq!(read_exact_vector(&large(400)).map(|b| b.len()), Ok(1));
    assert_refused(read_exact_vector(&large(401)), "more than 400 digits");
    assert_refused(read_exact_vector("1e400"), "too large");
}

#[test]
fn fifty_lines_of_titles_may_stand_above_the_numbers() {
    let titled = |lines| format!("{}3 2\n2 6", "A title\n".repeat(lines));
    assert_eq!(crate::matrix(&titled(50)), crate::A);
    assert_refused(read_matrix(&titled(51)), "Line 51: The limit is 50 lines of text");
    for samples in ["1,0\n2,1", "0 1:1\n1 1:2"] {
        let titled = |lines| "A title\n".repeat(lines) + samples;
        assert_eq!(read_dataset(&titled(50), None).map(|data| data.rows), Ok(2));
        assert_refused(read_dataset(&titled(51), None), "The limit is 50 lines of text");
    }
}
