//! The types that Octave's `save -text` writes.

use crate::{assert_refused, keys, matrix};
use cgviz::input::*;

fn variable(name: &str, kind: &str, body: &str) -> String {
    format!("# name: {name}\n# type: {kind}\n{body}\n\n\n")
}

fn saved(kind: &str, body: &str) -> String {
    format!("# Created by Octave 9.2.0\n{}", variable("A", kind, body))
}

#[test]
fn each_real_type_is_read_as_what_it_is() {
    let sparse = "# nnz: 3\n# rows: 2\n# columns: 2\n1 1 1\n1 2 2\n2 2 4";
    for (kind, body, entries) in [
        ("matrix", "# rows: 2\n# columns: 2\n 1 2\n 3 4", &[1.0, 2.0, 3.0, 4.0][..]),
        ("global float matrix", "# rows: 2\n# columns: 2\n 1 2\n 3 4", &[1.0, 2.0, 3.0, 4.0]),
        ("int32 matrix", "# ndims: 2\n 2 2\n  1\n  3\n  2\n  4", &[1.0, 2.0, 3.0, 4.0]),
        ("bool matrix", "# ndims: 2\n 2 2\n 1\n 0\n 1\n 1", &[1.0, 1.0, 0.0, 1.0]),
        ("sparse matrix", sparse, &[1.0, 2.0, 0.0, 4.0]),
        ("diagonal matrix", "# rows: 2\n# columns: 2\n1\n100", &[1.0, 0.0, 0.0, 100.0]),
        ("scalar", "0.10000000000000001", &[0.1]),
    ] {
        assert_eq!(matrix(&saved(kind, body)), entries, "{kind}");
        assert_eq!(matrix(&saved(kind, body).replace('\n', "\r\n")), entries, "{kind}");
    }
    assert_eq!(matrix("# type: sparse matrix\n1 1 4\n2 2 5\n3 3 6"), matrix("diag(4, 5, 6)"));
    assert_eq!(read_exact_matrix(&saved("sparse matrix", sparse)), read_exact_matrix("1 2; 0 4"));
    for (terms, entries) in
        [("1 10 4", &[1.0, 5.0, 9.0][..]), ("0 0.3 0.1", &[0.0, 0.1, 0.2, 0.3]), ("7 2 0", &[7.0, 7.0])]
    {
        let text = saved("double_range", &format!("# base, limit, increment\n{terms}"));
        assert_eq!(read_vector(&text).as_deref(), Ok(entries));
    }
    for comment in ["# type: stiffness matrix", "# type: matrix"] {
        assert_eq!(matrix(&format!("{comment}\n3,2\n2,6")), crate::A);
    }
}

#[test]
fn the_other_types_are_refused_by_name() {
    for (kind, body, cause) in [
        ("complex matrix", "# rows: 1\n# columns: 1\n (1,2)", "Line 3: Octave’s type “complex matrix”"),
        ("permutation matrix", "# size: 2\n# orient: c\n2\n1", "“permutation matrix”"),
        ("string", "# elements: 1\n# length: 1\n3", "“string”"),
        ("cell", "# rows: 1\n# columns: 1\n# name: <cell-element>\n# type: scalar\n1", "“cell”"),
        ("scalar struct", "# ndims: 2\n 1 1\n# length: 1\n# name: a\n# type: scalar\n1", "“scalar struct”"),
        ("matrix", "# ndims: 3\n 1 1 2\n 1\n 2", "more than two dimensions"),
        ("matrix", "# rows: 2\n# columns: 2\n 1 2", "ends after 2 of its 4"),
        ("matrix", "# rows: 0\n# columns: 0", "no numbers"),
        ("matrix", "# rows: 9000\n# columns: 9000", "2000 rows for a full matrix"),
        ("sparse matrix", "# nnz: 1\n# rows: 2\n# columns: 2\n3 1 1", "“3” is not between 1 and 2"),
        ("double_range", "1 1e300 1", "The limit is"),
    ] {
        assert_refused(read_matrix(&saved(kind, body)), cause);
    }
    assert_refused(read_dataset(&saved("sparse matrix", "1 1 4\n2 2 5"), None), "csvwrite");
    assert_eq!(read_dataset(&saved("matrix", "# rows: 2\n# columns: 2\n 5 0\n 6 1"), None).unwrap().rows, 2);
}

#[test]
fn of_several_variables_the_one_that_fits_is_read() {
    let a = saved("matrix", "# rows: 2\n# columns: 2\n 3 2\n 2 6");
    let both = a.clone()
        + &variable("b", "matrix", "# rows: 1\n# columns: 2\n 2 -8")
        + &variable("n", "scalar", "2");
    assert_eq!((matrix(&both), read_vector(&both)), (crate::A.to_vec(), Ok(vec![2.0, -8.0])));
    assert_eq!(keys(&read_grid_noted(&both).unwrap().notes), ["variable"]);
    assert_refused(read_matrix(&(a.clone() + &a.replace(": A", ": B"))), "several variables (A, B)");
}
