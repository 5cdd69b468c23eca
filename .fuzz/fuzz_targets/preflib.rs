#![no_main]

use arrivals_formats::Format;

libfuzzer_sys::fuzz_target!(|input: &[u8]| arrivals_fuzz::check(&[Some(Format::Preflib)], input));
