//! The choices of a label, and vectors of a known length.

use super::assert_refused;
use crate::{
    input::{read_dataset, read_dataset_with_choices, read_exact_vector_expecting, read_vector_expecting},
    linalg::Fraction,
    words::Message,
};

fn keys(notes: &[Message]) -> Vec<&str> {
    notes.iter().map(|note| note.key().trim_start_matches("input.note-")).collect()
}

#[test]
fn a_guessed_label_has_two_values_and_the_others_are_offered() {
    let read = |text| read_dataset(text, None).unwrap();
    let text = "survived,age,sex\n0,22,1\n1,38,0\n1,26,1";
    let (data, choices) = read_dataset_with_choices(text, None).unwrap();
    assert_eq!(choices, ["sex", "survived"]);
    assert!(
        data.notes
            .iter()
            .any(|note| note.to_string().contains("possibly the label: 1 column, starting with “survived”"))
    );
    let (data, choices) = read_dataset_with_choices(text, Some("survived")).unwrap();
    assert_eq!((data.labels, choices), (vec![-1.0, 1.0, 1.0], vec!["survived".into(), "sex".into()]));
    assert!(!keys(&data.notes).contains(&"other-labels"));

    let data = read("survived,class,age\n0,3,22\n1,1,38\n1,2,26");
    assert_eq!((data.label_column, keys(&data.notes).pop()), (Some(0), Some("not-two-values")));
    assert_eq!(read("age,ill,port\n22,0,S\n38,1,C\n26,1,Q").label_column, Some(1));
    assert_refused(read_dataset("class,x\n1,1\n2,2\n3,3", None), "Line 4: “3” is a third label");

    // Each choice finds its own column, also where names repeat or are numbers.
    for text in ["a,a,b,c\n0,1,1,5\n1,1,0,6\n1,0,0,7", ",0,1,2\n0,1,0,5\n1,0,1,5.5"] {
        let choices = read_dataset_with_choices(text, None).unwrap().1;
        let mut columns: Vec<_> =
            choices.iter().map(|name| read_dataset(text, Some(name)).unwrap().label_column).collect();
        columns.sort();
        columns.dedup();
        assert!(columns.len() == choices.len() && choices.len() >= 3, "{choices:?}");
    }
}

#[test]
fn only_the_length_tells_whether_a_first_zero_is_a_name() {
    let series = |length| read_vector_expecting("0\n2\n-8\n", length).unwrap();
    assert_eq!((series(2).value, keys(&series(2).notes)), (vec![2.0, -8.0], vec!["header"]));
    assert_eq!((series(3).value, series(3).notes), (vec![0.0, 2.0, -8.0], vec![]));
    assert_eq!(read_vector_expecting("0; 2; -8", 2).unwrap().value.len(), 3);
    assert_eq!(read_exact_vector_expecting("0\n2\n-8", 2), Ok(vec![Fraction::whole(2), Fraction::whole(-8)]));
}
