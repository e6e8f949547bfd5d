//! A PDF of lines and type, with one page or a page for each step.

use crate::drawing::Drawing;
use anyhow::{Result, anyhow, ensure};
use pdf_writer::{Content, Finish, Name, Pdf, Rect, Ref, TextStr};
use std::collections::HashMap;

const MOST_PAGES: usize = 500;
const POINTS_IN_A_PIXEL: f32 = 0.75;

pub fn document(drawing: &mut Drawing, steps: Option<&[f64]>) -> Result<Vec<u8>> {
    let steps: Vec<Option<f64>> = steps.map_or(vec![None], |steps| steps.iter().copied().map(Some).collect());
    ensure!(
        steps.len() <= MOST_PAGES,
        "{} pages is over the limit of {MOST_PAGES}. Choose some steps, as in --steps=0-10",
        steps.len()
    );
    let mut pdf = Pdf::new();
    // pdfTeX writes 1.5, and warns of anything newer that it includes.
    pdf.set_version(1, 5);
    let mut next = Ref::new(1);
    let [catalog, all_pages, info] = [(); 3].map(|()| next.bump());
    let mut pages = Vec::new();
    for step in steps {
        let tree = drawing.tree(step)?;
        let (chunk, picture) = svg2pdf::to_chunk(&tree, svg2pdf::ConversionOptions::default())
            .map_err(|cause| anyhow!("cannot write a PDF: {cause}"))?;
        let mut renumbered = HashMap::new();
        pdf.extend(&chunk.renumber(|old| *renumbered.entry(old).or_insert_with(|| next.bump())));

        let [width, height] =
            [tree.size().width(), tree.size().height()].map(|side| side * POINTS_IN_A_PIXEL);
        let (id, contents, name) = (next.bump(), next.bump(), Name(b"Figure"));
        let mut page = pdf.page(id);
        page.media_box(Rect::new(0.0, 0.0, width, height)).parent(all_pages).contents(contents);
        page.resources().x_objects().pair(name, renumbered[&picture]);
        page.finish();
        // The picture comes as a unit square.
        let mut content = Content::new();
        content.transform([width, 0.0, 0.0, height, 0.0, 0.0]).x_object(name);
        pdf.stream(contents, &content.finish());
        pages.push(id);
    }
    pdf.catalog(catalog).pages(all_pages);
    pdf.pages(all_pages).count(pages.len() as i32).kids(pages);
    pdf.document_info(info).title(TextStr(&drawing.figure().title())).creator(TextStr("cgviz"));
    Ok(pdf.finish())
}
