//! Octave's text files, under every type that is read.
#![no_main]

libfuzzer_sys::fuzz_target!(|body: &str| {
    for kind in ["matrix", "int32 matrix", "sparse matrix", "diagonal matrix", "double_range", "scalar"] {
        for size in ["", "# rows: 2\n# columns: 2\n", "# ndims: 2\n"] {
            cgviz_fuzz::matrix_and_vector(&format!("# name: A\n# type: {kind}\n{size}{body}"));
        }
    }
});
