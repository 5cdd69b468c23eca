use arrivals_engine::generators::{Family, Recipe};
use arrivals_formats::json;

use crate::read;

pub const FILE: &str = r#"{ "arrivals": 1, "title": "Café", "items": ["A", "B"],
  "bidders": [
    { "name": "Ada", "bids": [ { "items": ["A"], "weight": 3 }, { "items": ["B", "A"], "weight": 0.1234567890123456 } ] },
    { "name": "</b> \"Ben\"", "bids": [] } ] }"#;

#[test]
fn writing_then_reading_keeps_the_instance() {
    let generated = Family::ALL.iter().map(|&family| Recipe::new(family).generate().unwrap());
    for instance in generated.chain([json::read(FILE).unwrap()]) {
        assert_eq!(json::read(&json::write(&instance)).unwrap(), instance);
    }
    assert!(
        json::write(&json::read(FILE).unwrap())
            .contains(r#"{"items":["A","B"],"weight":0.1234567890123456}"#)
    );
}

#[test]
fn every_unicode_encoding_gives_the_same_instance() {
    for text in [FILE.to_owned(), format!("\u{feff}{}", FILE.replace('\n', "\r\n"))] {
        let wide =
            |unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect::<Vec<u8>>();
        for bytes in [text.as_bytes().to_vec(), wide(u16::to_le_bytes), wide(u16::to_be_bytes)] {
            assert_eq!(read(&bytes).unwrap(), json::read(FILE).unwrap());
        }
    }
}

#[test]
fn an_error_names_the_place_and_the_cause() {
    for (old, new, message) in [
        ("3 }", "-3 }", "bidder “Ada”, bid 1: a weight cannot be negative"),
        (
            "3 }",
            "\"x\" }",
            "(in bidders[0].bids[0].weight): invalid type: string \"x\", expected a number",
        ),
        ("3 }", "1e16 }", "at most 1e15"),
        ("[\"B\", \"A\"]", "[\"B\", \"Z\"]", "bidder “Ada”, bid 2: there is no item named “Z”"),
        ("[\"B\", \"A\"]", "[\"B\", \"B\"]", "bid 2: the bundle names “B” twice"),
        ("[\"B\", \"A\"]", "[]", "bid 2: a bid needs at least one item"),
        ("[\"A\", \"B\"]", "[\"A\", \"A\"]", "two items are named “A”"),
        ("</b> \\\"Ben\\\"", "Ada", "two bidders are named “Ada”"),
        ("\"title\"", "\"capcity\"", "unknown field `capcity`"),
        ("\"title\": \"Café\"", "\"capacity\": 1.5", "whole number of at least 1, not 1.5"),
        ("\"title\": \"Café\"", "\"capacity\": 1e30", "the limit is 1,000,000,000 copies"),
        ("1, \"title\"", "2, \"novelty\"", "format version 2"),
        ("] } ] }", "", "cut short"),
    ] {
        let error = json::read(&FILE.replace(old, new)).unwrap_err().to_string();
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn text_around_an_instance_file_is_named_as_the_cause() {
    let error = read(format!("// Made on Monday\n{FILE}").as_bytes()).unwrap_err().to_string();
    assert!(error.contains("take away the text that stands around it"), "{error}");
}

#[test]
fn the_limits_hold() {
    let refusal = |bytes: &[u8]| read(bytes).unwrap_err().to_string();
    assert!(refusal(&vec![b' '; (64 << 20) + 1]).contains("64 MB"));
    let endless = format!(r#"{{"arrivals":1,"items":[{}"#, "\"a\",".repeat(200_002));
    assert!(refusal(endless.as_bytes()).contains("the limit is 200,000 items"));
    assert!(
        refusal(format!(r#"{{"arrivals":1,"items":{}"#, "[".repeat(1 << 20)).as_bytes())
            .contains("line 1")
    );
}

#[test]
fn a_bad_valuation_is_refused_with_the_sets_or_the_field() {
    let rows = |both: u32| {
        format!(
            r#""kind":"table","rows":[{{"items":["A"],"weight":2}},{{"items":["B"],"weight":3}},{{"items":["A","B"],"weight":{both}}}]"#
        )
    };
    for (valuation, message) in [
        (&*rows(9), "not submodular: {A} adds 2 to {}, but 6 to the larger {B}"),
        (&*rows(2), "not monotone: {B} is worth 3, but the larger {A, B} only 2"),
        (r#""kind":"table","rows":[{"items":["A","B"],"weight":1}]"#, "no row for {A}"),
        (r#""kind":"additive","values":{"A":1,"A":2}"#, "names {A} twice"),
        (r#""kind":"additive","values":{"Z":1}"#, "no item named “Z”"),
        (r#""kind":"additive","values":{"A":-1}"#, "“A”: a weight cannot be negative"),
        (r#""kind":"additive","values":{},"budget":3"#, "takes values, not budget"),
        (r#""kind":"budget-additive","values":{}"#, "needs the field budget"),
        (r#""kind":"coverage","covers":{"A":["x"]},"weights":{}"#, "no element named “x”"),
    ] {
        let file = format!(
            r#"{{"arrivals":1,"items":["A","B"],"bidders":[{{"name":"Ada","valuation":{{{valuation}}}}}]}}"#
        );
        let error = json::read(&file).unwrap_err().to_string();
        assert!(error.starts_with("bidder “Ada”: ") && error.contains(message), "{error}");
    }
}
