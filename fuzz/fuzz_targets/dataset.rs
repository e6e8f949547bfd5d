//! LIBSVM and CSV data sets.
#![no_main]

use cgviz::input::{Samples, read_dataset};

libfuzzer_sys::fuzz_target!(|text: &str| {
    for label_column in [None, Some("2")] {
        let Some(data) = cgviz_fuzz::accepted(read_dataset(text, label_column), text) else { continue };
        assert!(data.features > 0 && data.labels.len() == data.rows);
        assert!(data.labels.contains(&1.0) && data.labels.contains(&-1.0));
        assert!(data.label_column.is_none_or(|j| j < data.columns.len()));
        let values = match data.values {
            Samples::Dense(values) => {
                assert_eq!(values.len(), data.rows * data.features);
                values
            }
            Samples::Sparse { starts, indices, values } => {
                assert_eq!((starts.len(), starts[data.rows]), (data.rows + 1, values.len()));
                assert!(starts.windows(2).all(|row| indices[row[0]..row[1]].is_sorted_by(|a, b| a < b)));
                assert!(indices.iter().all(|&index| (index as usize) < data.features));
                values
            }
        };
        assert!(values.iter().all(|value| value.is_finite()));
    }
});
