//! Links: `name=value&name=value`, where each `#` begins the next address shown in the same figure.
#![no_main]

use cgviz::figure::{Figure, Frame, Job};
use cgviz::geometry::{point, vector};
use cgviz::{paint::svg, picture::Palette};
use cgviz_fuzz::{links, markup};
use serde_json::Value;

/// The slices of long work that are done for one address. The figure shows the partial report.
const SLICES: usize = 2;

libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, most: usize, seed: u32| {
    match str::from_utf8(&data[..size]).ok().and_then(|link| links::mutate(link, seed)) {
        Some(link) if link.len() <= most => {
            data[..link.len()].copy_from_slice(link.as_bytes());
            link.len()
        }
        _ => libfuzzer_sys::fuzzer_mutate(data, size, most),
    }
});

libfuzzer_sys::fuzz_target!(|text: &str| {
    let mut figure = Figure::default();
    for fragment in text.splitn(3, '#') {
        let mut pairs = links::pairs(fragment);
        show(&mut figure, &pairs, text);

        // `drag=n` is no attribute: it drags the nth handle.
        let Some(nth) = links::value(&pairs, "drag").and_then(|n| n.parse().ok()) else { continue };
        let frame = json(&figure.render());
        let mut handles = members(&frame["blocks"]).flat_map(|block| {
            members(&block["panel"]["handles"])
                .filter_map(|handle| block["id"].as_str().zip(handle["name"].as_str()))
        });
        let Some((panel, handle)) = handles.nth(nth) else { continue };
        figure.grab(panel, handle, point(0.0, 0.0));
        for (name, value) in figure.drag(vector(37.0, -23.0)).0 {
            pairs.retain(|pair| pair.0 != name);
            pairs.extend(value.map(|value| (name, value)));
        }
        show(&mut figure, &pairs, text);
        figure.release();
    }
});

/// Does what the element does with these attributes, and checks every frame and export.
fn show(figure: &mut Figure, pairs: &[(&str, String)], link: &str) {
    figure.configure(&pairs.iter().map(|(name, value)| (*name, &**value)).collect::<Vec<_>>());
    for round in 0.. {
        assert!(round < 32, "the work never settles");
        let mut frame = figure.render();
        check_json(&json(&frame), link);
        let Some(request) = frame.job.take() else { break };
        let attributes = request.attributes.into_iter().map(|(name, text)| (name.into(), Ok(text)));
        let mut job = Job::new(request.scene, attributes.collect());
        let finished = (0..SLICES).any(|_| job.advance() == 1.0);
        figure.receive(request.id, &job.reply(), finished);
        if !finished {
            check_json(&json(&figure.render()), link);
            break;
        }
    }
    markup::check(&svg::document(&figure.poster(), &figure.title(), &Palette::new(false)), link);

    let csv = figure.csv();
    let commas = |row: &str| row.matches(',').count();
    assert!(csv.lines().map(commas).min() == csv.lines().map(commas).max(), "ragged CSV");
    assert!(!csv.contains("NaN") && !csv.contains("inf"));
}

fn json(frame: &Frame) -> Value {
    serde_json::to_value(frame).expect("the frame is JSON")
}

fn members(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

/// Checks the HTML and the numbers in a frame. `www/element/frame.ts` has its fields.
fn check_json(value: &Value, link: &str) {
    let Some(fields) = value.as_object() else {
        return members(value).for_each(|member| check_json(member, link));
    };
    // A number that is not finite is left out, so one that must be there shows it.
    for (kind, needed) in [("handles", ["x", "y"]), ("marks", ["share"; 2])] {
        for member in members(&value[kind]) {
            assert!(needed.iter().all(|name| member[name].is_number()), "{member}");
        }
    }
    let playhead = &value["playhead"];
    assert!(playhead.is_null() || playhead["at"].as_f64().unwrap() <= playhead["end"].as_f64().unwrap());

    for (name, field) in fields {
        let plain_label = fields.contains_key("backdrop") || fields.contains_key("x");
        match &**name {
            "label" if plain_label => {}
            "label" | "title" | "html" | "named" | "understood" | "summary" => {
                markup::check(field.as_str().unwrap(), link)
            }
            "notes" => {
                field.as_array().unwrap().iter().for_each(|note| markup::check(note.as_str().unwrap(), link))
            }
            _ => check_json(field, link),
        }
    }
}
