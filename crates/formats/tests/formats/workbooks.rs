//! Workbooks, which the tests put together from their XML.

use std::io::{Cursor, Write};

use arrivals_engine::{ErrorKind, Remedy};
use arrivals_formats::{ReadOptions, Reading, read};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

/// A file in the archive.
#[derive(Clone)]
struct Part {
    name: String,
    content: String,
}

fn part(name: &str, content: &str) -> Part {
    Part { name: name.into(), content: content.into() }
}

fn packed(parts: &[Part]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for Part { name, content } in parts {
        archive.start_file(name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        archive.write_all(content.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// The rows of a CSV text, with each cell as `cell` writes it.
fn rows(csv: &str, tag: &str, cell: impl Fn(&str, bool) -> String) -> String {
    let cells = |line: &str| {
        String::from_iter(line.split(',').map(|text| cell(text, text.parse::<f64>().is_ok())))
    };
    csv.lines().map(|line| format!("<{tag}>{}</{tag}>", cells(line))).collect()
}

/// The parts of a workbook whose sheets are given by name and as CSV. The first sheet comes first.
fn xlsx(sheets: &[(&str, &str)]) -> Vec<Part> {
    let cell = |text: &str, is_number| {
        if is_number {
            format!("<c><v>{text}</v></c>")
        } else {
            format!("<c t=\"inlineStr\"><is><t>{text}</t></is></c>")
        }
    };
    let kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let mut parts = Vec::new();
    let mut list = String::new();
    let mut links = String::new();
    for (id, (name, csv)) in sheets.iter().enumerate() {
        list += &format!("<sheet name=\"{name}\" sheetId=\"{id}\" r:id=\"r{id}\"/>");
        links += &format!(
            "<Relationship Id=\"r{id}\" Type=\"{kind}/worksheet\" Target=\"worksheets/{id}.xml\"/>"
        );
        parts.push(part(
            &format!("xl/worksheets/{id}.xml"),
            &format!("<worksheet><sheetData>{}</sheetData></worksheet>", rows(csv, "row", cell)),
        ));
    }
    let root = format!(
        "<Relationship Id=\"r\" Type=\"{kind}/officeDocument\" Target=\"xl/workbook.xml\"/>"
    );
    parts.extend([
        part("_rels/.rels", &format!("<Relationships>{root}</Relationships>")),
        part(
            "xl/workbook.xml",
            &format!("<workbook xmlns:r=\"{kind}\"><sheets>{list}</sheets></workbook>"),
        ),
        part("xl/_rels/workbook.xml.rels", &format!("<Relationships>{links}</Relationships>")),
    ]);
    parts
}

/// The same as [`xlsx`] for an .ods, whose first part holds all the sheets.
fn ods(sheets: &[(&str, &str)]) -> Vec<Part> {
    let cell = |text: &str, is_number| {
        if text.is_empty() {
            "<table:table-cell/>".into()
        } else if is_number {
            format!("<table:table-cell office:value-type=\"float\" office:value=\"{text}\"/>")
        } else {
            format!(
                "<table:table-cell office:value-type=\"string\"><text:p>{text}</text:p></table:table-cell>"
            )
        }
    };
    let table = |(name, csv): &(&str, &str)| {
        format!(
            "<table:table table:name=\"{name}\">{}</table:table>",
            rows(csv, "table:table-row", cell)
        )
    };
    let tables: String = sheets.iter().map(table).collect();
    vec![
        part("content.xml", &format!("<office:spreadsheet>{tables}</office:spreadsheet>")),
        part("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        part("META-INF/manifest.xml", "<manifest:manifest/>"),
    ]
}

const SCORES: &str = "Scores\n,A,B\nIda,7,0.1\nJon,,6";

fn open(parts: &[Part], sheet: Option<&str>) -> Result<Reading, arrivals_engine::Error> {
    let mut options = ReadOptions::default();
    options.sheet = sheet.map(Into::into);
    read(&packed(parts), &options)
}

#[test]
fn a_sheet_reads_as_its_csv_does_and_another_can_be_chosen() {
    for make in [xlsx, ods] {
        let book = make(&[
            ("Blank", ""),
            ("Round 1", SCORES),
            ("Notes", "Ask Ida"),
            ("Bids", "bidder,item,weight\nKim,C,2"),
        ]);
        let first = open(&book, None).unwrap();
        assert_eq!(first.scene.instance(), &crate::read(SCORES.as_bytes()).unwrap());
        assert!(first.summary.unwrap().starts_with("sheet “Round 1”: 2 bidders"));
        // The notes cannot be read, so they are not offered.
        assert_eq!(
            first.notes[0],
            "the workbook has 3 sheets, and the first was read; for another, use --sheet Bids"
        );
        for sheet in ["bids", "4"] {
            assert_eq!(open(&book, Some(sheet)).unwrap().scene.instance().items(), ["C"]);
        }
        assert!(open(&book, Some("Sums")).unwrap_err().to_string().contains("“Notes” and “Bids”"));
        let error = open(&make(&[("Notes", "Ask Ida"), ("Round 1", SCORES)]), None).unwrap_err();
        assert_eq!(error.note().hints[0].remedy, Remedy::Sheet("Round 1".into()));
    }
}

#[test]
fn a_workbook_is_held_to_the_size_limit_once_it_is_inflated() {
    let with = |mut parts: Vec<Part>, old: &str, new: &str| {
        parts[0].content = parts[0].content.replace(old, new);
        open(&parts, None).map(drop).map_err(|error| error.kind())
    };
    let book = xlsx(&[("S", SCORES)]);
    let room = (64 << 20) - book.iter().map(|part| part.content.len()).sum::<usize>();
    let padded =
        |spaces| with(book.clone(), "<sheetData>", &format!("<sheetData>{}", " ".repeat(spaces)));
    assert_eq!([padded(room), padded(room + 1)], [Ok(()), Err(ErrorKind::Limit)]);

    let far = "<row><c r=\"XFD1048576\"><v>1</v></c></row></sheetData>";
    assert_eq!(with(book.clone(), "</sheetData>", far), Ok(()));
    let repeated = [
        ("<table:table-row>", "<table:table-row table:number-rows-repeated=\"1000000\">"),
        ("<text:p>", "<text:p><text:s text:c=\"2000000000\"/>"),
    ];
    for (old, new) in repeated {
        assert_eq!(with(ods(&[("S", SCORES)]), old, new), Err(ErrorKind::Limit));
    }
    let empty = "<table:table-row table:number-rows-repeated=\"1048000\"><table:table-cell table:number-columns-repeated=\"16384\"/></table:table-row></table:table>";
    assert_eq!(with(ods(&[("S", SCORES)]), "</table:table>", empty), Ok(()));
}

#[test]
fn a_formula_without_a_result_is_no_empty_cell() {
    let with = |cell: &str| {
        let mut book = xlsx(&[("S", SCORES)]);
        book[0].content = book[0].content.replace("<c><v>6</v></c>", cell);
        open(&book, None).map(|reading| reading.scene.instance().bidders()[1].bids.len())
    };
    assert_eq!(with("<c><f>2*3</f><v>6</v></c>").unwrap(), 1);
    assert_eq!(with("<c t=\"str\"><f>T(1)</f><v></v></c>").unwrap(), 0);
    let error = with("<c><f>2*3</f><v></v></c>").unwrap_err().to_string();
    assert!(error.contains("line 4, column 3") && error.contains("never calculated"), "{error}");
}

#[test]
fn damaged_workbooks_are_read_or_refused() {
    let mut opened = 0;
    for seed in 0..3000 {
        let rng = &mut fastrand::Rng::with_seed(seed);
        let mut parts = [xlsx, ods][seed as usize % 2](&[("S", SCORES)]);
        let damaged = rng.usize(0..parts.len());
        let content = crate::mutations::mutated(rng, parts[damaged].content.as_bytes());
        parts[damaged].content = String::from_utf8_lossy(&content).into();
        let bytes = if seed % 5 == 0 {
            crate::mutations::mutated(rng, &packed(&parts))
        } else {
            packed(&parts)
        };
        opened += usize::from(read(&bytes, &ReadOptions::default()).is_ok());
    }
    assert!((100..2900).contains(&opened), "{opened}");
}
