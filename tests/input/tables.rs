//! Tables as people have them, and as pandas, R, NumPy and scikit-learn write them.

use crate::{A, assert_refused, keys, matrix};
use cgviz::{
    api::minimize::{Data, Options, minimize},
    input::*,
};

#[track_caller]
fn read(text: &str) -> Dataset {
    read_dataset(text, None).unwrap_or_else(|error| panic!("{text:?}: {error}"))
}

fn said(notes: &[cgviz::words::Message]) -> String {
    notes.iter().map(|note| note.to_string() + " ").collect()
}

#[test]
fn a_header_names_the_label_whatever_its_last_column_holds() {
    let rows =
        |end: &str| ["1,1.5,0", "0,2,0", "0,-1,1", "1,0.5,1"].map(|row| format!("{row}{end}\n")).concat();
    let text = format!("label,a,flag,notes\n{}", rows(","));
    let options = Options { data: Some(Data::Text(text.clone())), mu: Some(0.1), ..Options::default() };
    let x = minimize(options).unwrap().x;
    assert!((x[0] - 0.2237).abs() < 5e-5 && (x[1] - 0.0310).abs() < 5e-5, "{x:?}");
    for other in [
        format!("label,a,flag,notes,by\n{}", rows(",,")),
        format!("label,a,flag,notes\n{}", rows("")),
        format!("label,a,flag,notes\n{}", rows(",").replacen(",\n", ",seen twice\n", 1)),
        format!("label,a,\n{}", rows("")),
        format!("label,a,flag\n,cm,yes/no\n{}", rows("")),
        format!("label,a,flag\n-,cm,-\n{}", rows("")),
        format!("Trial 2,,,\nlabel,a,flag,notes\n{}", rows(",")),
        format!("# label,a,flag\n{}", rows("")),
        format!("# label a flag\n{}", rows("").replace(',', " ")),
    ] {
        let (data, model) = (read(&other), read(&text));
        assert_eq!(
            (data.label_column, data.values, data.labels),
            (Some(0), model.values, model.labels),
            "{other}"
        );
    }
    for text in ["x,y,notes\n3,2,\n2,6,", "x,y,notes\n3,2,checked\n2,6,", "x,y\n-,cm\n3,2\n2,6"] {
        assert_eq!(matrix(text), A, "{text}");
    }
    assert_refused(read_vector("a,b,c\n1,2,"), "is empty");
}

const PASSENGERS: &str = "Survived,Name,Sex,Age,Ticket,Fare,Cabin,Port
0,\"Doe, Mr. J\",male,22,A/5 21171,7.25,,S
1,\"Roe, Mrs. A\",female,38,PC 17599,71.5,C85,C
1,\"Poe, Miss B\",female,NA,113803,8,,S
1,\"Low, Mr. C\",male,35,373450,53,,Q
,\"Moe, Mr. D\",male,4,330877,9,,Q
0,Zoe,female,?,17463,8.5,E46,S
0,Coe; jr,male,54,A/5 2151,52,,S";

#[test]
fn mixed_columns_and_incomplete_rows_are_left_out_and_counted() {
    let data = read_dataset(PASSENGERS, Some("Survived")).unwrap();
    assert_eq!(data.values, Samples::Dense(vec![22.0, 7.25, 38.0, 71.5, 35.0, 53.0, 54.0, 52.0]));
    assert_eq!(data.labels, [-1.0, 1.0, 1.0, -1.0]);
    let notes = said(&data.notes);
    assert!(notes.contains("text and numbers: 1 column, starting with “Ticket”"), "{notes}");
    assert!(
        notes.contains("missing cell: 3 rows of 7") && notes.contains("row numbers: 4 columns"),
        "{notes}"
    );
    for gap in ["", "NA", "?", "nan", "N/A", "#N/A", "NULL", "<NA>", ".", "-"] {
        let data = read(&format!("name,a,y\nAnn,{gap},yes\nBo,1,no\nCy,2,yes"));
        assert_eq!((data.values, data.labels), (Samples::Dense(vec![1.0, 2.0]), vec![-1.0, 1.0]), "{gap}");
        assert!(said(&data.notes).contains("1 row of 3"), "{gap}");
    }
    let data = read("a,rare,y\n1,,0\n2,7,1\n3,,1");
    assert_eq!((data.rows, data.features, keys(&data.notes)[3]), (3, 1, "mostly-missing"));
    assert_refused(read_dataset("a,y\n1,0\n,1\n3,0", None), "missing cell (1 of 3)");
}

#[test]
fn a_slip_in_a_column_of_numbers_is_an_error() {
    let with = |slips: &[usize], slip: &str| -> String {
        let value = |i: usize| if slips.contains(&i) { slip.into() } else { format!("{i}.5") };
        (1..=60).map(|i| format!("{},{i},{}\n", value(i), i % 2)).collect()
    };
    assert_refused(read_dataset(&with(&[9], "1O.5"), None), "Line 9: “1O.5” is not a number");
    assert_refused(read_dataset(&with(&[9, 20, 31], "low"), None), "Line 9: “low” is not a number");
    assert_refused(read_dataset(&with(&[9, 10, 11, 12], "inf"), None), "Line 9: “inf”");
    assert_eq!(read(&with(&[9, 20, 31, 42], "low")).features, 1);
}

#[test]
fn data_sets_from_pandas_r_and_scikit_learn() {
    for text in [
        "0,1,2\n1.5,2,1\n3,4,0\n5,6,1",
        "row,0,1,2\n0,1.5,2,1\n1,3,4,0\n2,5,6,1",
        "\"a\" \"b\" \"town\" \"y\"\n\"1\" 1.5 2 \"New York\" \"yes\"\n\"2\" 3 4 \"a \\\"b\\\"\" \"no\"\n\"3\" 5 6 \"Paris, TX\" \"yes\"",
        "\"1\" 1.5 2 TRUE\n\"2\" 3 4 FALSE\n\"3\" 5 6 TRUE",
        "\"a\" \"b\" \"y\"\n\"7\" 1,5 2 1\n\"8\" NA 9 0\n\"12\" 3 4 0\n\"13\" 5,0 6 1",
        "\"a\",\"b\",\"y\"\n\"1\",1.5,2,1\n\"2\",3,4,0\n\"3\",5,6,1",
        "3,2,malignant,benign\n1.5,2,1\n3,4,0\n5,6,1",
        "569,30,malignant,benign\n1.5,2,1\n3,4,0\n5,6,1",
        "3,2\n1.5,2,1\n3,4,0\n5,6,1",
        "#,a,b,label\n1,1.5,2,1\n2,3,4,0\n3,5,6,1",
    ] {
        let data = read(text);
        assert_eq!(data.values, Samples::Dense(vec![1.5, 2.0, 3.0, 4.0, 5.0, 6.0]), "{text}");
        assert_eq!(data.labels, [1.0, -1.0, 1.0], "{text}");
    }
    for features in [3, 30] {
        let sample = |label: usize| format!("{}{label}\n", "0.5,".repeat(features));
        let data = read(&format!("569,{features},malignant,benign\n{}{}", sample(0), sample(1)));
        assert_eq!((data.rows, data.features, keys(&data.notes)[2]), (2, features, "sizes"));
    }
}

#[test]
fn where_two_readings_fit_both_are_named() {
    let sample = read("0,1,2\n3,4,1\n5,6,2\n7,9,1");
    assert_eq!((sample.rows, keys(&sample.notes)[2]), (4, "sample-or-names"));
    let names = read("0,1,2,3\n0,2.5,4,7\n1,3.5,6,8\n1,0.5,1,9");
    assert_eq!((names.rows, keys(&names.notes)[2]), (3, "names-or-sample"));
    for (text, values, note) in [
        ("0,2\n1,8", vec![0.2, 1.8], "comma-or-index"),
        ("0\n2.0\n-8.0", vec![0.0, 2.0, -8.0], "zero-or-name"),
    ] {
        let read = read_vector_noted(text).unwrap();
        assert_eq!((read.value, keys(&read.notes).pop()), (values, Some(note)));
    }
    assert_eq!(keys(&read_matrix_noted("2 2 2\n1 1 4\n2 2 5").unwrap().notes), ["no-banner"]);
}

#[test]
fn matrices_and_vectors_from_pandas_and_r() {
    for text in [
        "row,0,1\n0,3,2\n1,2,6",
        "row,0,1\n10,3,2\n20,2,6",
        "name,0,1\na,3,2\nb,2,6",
        "id\t1\t2\n1\t3\t2\n2\t2\t6",
        ",a,b\nrow,,\n0,3,2\n1,2,6",
        "   0  1\n0  3  2\n1  2  6\n\n[2 rows x 2 columns]",
        "\"1\" 3 2\n\"2\" 2 6",
        "\"V1\"\t\"V2\"\n\"1\"\t3\t2\n\"2\"\t2\t6",
        "2\n3 2\n2 6",
    ] {
        assert_eq!(matrix(text), A, "{text}");
    }
    assert_eq!(read_grid("row,0,1\n0,3,2\n1,2,6").unwrap().values, A);
    for text in [
        "0,2\n1,-8",
        "0,2.0\n1,-8.0",
        "row,0\n0,2\n1,-8",
        ",b\n0,2\n1,-8",
        "0    2\n1   -8\ndtype: int64",
        "0    2.0\n1   -8.0\nName: b, dtype: float64\n",
        "\"x\"\n\"1\" 2\n\"2\" -8",
        "\"\",\"x\"\n\"1\",2\n\"2\",-8",
    ] {
        assert_eq!(read_vector(text), Ok(vec![2.0, -8.0]), "{text}");
    }
    assert_refused(read_vector("0 1\n1 6"), "this is 2 × 2");
}

#[test]
fn a_quoted_cell_is_one_cell_whatever_it_holds() {
    let long = format!("\"{}\"", "a,".repeat(300));
    for name in [
        "\"a,b\"",
        " \"a,b\" ",
        "\"a\r\nb\"",
        "\"a \"\"b\"\", c\"",
        "\"a \\\"b\\\", c\"",
        "a 5\" disk",
        &long,
    ] {
        let text = format!("x,name,y\r\n1,{name},0\r\n\r\n2,Bo,1\r\n");
        assert_eq!(read(&text).values, Samples::Dense(vec![1.0, 2.0]), "{name}");
        assert_eq!(
            read_dataset(&(text.clone() + "3,Cy"), None).unwrap_err().position(),
            Some(text.len()),
            "{name}"
        );
    }
    let error = read_dataset("x,y\n1,\"0\n2,1\n3,0", None).unwrap_err();
    assert_eq!(error.position(), Some(6), "{error}");
}
