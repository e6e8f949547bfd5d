//! Formats that cannot be read, told by their first bytes so that an error can name them.

use crate::input::text::first_line;

/// The first bytes of formats that cannot be read, and their names.
const FORMATS: [(&[u8], &str); 19] = [
    (b"PK\x03\x04", "ZIP (.xlsx, .ods, .npz)"),
    (b"\xd0\xcf\x11\xe0", "Microsoft Office (.xls)"),
    (b"MATLAB 5.0 MAT", "MATLAB .mat"),
    (b"MATLAB 7.3 MAT", "MATLAB .mat"),
    (b"\x93NUMPY", "NumPy .npy"),
    (b"\x89HDF", "HDF5"),
    (b"PAR1\x15", "Parquet"),
    (b"RDX3\n", "R .RData"),
    (b"X\n\0\0", "R .rds"),
    (b"BZh", "bzip2"),
    (b"\xfd7zXZ", "xz"),
    (b"\x28\xb5\x2f\xfd", "Zstandard"),
    (b"7z\xbc\xaf", "7z"),
    (b"Rar!", "RAR"),
    (b"%PDF", "PDF"),
    (b"{\\rtf", "RTF"),
    (b"\x89PNG", "PNG"),
    (b"\xff\xd8\xff", "JPEG"),
    (b"\x1f\x8b", "gzip × 2"),
];

/// The name of a binary format that cannot be read.
pub(super) fn binary_format(bytes: &[u8]) -> Option<&'static str> {
    FORMATS.iter().find(|(magic, _)| bytes.starts_with(magic)).map(|(_, name)| *name)
}

/// The name of a text format that cannot be read.
pub(super) fn text_format(text: &str) -> Option<&'static str> {
    let (third, rest) = first_line(first_line(first_line(text).1).1);
    match (text.as_bytes(), third.to_ascii_uppercase().as_bytes()) {
        ([b'<', b'?' | b'!' | b'h', ..], _) => Some("HTML/XML"),
        // The third line opens with a type such as RSA, and the fourth with a Fortran format.
        (_, [b'R' | b'C' | b'P' | b'I', _, b'A' | b'E', b' ', ..])
            if rest.trim_ascii_start().starts_with('(') =>
        {
            Some("Harwell–Boeing")
        }
        _ => None,
    }
}
