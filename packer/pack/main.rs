//! `pack PLAIN PACKED`: compresses a file for [`cgviz_packer::Unpacker`].

mod code;
mod data;
mod dictionary;
mod ranges;
#[cfg(test)]
mod tests;
mod wasm;
mod writer;

use cgviz_packer::codec::{Codec, Tables};
use cgviz_packer::output::SLACK;
use cgviz_packer::spelling::{Ranges, SPELLINGS};
use cgviz_packer::symbol::{Kind, Symbol};
use dictionary::Run;
use writer::Writer;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [_, plain, packed] = &std::env::args_os().collect::<Vec<_>>()[..] else {
        return Err("usage: pack PLAIN PACKED".into());
    };
    Ok(std::fs::write(packed, pack(&std::fs::read(plain)?))?)
}

/// Code that symbols cannot render exactly, as when a number is padded, is packed as data.
fn pack(plain: &[u8]) -> Vec<u8> {
    let packed = module_runs(plain).and_then(|runs| pack_runs(plain, runs));
    packed.or_else(|| pack_runs(plain, data::runs(plain))).expect("data comes back as it is")
}

fn module_runs(plain: &[u8]) -> Option<Vec<Run>> {
    let module = wasm::Module::read(plain)?;
    let code = vec![(Kind::Code, code::pieces(&module)?)];
    Some([data::runs(&plain[..module.code.start]), code, data::runs(&plain[module.code.end..])].concat())
}

fn pack_runs(plain: &[u8], mut runs: Vec<Run>) -> Option<Vec<u8>> {
    let dictionary = dictionary::number(&mut runs)?;
    // A first pass finds which numbers are common.
    let counts = encode(plain, &[ranges::ANY; SPELLINGS], &dictionary, &runs)?.counts;
    Some(encode(plain, &counts.each_ref().map(ranges::fit), &dictionary, &runs)?.finish())
}

/// Gives nothing unless the runs stand for `plain`.
fn encode(plain: &[u8], spellings: &[Ranges], dictionary: &[Symbol], runs: &[Run]) -> Option<Writer> {
    let (mut tables, mut back) = (fresh_tables(), vec![0; plain.len() + SLACK]);
    let mut codec = Codec::new(&mut tables, Writer::default(), &mut back);
    codec.header(spellings, dictionary);
    for (kind, pieces) in runs.iter().filter(|(_, pieces)| !pieces.is_empty()) {
        codec.run(*kind, pieces.len() as u32);
        pieces.iter().for_each(|(_, token)| codec.token(token));
    }
    codec.run(Kind::Plain, 0);
    let (complete, writer) = (codec.length() == plain.len(), codec.channel);
    (complete && back.starts_with(plain)).then_some(writer)
}

/// They are too large to be made on an ordinary stack.
fn fresh_tables() -> Box<Tables> {
    let builder = std::thread::Builder::new().stack_size(4 * size_of::<Tables>());
    builder.spawn(|| Box::new(Tables::FRESH)).expect("a thread starts").join().expect("it does not panic")
}
