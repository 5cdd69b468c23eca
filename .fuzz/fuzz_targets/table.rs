#![no_main]

use arrivals_formats::Format;

libfuzzer_sys::fuzz_target!(|input: &[u8]| arrivals_fuzz::check(
    &[
        None,
        Some(Format::Csv),
        Some(Format::Matrix),
        Some(Format::Edges),
        Some(Format::Bundles),
        Some(Format::Choices)
    ],
    input
));
