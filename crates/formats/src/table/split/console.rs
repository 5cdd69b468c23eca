//! Matrices as R, MATLAB and Julia print them. The first two break a wide one into blocks of columns.

use arrivals_engine::{Error, Note};

use super::numbered;
use crate::table::numbers::is_text;
use crate::table::{Origin, Row, Table};

/// Each block's rows go on where those of the block before have ended.
fn side_by_side(blocks: Vec<Vec<(u64, Vec<String>)>>, origin: Origin) -> Result<Table, Error> {
    let mut blocks = blocks.into_iter().filter(|block| !block.is_empty());
    let mut rows = blocks.next().unwrap_or_default();
    for block in blocks {
        if block.len() != rows.len() {
            let cause = "this block of columns has another count of rows than the first";
            return Err(Error::new(cause).at(format!("line {}", block[0].0)));
        }
        for ((_, cells), (_, more)) in rows.iter_mut().zip(block) {
            cells.extend(more);
        }
    }
    Table::new(rows.into_iter().map(|(line, cells)| Ok(Row::new(line, cells))), origin)
}

/// The 3 of `[,3]` or `[3,]`.
fn index(word: &str) -> Option<&str> {
    let inner = word.strip_prefix('[')?.strip_suffix(']')?;
    inner
        .strip_prefix(',')
        .or(inner.strip_suffix(','))
        .filter(|digits| digits.parse::<u32>().is_ok())
}

pub fn r(text: &str) -> Option<Result<Table, Error>> {
    let starts_with_index =
        |(line, _): (&str, u64)| line.split_whitespace().next().and_then(index).is_some();
    numbered(text).take(10).find(|&line| starts_with_index(line))?;
    let lines =
        numbered(text).filter(|(line, _)| !line.is_empty() && !line.starts_with(['>', '+', '#']));
    let mut blocks: Vec<Vec<(u64, Vec<String>)>> = Vec::new();
    for (line, number) in lines {
        let is_heading = line.starts_with("[,") || line.split_whitespace().all(is_text);
        let words = line
            .split_whitespace()
            .map(|word| index(word).unwrap_or(word).trim_matches('"').to_owned());
        // Headings lack a corner, and only the first block keeps its row names.
        if is_heading || blocks.is_empty() {
            let corner = (blocks.is_empty() && is_heading).then(String::new);
            blocks.push(vec![(number, corner.into_iter().chain(words).collect())]);
        } else {
            let skipped = usize::from(blocks.len() > 1);
            blocks.last_mut()?.push((number, words.skip(skipped).collect()));
        }
    }
    let is_headed = blocks.first()?.first()?.1.first()?.is_empty();
    Some(side_by_side(blocks, if is_headed { Origin::Headed } else { Origin::Delimited(b' ') }))
}

/// The 3 of MATLAB's common factor `1.0e+03 *`.
fn power(line: &str) -> Option<i32> {
    line.strip_suffix('*')?.trim_end().strip_prefix("1.0e")?.parse().ok()
}

pub fn matlab(text: &str, notes: &mut Vec<Note>) -> Option<Result<Table, Error>> {
    let starts_block = |line: &str| {
        let words: Vec<&str> = line.trim_end_matches(':').split_whitespace().take(5).collect();
        matches!(words[..], ["Column", last] | ["Columns", _, "through" | "and", last] if last.parse::<u32>().is_ok())
    };
    let top = numbered(text).take(10).map(|(line, _)| line);
    let power = top.clone().find_map(power);
    let is_name = |line: &str| {
        let name = line.strip_suffix('=').map(str::trim_end);
        let is_julia = line.contains('×') && line.ends_with("}:");
        is_julia || name.is_some_and(|name| name.chars().all(|c| c.is_alphanumeric() || c == '_'))
    };
    let start = (top.clone().position(|line| starts_block(line) || self::power(line).is_some()))
        .or_else(|| top.clone().position(is_name))?;
    if numbered(text).skip(start + 1).take(5).any(|(line, _)| {
        line.contains([',', ';'])
            || !starts_block(line)
                && !line.starts_with(">>")
                && line.split_whitespace().any(is_text)
    }) {
        return None;
    }
    notes.extend(power.map(|power| {
        Note::new(format!("every number was multiplied by the common factor 1e{power}"))
    }));
    let scaled = |word: &str| match power {
        Some(power) if word.parse::<f64>().is_ok_and(f64::is_finite) => format!("{word}e{power}"),
        _ => word.to_owned(),
    };
    let mut blocks = vec![Vec::new()];
    for (line, number) in numbered(text).skip(start + 1) {
        if starts_block(line) {
            blocks.push(Vec::new());
        } else if !line.is_empty() && !line.starts_with(">>") {
            blocks.last_mut()?.push((number, line.split_whitespace().map(scaled).collect()));
        }
    }
    Some(side_by_side(blocks, Origin::Array))
}
