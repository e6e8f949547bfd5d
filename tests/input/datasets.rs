//! LIBSVM and CSV data sets.

use crate::{assert_refused, keys};
use cgviz::input::*;

#[track_caller]
fn read(text: &str) -> Dataset {
    read_dataset(text, None).unwrap_or_else(|error| panic!("{text:?}: {error}"))
}

#[test]
fn libsvm_stays_sparse_however_it_is_numbered() {
    let values =
        Samples::Sparse { starts: vec![0, 2, 2, 3], indices: vec![0, 2, 1], values: vec![0.5, -1.0, 2.0] };
    for text in [
        "+1 1:0.5 3:-1\n-1\n+1 2:2\n",
        "1 0:0.5 2:-1\n0\n1.0 1:2",
        "# made up\n4 qid:1 3:-1 1:.5 # first\r\n\r\n2 qid:1\r\n4\tqid:2\t2:2#last",
        "My samples\nyes 1:0,5 3:−1\nno\nYes 2:2",
    ] {
        let data = read(text);
        assert_eq!((data.rows, data.features, data.label_column), (3, 3, None), "{text}");
        assert_eq!((&data.values, &data.labels[..]), (&values, &[1.0, -1.0, 1.0][..]), "{text}");
    }
    assert_eq!(read("0\n1 2:1").labels, [-1.0, 1.0]);
    assert_eq!(keys(&read("1 0:1\n2 1:1").notes), ["labels", "from-zero"]);
}

#[test]
fn the_mapping_of_labels_is_told() {
    let data = read("10 1:1\n9 1:2");
    assert_eq!(data.classes, ["9", "10"]);
    assert_eq!(data.notes[0].to_string(), "“9” became −1 and “10” became +1.");
    assert_eq!(read("1,True\n2,false").classes, ["false", "True"]);
}

#[test]
fn libsvm_faults_are_named_with_their_line() {
    for (text, cause) in [
        ("1 1:1\n2 1:1\n3 1:1", "Line 3: “3” is a third label, after “1” and “2”"),
        ("1 1:1\n+1 1:2", "Every sample has the label “1”"),
        ("1 1:1\n0 1:1 2", "Line 2: “2” should be index:value"),
        ("1 1:1\n0 -1:1", "“-1:1” should be index:value"),
        ("1 1:nan\n0 1:1", "Line 1: “nan”"),
        ("1 x:1\n0 1:1", "Line 1: “x:1”"),
        ("1 1:1\n0 2:1 1:1 2:3", "Line 2: Feature 2 is given twice"),
        ("1 1:1\n1:1 2:1", "Line 2: The label is missing"),
        ("1 qid:1\n0 qid:1", "no column of numbers"),
    ] {
        assert_refused(read_dataset(text, None), cause);
    }
}

#[test]
fn tables_give_the_same_samples_in_every_layout() {
    for (text, label) in [
        ("1.5,2,1\n3,4,0\n5,6,1", 2),
        ("1,1.5,2\n-1,3,4\n1,5,6", 0),
        ("1.5 2 yes\n3 4 no\n5 6 yes", 2),
        ("```\n1.5 2 1\n3 4 0\n5 6 1\n```", 2),
        ("1,5 2 1\n3 4 0\n5,0 6 1", 2),
        ("a,Class,b\n1.5,2,2\n3,1,4\n5,2,6", 1),
        ("x,y,label\n1.5,2,1\n3,4,0\n5,6,1", 2),
        ("0,1,sick\n1.5,2,1\n3,4,0\n5,6,1", 2),
        ("id,kind,a,b\n7,M,1.5,2\n9,B,3,4\n12,M,5,6", 1),
        (",a,b,sick\n0,1.5,2,True\n1,3,4,False\n2,5,6,True", 3),
        ("name,day,a,b,y\n\"Doe, J\",2024-01-31,1.5,2,1\nRoe,2024-02-01,3,4,0\nPoe,2024-02-02,5,6,1", 4),
        ("Опыт 1;;\n\nдлина;вес;исход\r\n1,5;2;плюс\r\n3;4;минус\r\n5;6;плюс\r\n;;", 2),
        ("a,b,kind\n1.5,2,ill (late)\n3,4,healthy\n5,6,ill (late)", 2),
    ] {
        let data = read(text);
        assert_eq!(data.values, Samples::Dense(vec![1.5, 2.0, 3.0, 4.0, 5.0, 6.0]), "{text}");
        assert_eq!((data.features, data.label_column), (2, Some(label)), "{text}");
        assert_eq!(data.labels, [1.0, -1.0, 1.0], "{text}");
    }
}

#[test]
fn the_label_column_can_be_chosen_by_name_or_number() {
    let text = "id,Smokes,age,ill\n1,1,30,0\n2,0,40,0\n3,0,50,1";
    let data = read(text);
    assert_eq!(data.columns, ["id", "Smokes", "age", "ill"]);
    assert_eq!(keys(&data.notes), ["label-column", "labels", "header", "skipped", "other-labels"]);
    for name in ["Smokes", " smokes", "2"] {
        let data = read_dataset(text, Some(name)).unwrap();
        assert_eq!((data.label_column, data.labels), (Some(1), vec![1.0, -1.0, -1.0]));
    }
    for name in ["height", "0", "5"] {
        assert_refused(read_dataset(text, Some(name)), "There is no column");
    }
    assert_refused(read_dataset(text, Some("age")), "Line 4: “50” is a third label");
}

#[test]
fn table_faults_are_named_with_their_line() {
    for (text, cause) in [
        ("", "no numbers"),
        ("0,1,a\n1,2,b\n0,3,c", "Line 3: “c” is a third label"),
        ("class,x,z\n1,1,0\n2,2,1\n3,3,2", "Line 4: “3” is a third label"),
        ("x,z,y\n1,2,1\n3,,0", "missing cell (1 of 2)"),
        ("x,z,y\n1,2,1\n3,?,0", "missing cell (1 of 2)"),
        ("x,z,y\n1,2,1\n3,four,0", "Line 3: “four” is not a number"),
        ("x,z,y\n1,2,1\n3,0", "Line 3: Row 2 has 2 entries"),
        ("1,2,yes\n3,no\n4,5,no", "Line 2: Row 2 has 2 entries"),
        ("x,y\n\"1,1\n2,0", "Line 2: “\"” is never closed"),
        ("name,x,z,y\nAnn,1,(2),yes\nBo,3,4,no\nCy,5,6,yes", "Line 2: “(2)” is not a number"),
        ("1\n0", "no column of numbers"),
    ] {
        assert_refused(read_dataset(text, None), cause);
    }
}

#[test]
fn a_table_that_was_cut_short_is_refused_at_its_last_line() {
    assert_refused(read_dataset("a,b,y\n1,2,0\n3,4,1\n5,6,0\n7\n", None), "Line 5");
}
