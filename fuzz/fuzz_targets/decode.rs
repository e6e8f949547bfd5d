//! The bytes of a file: as they are, and as the body of a gzip or tar archive.
#![no_main]

use cgviz::input::decode;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut tar = bytes.to_vec();
    tar.resize(tar.len().max(512), 0);
    tar[257..262].copy_from_slice(b"ustar");
    for file in [bytes, &[b"\x1f\x8b\x08", bytes].concat(), &tar] {
        let text = cgviz_fuzz::accepted(decode(file), "").unwrap_or_default();
        assert!(!text.contains(['\r', '\0']));
    }
});
