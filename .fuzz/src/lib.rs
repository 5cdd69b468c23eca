//! What every fuzz target checks: reading never panics, and what was read survives being written.

use arrivals_formats::{Format, ReadOptions, read, write};

/// The first byte chooses among `formats` and the options, and the rest is the file.
pub fn check(formats: &[Option<Format>], input: &[u8]) {
    let Some((&choice, file)) = input.split_first() else { return };
    let mut options = ReadOptions::default();
    options.format = formats[usize::from(choice >> 2) % formats.len()];
    (options.transpose, options.costs) = (choice & 1 == 1, choice & 2 == 2);
    let Ok(reading) = read(file, &options) else { return };
    let instance = reading.scene.instance();
    if instance.bidders().len() + instance.items().len() < 100 {
        let text = write(instance, Format::Json).unwrap();
        assert_eq!(
            read(text.as_bytes(), &ReadOptions::default()).unwrap().scene.instance(),
            instance
        );
    }
}
