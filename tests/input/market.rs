//! Matrix Market files.

use crate::{A, assert_refused, keys, matrix};
use cgviz::{input::*, linalg::Entries};

fn file(kind: &str, body: &str) -> String {
    format!("%%MatrixMarket matrix {kind}\n{body}")
}

#[test]
fn every_layout_gives_the_reference_matrix() {
    for text in [
        file("coordinate real general", "2 2 4\n1 1 3\n1 2 2\n2 1 2\n2 2 6\n"),
        file("coordinate real symmetric", "2 2 3\n1 1 3\n2 1 2\n2 2 6"),
        file("coordinate integer symmetric", "2 2 3\n1 1 3\n1 2 2\n2 2 6"),
        file("coordinate real symmetric", "2 2 4\n1 1 1\n2 1 2\n2 2 6\n1 1 2"),
        file("coordinate real symmetric", "2 2 3\n1.0 1.0 0.3D+01\n2e0 1 2,0\n2\t2\t6 % last"),
        file("array real general", "2 2\n3\n2\n2\n6"),
        file("array real symmetric", "2 2\n3\n2\n6"),
        "\u{feff}\r\n%matrixmarket MATRIX Coordinate REAL Symmetric\r\n% c\r\n\r\n 2 2 3\r\n%\r\n1 1 3\r\n\r\n2 1 2\r2 2 6\r\n% end".into(),
    ] {
        assert_eq!(matrix(&text), A, "{text}");
    }
}

#[test]
fn a_symmetric_file_stays_sparse_and_half_stored() {
    let text = file("coordinate pattern symmetric", "3 3 2\n1 1\n3 2");
    let triplets = vec![(0, 0, 1.0), (2, 1, 1.0)];
    assert_eq!(read_matrix(&text), Ok(Entries::Sparse { n: 3, triplets, mirrored: true }));
}

#[test]
fn arrays_run_down_the_columns() {
    let grid = read_grid(&file("array real general", "2 3\n1\n4\n2\n5\n3\n6")).unwrap();
    assert_eq!((grid.rows, grid.values), (2, vec![1.0, 2.0, 3.0, 4.0, 5.0, 6.0]));
    let lower = file("array real symmetric", "3 3\n1\n2\n3\n4\n5\n6");
    assert_eq!(matrix(&lower), [1.0, 2.0, 3.0, 2.0, 4.0, 5.0, 3.0, 5.0, 6.0]);
}

#[test]
fn skew_files_mirror_with_a_change_of_sign() {
    for text in
        [file("array real skew-symmetric", "2 2\n5"), file("coordinate real skew-symmetric", "2 2 1\n2 1 5")]
    {
        assert_eq!(matrix(&text), [0.0, -5.0, 5.0, 0.0]);
    }
}

#[test]
fn both_triangles_are_not_doubled() {
    for text in [
        file("coordinate real symmetric", "2 2 4\n1 1 3\n1 2 2\n2 1 2\n2 2 6"),
        file("array real symmetric", "2 2\n3\n2\n2\n6"),
    ] {
        assert_eq!(matrix(&text), A);
        assert_eq!(keys(&read_matrix_noted(&text).unwrap().notes), ["both-triangles"]);
    }
    let scattered = file("coordinate real symmetric", "3 3 2\n1 2 4\n3 2 5");
    assert_eq!(matrix(&scattered), [0.0, 4.0, 0.0, 4.0, 0.0, 5.0, 0.0, 5.0, 0.0]);
}

#[test]
fn vectors_and_fractions() {
    for text in [
        file("array real general", "3 1\n2\n0\n-0.1"),
        file("coordinate real general", "1 3 2\n1 3 -0.1\n1 1 2"),
        "%%MatrixMarket vector coordinate real general\n3 2\n1 2\n3 -0.1".into(),
        "%%MatrixMarket vector array real general\n3\n2\n0\n-0.1".into(),
    ] {
        assert_eq!(read_vector(&text), Ok(vec![2.0, 0.0, -0.1]), "{text}");
        assert_eq!(read_exact_vector(&text).unwrap()[2].text(), "-1/10");
    }
}

#[test]
fn faults_are_named_with_their_line() {
    for (body, cause) in [
        ("2 2 3\n1 1 3\n2 1 2\n\n", "Line 4: The file ends after 2 of its 3 entries."),
        ("2 2 1\n1 1 3\n2 1 2", "Line 4: The file declares 1 entry but has more."),
        ("2 2 1\n% c\n0 1 3", "Line 4: The index “0” is not between 1 and 2."),
        ("2 2 1\n1 3 3", "The index “3”"),
        ("2 2 1\n1 1.5 3", "The index “1.5”"),
        ("2 2 1\n1 1", "Line 3: “1 1” should be a row"),
        ("2 2 1\n1 1 3 0", "“1 1 3 0” should be a row"),
        ("2 2 1\n1 1 nan", "Line 3: “nan”"),
        ("2 2 2\n1 1 1e308\n1 1 1e308", "too large"),
        ("2 2 2\n1 2 1\n2 1 7", "entries (2, 1) and (1, 2) disagree"),
        ("2 3 0", "2 rows and 3 columns"),
        ("2 2\n1 1 3", "Line 2: “2 2” should be the numbers of rows"),
        ("0 0 0", "should be the numbers of rows"),
        ("-2 2 0", "should be the numbers of rows"),
        ("", "should be the numbers of rows"),
    ] {
        assert_refused(read_matrix(&file("coordinate real symmetric", body)), cause);
    }
    assert_refused(read_matrix(&file("array real general", "2 2\n1\n2\n3")), "after 3 of its 4");
    assert_refused(read_matrix(&file("array real general", "1 1\n1\n2")), "Line 4: The file declares 1");
    assert_refused(read_matrix(&file("array real symmetric", "2 2\n1 2 3 4")), "disagree");
    assert_refused(read_matrix(&file("coordinate complex hermitian", "1 1 0")), "“complex”");
    assert_refused(read_matrix(&file("real general", "1 1 0")), "“coordinate” or “array”");
}

#[test]
fn fortran_leaves_out_the_e_of_a_long_exponent() {
    let file = |values: &str| format!("%%MatrixMarket matrix array real general\n2 1\n{values}");
    assert_eq!(read_vector(&file("1.5-100\n-.25+101")), Ok(vec![1.5e-100, -0.25e101]));
    assert_refused(read_vector(&file("1.5+400\n1")), "too large");
    for wrong in ["15-100", "1.5-10"] {
        assert_refused(read_vector(&file(&format!("{wrong}\n1"))), "is not a number");
    }
}

#[test]
fn a_file_without_its_banner_is_told_so() {
    for text in ["% made by hand\n2 2 3\n1 1 3\n2 1 2\n2 2 6", "3 3 3\n1 1\n2 2\n3 3", "2 2\n3\n2\n2\n6"] {
        assert_refused(read_matrix(text), "Matrix Market file without its first line");
        assert_refused(read_exact_grid(text), "Matrix Market file without its first line");
    }
    assert_refused(read_matrix("2 2 3\n1 1 3\n2 1 2\n2 7 6"), "4 rows and 3 columns");
}
