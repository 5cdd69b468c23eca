//! What every fuzz target checks: reading never panics, and what was read survives being written.

use arrivals_formats::{Format, ReadOptions, read, view, write};

/// The first byte chooses among `formats`, the second the options, and the rest is the file.
pub fn check(formats: &[Option<Format>], input: &[u8]) {
    let [format, choice, file @ ..] = input else { return };
    let is_set = |bit: u8| choice >> bit & 1 == 1;
    let mut options = ReadOptions::default();
    options.format = formats[usize::from(*format) % formats.len()];
    options.transpose = is_set(0);
    options.costs = is_set(1);
    options.serve_all = options.costs && is_set(2);
    match choice >> 5 {
        1 => options.header = Some(is_set(3)),
        2 => options.names = Some(if is_set(3) { "2" } else { "none" }.into()),
        3 => options.ignore = Some(vec![(1 + (choice >> 3 & 3)).to_string()]),
        4 => options.skip = Some(usize::from(choice >> 3 & 3)),
        _ => {}
    }
    let reading = read(file, &options);
    let is_small = |reading: &arrivals_formats::Reading| {
        let instance = reading.scene.instance();
        instance.bidders().len() + instance.items().len() < 100
    };
    if reading.as_ref().is_ok_and(|reading| !is_small(reading)) {
        return;
    }
    view::preview_with(file, &options, &reading);
    let Ok(reading) = reading else { return };
    let instance = reading.scene.instance();
    let text = write(instance, Format::Json).unwrap();
    assert_eq!(read(text.as_bytes(), &ReadOptions::default()).unwrap().scene.instance(), instance);
}
