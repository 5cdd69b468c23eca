//! What the rows of data look like, which tells them from the lines around them.

use crate::table::Row;
use crate::table::evidence::SAMPLE;
use crate::table::headings::is_list_header;
use crate::table::numbers::is_text;

pub struct Usual {
    pub len: usize,
    /// The most cells that such a row has filled.
    pub filled: usize,
    pub is_spaced: bool,
    is_numeric: Vec<bool>,
    /// The length of the first row, if that names the columns of a list.
    list_len: Option<usize>,
}

impl Usual {
    pub fn of(rows: &[Row], is_spaced: bool) -> Self {
        let mut all: Vec<&Row> = rows.iter().filter(|row| !row.is_marked()).take(SAMPLE).collect();
        if all.is_empty() {
            all = rows.iter().take(SAMPLE).collect();
        }
        let has_weight = |row: &&Row| row.filled().any(|(_, cell)| !is_text(cell));
        let numeric: Vec<&Row> = all.iter().copied().filter(has_weight).collect();
        // A table of names can have a number in its title.
        let is_of_names =
            3 * numeric.len() < all.len().min(9) && !all.iter().rev().take(2).any(has_weight);
        let data = if is_of_names || numeric.is_empty() { all } else { numeric };
        let alike = |row: &&&Row| data.iter().filter(|other| other.len() == row.len()).count();
        let len = data.iter().max_by_key(alike).map_or(0, |row| row.len());
        let typical = data.iter().filter(|row| row.len() == len);
        let mut votes = vec![0; len];
        // The first may be headings, so it only breaks ties.
        for (row, weight) in typical.clone().zip([1].into_iter().chain(std::iter::repeat(2))) {
            for (column, cell) in row.filled() {
                votes[column] += if is_text(cell) { -weight } else { weight };
            }
        }
        Self {
            len,
            filled: typical.map(|row| row.filled().count()).max().unwrap_or(0),
            is_spaced,
            is_numeric: votes.into_iter().map(|vote: i32| vote > 0).collect(),
            list_len: rows.first().filter(|row| is_list_header(row) && !is_spaced).map(Row::len),
        }
    }

    pub fn has_numbers(&self) -> bool {
        self.is_numeric.contains(&true)
    }

    pub fn starts_with_name(&self) -> bool {
        self.is_numeric.first() == Some(&false)
    }

    /// How many cells of a row are text, and how many are not, where data has numbers.
    fn tally(&self, row: &Row) -> (usize, usize) {
        let cells =
            || row.filled().filter(|&(column, _)| self.is_numeric.get(column) == Some(&true));
        let texts = cells().filter(|(_, cell)| is_text(cell)).count();
        (texts, cells().count() - texts)
    }

    pub fn is_data(&self, row: &Row) -> bool {
        let (texts, numbers) = self.tally(row);
        let is_sentence =
            self.is_spaced && row.len() > self.len && row.cells().skip(1).any(is_text);
        numbers > 0 && numbers >= texts && !is_sentence
    }

    /// Whether a row has the cells of a list's header. It is then one of the list, whatever it says.
    pub fn is_listed(&self, row: &Row) -> bool {
        self.list_len == Some(row.len())
    }

    /// A name may start with `#` too, and then its row is like the others.
    pub fn is_remark(&self, row: &Row) -> bool {
        let is_bare = self.is_spaced && ["#", "%", "//"].contains(&row.cell(0));
        row.is_marked()
            && !self.is_listed(row)
            && (is_bare || row.len() != self.len || self.tally(row).0 > 0)
    }

    /// Whether a row is no data, and has the cells to be headings.
    pub fn can_head(&self, row: &Row) -> bool {
        let is_too_long = self.is_spaced && row.len() > self.len;
        !self.is_data(row)
            && (row.extent() > 1 || self.len == 1)
            && row.filled().count() + 1 >= self.filled
            && !is_too_long
    }
}
