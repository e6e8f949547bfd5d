//! Matrix Market files, behind every kind of banner.
#![no_main]

libfuzzer_sys::fuzz_target!(|body: &str| {
    for layout in ["matrix coordinate real", "matrix coordinate pattern", "matrix array", "vector coordinate"]
    {
        for symmetry in ["general", "symmetric", "skew-symmetric"] {
            cgviz_fuzz::matrix_and_vector(&format!("%%MatrixMarket {layout} {symmetry}\n{body}"));
        }
    }
});
