//! The input is the XML of a workbook, since a changed archive would fail its checksums.
#![no_main]

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

const KIND: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

fn link(kind: &str, target: &str) -> Vec<u8> {
    let relationship = format!(r#"<Relationship Id="r" Type="{KIND}/{kind}" Target="{target}"/>"#);
    format!("<Relationships>{relationship}</Relationships>").into()
}

libfuzzer_sys::fuzz_target!(|xml: &[u8]| {
    let sheets = r#"<sheets><sheet name="S" sheetId="1" r:id="r"/></sheets>"#;
    let xlsx = vec![
        ("_rels/.rels", link("officeDocument", "xl/workbook.xml")),
        ("xl/workbook.xml", format!(r#"<workbook xmlns:r="{KIND}">{sheets}</workbook>"#).into()),
        ("xl/_rels/workbook.xml.rels", link("worksheet", "worksheets/1.xml")),
        ("xl/sharedStrings.xml", b"<sst><si><t>Ida</t></si><si><t>A</t></si></sst>".into()),
        ("xl/worksheets/1.xml", xml.into()),
    ];
    let ods = vec![
        ("mimetype", b"application/vnd.oasis.opendocument.spreadsheet".into()),
        ("META-INF/manifest.xml", b"<manifest:manifest/>".into()),
        ("content.xml", xml.into()),
    ];
    for parts in [xlsx, ods] {
        let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
        let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
        for (name, content) in parts {
            archive.start_file(name, stored).unwrap();
            archive.write_all(&content).unwrap();
        }
        let bytes = archive.finish().unwrap().into_inner();
        // The two leading bytes choose the default options.
        arrivals_fuzz::check(&[None], &[&[0, 0], &bytes[..]].concat());
    }
});
