#![no_main]

use arrivals_formats::link;

libfuzzer_sys::fuzz_target!(|body: &[u8]| {
    _ = link::read(&String::from_utf8_lossy(body));
    if let Ok((scene, view)) = link::read(&link::seal(body)) {
        let (_, read_again) = link::read(&link::write(&scene, &view)).unwrap();
        assert_eq!(read_again, view);
    }
});
