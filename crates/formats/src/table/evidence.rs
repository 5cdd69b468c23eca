//! What the rows and columns of a table look like.

use std::collections::HashSet;

use arrivals_engine::words::{list, quoted};
use arrivals_engine::{Error, refuse};

use super::Row;
use super::numbers::{is_absent, is_text, looks_numeric, whole};

/// What a column holds is told from this many rows.
pub const SAMPLE: usize = 200;

/// A table without its margins. Its first row may be headings.
pub struct Evidence<'a> {
    pub rows: Vec<&'a Row>,
    /// The columns that are not empty throughout, nor left out.
    pub used: Vec<usize>,
    width: usize,
    is_text: Vec<bool>,
}

impl<'a> Evidence<'a> {
    pub fn of(rows: Vec<&'a Row>) -> Self {
        let width = rows.iter().map(|row| row.extent()).max().unwrap_or(0);
        let mut is_used = vec![false; width];
        for (column, _) in rows.iter().flat_map(|row| row.filled()) {
            is_used[column] = true;
        }
        let mut votes = vec![0_i32; width];
        let body = rows.iter().skip(usize::from(rows.len() > 1)).take(SAMPLE);
        for (column, cell) in body.flat_map(|row| row.filled()).filter(|(_, cell)| !is_absent(cell))
        {
            votes[column] += if is_text(cell) { 1 } else { -1 };
        }
        let used = (0..width).filter(|&column| is_used[column]).collect();
        Self { rows, used, width, is_text: votes.into_iter().map(|vote| vote > 0).collect() }
    }

    pub fn heading(&self, column: usize) -> &'a str {
        self.rows[0].cell(column)
    }

    /// The first cells under the first row, as far as they say something.
    pub fn body(&self, column: usize) -> impl Iterator<Item = &'a str> {
        let rows = self.rows.iter().skip(usize::from(self.rows.len() > 1)).take(SAMPLE);
        rows.map(move |row| row.cell(column)).filter(|cell| !is_absent(cell))
    }

    pub fn is_text(&self, column: usize) -> bool {
        self.is_text[column]
    }

    /// The column from row `from` on, if all of it is whole numbers.
    pub fn wholes(&self, column: usize, from: usize) -> Option<Vec<u64>> {
        self.rows.iter().skip(from).map(|row| whole(row.cell(column))).collect()
    }

    /// The same for some columns of a row.
    pub fn wholes_in(&self, row: usize, columns: &[usize]) -> Option<Vec<u64>> {
        columns.iter().map(|&column| whole(self.rows[row].cell(column))).collect()
    }

    /// The numbers in some columns of the first rows from `from` on.
    pub fn numbers(&self, columns: &[usize], from: usize) -> impl Iterator<Item = f64> {
        let rows = self.rows.iter().skip(from).take(SAMPLE);
        let cells = rows.flat_map(move |row| {
            columns.iter().take_while(|&&column| column < row.len()).map(|&column| row.cell(column))
        });
        cells
            .filter_map(|cell| cell.replace(',', ".").parse().ok())
            .filter(|number: &f64| number.is_finite())
    }

    /// Whether two rows agree in all of these columns.
    pub fn repeats(&self, columns: &[usize]) -> bool {
        let mut seen = HashSet::new();
        !self
            .rows
            .iter()
            .all(|row| seen.insert(Vec::from_iter(columns.iter().map(|&column| row.cell(column)))))
    }

    /// Whether the first row has text above most of those columns that hold numbers.
    pub fn has_text_above_numbers(&self, columns: &[usize]) -> bool {
        let numeric = columns.iter().filter(|&&column| !self.is_text(column));
        let headings = numeric.map(|&column| self.heading(column));
        headings.clone().filter(|cell| is_text(cell)).count()
            > headings.filter(|cell| looks_numeric(cell)).count()
    }

    /// The column that an option names, and whether it did so by its heading.
    pub fn column(&self, typed: &str) -> Result<(usize, bool), Error> {
        if let Some(position) =
            typed.trim().parse::<usize>().ok().filter(|at| (1..=self.width).contains(at))
        {
            return Ok((position - 1, false));
        }
        let wanted = typed.trim().to_lowercase();
        let Some((column, _)) =
            self.rows[0].filled().find(|(_, cell)| cell.to_lowercase() == wanted)
        else {
            let headings = list(self.rows[0].filled().take(12).map(|(_, cell)| quoted(cell)));
            refuse!(
                "there is no column {} among the {}; the first row has {headings}",
                quoted(typed),
                self.width
            );
        };
        Ok((column, true))
    }
}

/// 0, 1, 2, … or 1, 2, 3, …
pub fn counts(numbers: &[u64]) -> bool {
    numbers.first().is_some_and(|&first| first <= 1) && is_consecutive(numbers)
}

pub fn is_consecutive(numbers: &[u64]) -> bool {
    numbers.windows(2).all(|pair| pair[0] + 1 == pair[1])
}

pub fn increases(numbers: &[u64]) -> bool {
    numbers.is_sorted_by(|a, b| a < b)
}

pub fn are_distinct(numbers: &[u64]) -> bool {
    HashSet::<&u64>::from_iter(numbers).len() == numbers.len()
}

/// Whether they are 1 to k, or 0 to k − 1, in any order.
pub fn is_permutation(numbers: &[u64]) -> bool {
    let mut sorted = numbers.to_vec();
    sorted.sort_unstable();
    counts(&sorted)
}
