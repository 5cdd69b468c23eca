//! What every fuzz target checks: reading never panics, and what was read survives being written.

use arrivals_formats::{Format, ReadOptions, read, write};
use arrivals_page::preview::preview;

/// An instance with this many bidders and items is only read. The rest would slow the fuzzer down.
const LARGE: usize = 100;

/// The first byte chooses among `formats`, the second the options, and the rest is the file.
pub fn check(formats: &[Option<Format>], input: &[u8]) {
    let [format, choice, file @ ..] = input else { return };
    let is_set = |bit: u8| choice >> bit & 1 == 1;
    let mut options = ReadOptions::default();
    options.format = formats[usize::from(*format) % formats.len()];
    options.transpose = is_set(0);
    options.costs = is_set(1);
    options.serve_all = options.costs && is_set(2);
    // The top three bits choose an option for tables, and bits 3 and 4 its value.
    let value = usize::from(choice >> 3 & 3);
    match choice >> 5 {
        1 => options.header = Some(is_set(3)),
        2 => options.names = Some(if is_set(3) { "2" } else { "none" }.into()),
        3 => options.ignore = Some(vec![(1 + value).to_string()]),
        4 => options.skip = Some(value),
        _ => {}
    }
    let reading = read(file, &options);
    if let Ok(reading) = &reading {
        let instance = reading.scene.instance();
        if instance.bidders().len() + instance.items().len() >= LARGE {
            return;
        }
    }
    preview(file, &options);
    let Ok(reading) = reading else { return };
    let instance = reading.scene.instance();
    let text = write(instance, Format::Json).unwrap();
    assert_eq!(read(text.as_bytes(), &ReadOptions::default()).unwrap().scene.instance(), instance);
}
