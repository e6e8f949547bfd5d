//! Seeded round trips: what is written in any form reads back bit for bit.

use crate::{files::gzip, matrix};
use cgviz::{input::*, words::number::write};
use num_rational::BigRational;
use proptest::{collection::vec, num::f64 as float, prelude::*, sample::select, test_runner::RngSeed};

/// What goes before the rows, between cells, between rows, and after the rows.
const FORMS: [[&str; 4]; 10] = [
    ["", " ", "; ", ""],
    ["", " ", "\n", "\n"],
    ["", ",", "\r\n", ""],
    ["", "\t", "\n", ""],
    ["", ";", "\n", ""],
    ["\"", "\",\"", "\"\n\"", "\""],
    ["A = [", ", ", ";\n", "];"],
    ["np.array([[", ",", "],\n[", "]])"],
    ["{{", ",", "},{", "}}"],
    ["\\begin{bmatrix}", " & ", " \\\\\n", "\\end{bmatrix}"],
];

/// Pieces of every format, from which texts that are nearly right are made.
const PIECES: &str = "0|1|2|-|.|,|;| |\t|\n|\r|[|]|(|)|{|}|e|/|*|^|'|\"|#|%|:|=|&|\\|\\\\|x|é|＼|／|［|＾|，|۳|½|²|⋅|diag|c|nan\
    |\\frac|\\begin{matrix}|\\end{matrix}|[1]|[,1]|%%MatrixMarket array|%%MatrixMarket coordinate symmetric\n2 2 1\n";

fn value() -> impl Strategy<Value = f64> {
    let any = float::POSITIVE | float::NEGATIVE | float::NORMAL | float::SUBNORMAL;
    prop_oneof![(-2..4).prop_map(f64::from), (-99_999..99_999).prop_map(|i| f64::from(i) / 100.0), any]
}

fn square() -> impl Strategy<Value = (usize, Vec<f64>)> {
    (2..6_usize).prop_flat_map(|n| (Just(n), vec(value(), n * n)))
}

fn written(values: &[f64], columns: usize, form: [&str; 4]) -> String {
    let row = |row: &[f64]| row.iter().map(|&value| write(value)).collect::<Vec<_>>().join(form[1]);
    [form[0], &values.chunks(columns).map(row).collect::<Vec<_>>().join(form[2]), form[3]].concat()
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn matrices_in_every_form((n, values) in square()) {
        for form in FORMS {
            prop_assert_eq!(&matrix(&written(&values, n, form)), &values);
        }
    }

    #[test]
    fn rectangles_in_every_form(columns in 2..5_usize, rows in 2..5_usize, values in vec(value(), 16)) {
        let grid = Grid { rows, columns, values: values[..rows * columns].to_vec() };
        for form in FORMS {
            prop_assert_eq!(read_grid(&written(&grid.values, columns, form)), Ok(grid.clone()));
        }
    }

    #[test]
    fn vectors_as_rows_and_columns(values in vec(value(), 1..12)) {
        for form in FORMS {
            for columns in [1, values.len()] {
                prop_assert_eq!(read_vector(&written(&values, columns, form)), Ok(values.clone()));
            }
        }
    }

    #[test]
    fn decimal_commas_are_read_rightly_or_called_ambiguous((n, values) in square()) {
        for form in [FORMS[3], FORMS[4], FORMS[5]] {
            match read_grid(&written(&values, n, form).replace('.', ",")) {
                Ok(grid) => prop_assert_eq!(&grid.values, &values),
                Err(error) => prop_assert!(error.to_string().contains("decimals or thousands")),
            }
        }
    }

    #[test]
    fn packed_matrix_market_with_either_triangle_or_both((n, values) in square(), sides in vec(1..4_u8, 25)) {
        let (mut symmetric, mut lines) = (values.clone(), Vec::new());
        for (i, j) in (0..n).flat_map(|i| (0..=i).map(move |j| (i, j))) {
            let (value, side) = (values[i * n + j], if i == j { 1 } else { sides[i * n + j] });
            symmetric[j * n + i] = value;
            lines.extend((side & 1 != 0).then(|| format!("{} {} {value:e}", i + 1, j + 1)));
            lines.extend((side & 2 != 0).then(|| format!("{} {} {value:e}", j + 1, i + 1)));
        }
        let banner = "%%MatrixMarket matrix coordinate real symmetric";
        let file = format!("{banner}\r\n{n} {n} {}\r\n{}", lines.len(), lines.join("\r\n"));
        prop_assert_eq!(matrix(&decode(&gzip(file.as_bytes())).unwrap()), symmetric);
    }

    #[test]
    fn fractions_read_back_exactly(parts in vec((any::<i64>(), 1..i64::MAX), 1..6)) {
        let values: Vec<_> = parts.iter().map(|&(top, bottom)| BigRational::new(top.into(), bottom.into())).collect();
        let text = values.iter().map(BigRational::to_string).collect::<Vec<_>>().join(" ");
        let read: Vec<_> = read_exact_vector(&text).unwrap().iter().map(|value| value.text()).collect();
        prop_assert_eq!(read.join(" "), text);
    }

    #[test]
    fn data_sets_in_both_formats((n, values) in square(), mut positive in vec(any::<bool>(), 5)) {
        positive[1] = !positive[0];
        let labels: Vec<f64> = positive[..n].iter().map(|&is| if is { 1.0 } else { -1.0 }).collect();
        let (mut table, mut libsvm) = (String::new(), String::new());
        for (row, label) in values.chunks(n).zip(&labels) {
            table += &format!("{},{label}\n", written(row, n, FORMS[2]));
            let pairs = row.iter().enumerate().rev().map(|(j, value)| format!(" {}:{value:e}", j + 1));
            libsvm += &format!("{label}{}\n", pairs.collect::<String>());
        }
        let (table, libsvm) = (read_dataset(&table, None).unwrap(), read_dataset(&libsvm, None).unwrap());
        prop_assert_eq!((&table.labels, &libsvm.labels), (&labels, &labels));
        prop_assert_eq!(table.values, Samples::Dense(values.clone()));
        let starts = (0..=n).map(|i| i * n).collect();
        let indices = (0..n * n).map(|k| (k % n) as u32).collect();
        prop_assert_eq!(libsvm.values, Samples::Sparse { starts, indices, values });
    }

    #[test]
    fn any_text_gives_finite_numbers_or_a_sentence(
        pieces in vec(select(PIECES.split('|').collect::<Vec<_>>()), 0..14),
    ) {
        let text = pieces.concat();
        let samples = read_dataset(&text, None).map(|data| data.labels);
        for outcome in [read_grid(&text).map(|grid| grid.values), read_vector(&text), samples] {
            match outcome {
                Ok(values) => prop_assert!(!values.is_empty() && values.iter().all(|value| value.is_finite())),
                Err(error) => {
                    prop_assert!(!error.to_string().contains("input."));
                    prop_assert!(error.position().unwrap_or(0) <= text.chars().count());
                }
            }
        }
    }
}
