//! The layout of rankings: a row for each bidder, with its first, second and third choice.

use std::collections::HashSet;

use arrivals_engine::{Error, Remedy, refuse};

use super::{Found, Inference, NamesOption};
use crate::Format;
use crate::table::evidence::{are_distinct, counts, is_permutation};
use crate::table::headings::{BIDDER, WEIGHT, has_ranks_in_one, is_id, is_kind, rank, says};
use crate::table::labels::Guess;
use crate::table::numbers::{is_absent, whole};
use crate::table::{Row, Shape};

impl Inference<'_> {
    /// Whether the first two of some columns draw on the same names.
    pub(super) fn share_values(&self, columns: &[usize]) -> bool {
        let [first, second, ..] = *columns else { return false };
        let cells = |column| {
            self.table.rows.iter().map(move |row| row.cell(column)).filter(|cell| !cell.is_empty())
        };
        let known: HashSet<&str> = cells(first).collect();
        cells(second).any(|cell| known.contains(cell))
    }

    /// The columns whose headings are ranks, best first.
    fn ranked_columns(&self) -> Vec<usize> {
        let table = &self.table;
        // `node1,node2,weight` and `first,second,weight` are edge lists.
        let has_text =
            |&column: &usize| table.is_text(column) || table.body(column).next().is_none();
        let is_all_text = table.used.iter().all(has_text);
        if table.used.iter().any(|&column| says(table.heading(column), WEIGHT))
            && table.used.len() == 3
        {
            return Vec::new();
        }
        let ranked = |&column: &usize| {
            let (rank, is_sure) = rank(table.heading(column))?;
            (is_sure || (is_all_text && column != table.used[0])).then_some((rank, column, is_sure))
        };
        let mut ranks: Vec<(usize, usize, bool)> = table.used.iter().filter_map(ranked).collect();
        ranks.retain(|&(_, column, _)| self.names != NamesOption::Column(column));
        if ranks.iter().filter(|(.., is_sure)| *is_sure).count() > 1 {
            ranks.retain(|(.., is_sure)| *is_sure);
        }
        ranks.sort_unstable();
        // A later question about the same choice, such as its reason, is none.
        ranks.dedup_by_key(|(rank, ..)| *rank);
        let is_ranking =
            ranks.len() > 1 && counts(&Vec::from_iter(ranks.iter().map(|&(rank, ..)| rank as u64)));
        if is_ranking {
            ranks.into_iter().map(|(_, column, _)| column).collect()
        } else {
            Vec::new()
        }
    }

    pub(super) fn headed_choices(&mut self) -> Option<Found> {
        let ranks = Some(self.ranked_columns())
            .filter(|ranks| !ranks.is_empty() && self.header != Some(false))?;
        let table = &self.table;
        if !table.is_text(ranks[0]) && self.options.format != Some(Format::Choices) {
            let are_ids = |row: &&Row| {
                let cells = ranks
                    .iter()
                    .take_while(|&&column| column < row.len())
                    .map(|&column| row.cell(column));
                cells
                    .filter(|cell| !is_absent(cell))
                    .map(whole)
                    .collect::<Option<Vec<_>>>()
                    .is_some_and(|ids| are_distinct(&ids))
            };
            if self.options.costs || !table.rows[1..].iter().all(are_ids) {
                return None;
            }
            self.doubt(
                "the numbers were read as the names of the items chosen",
                "if they are weights",
                Remedy::Format("matrix"),
            );
        }
        let table = &self.table;
        let is_rank: HashSet<&usize> = ranks.iter().collect();
        let others: Vec<usize> =
            table.used.iter().copied().filter(|column| !is_rank.contains(column)).collect();
        let headed = |test: &dyn Fn(&str) -> bool| {
            others.iter().copied().find(|&column| test(table.heading(column)))
        };
        let names = self.names.or_guess(|| {
            (headed(&|heading| {
                heading.to_lowercase().contains("name") && !heading.starts_with("Unnamed")
            }))
            .or(headed(&|heading| says(heading, BIDDER) && !is_id(heading)))
            .or(headed(&|heading| is_kind(heading) || is_id(heading)))
            .or(others.iter().copied().rfind(|&column| column < ranks[0]))
            .or(others.first().copied())
        });
        self.note_unused(others.len().saturating_sub(usize::from(names.is_some())));
        Some(Found { has_headings: true, names, shape: Shape::Choices(ranks) })
    }

    /// The table holds choices, whatever its headings say.
    pub(super) fn any_choices(&mut self) -> Result<Found, Error> {
        if let Some(found) = self.headed_choices() {
            return Ok(found);
        }
        let table = &self.table;
        let used = table.used.clone();
        let is_order =
            |row: usize| table.wholes_in(row, &used).is_some_and(|order| is_permutation(&order));
        let has_no_names = (0..table.rows.len()).all(is_order)
            || (table.repeats(&used[..1]) && self.share_values(&used));
        let names = self.names.or_guess(|| (!has_no_names).then_some(used[0]));
        let ranks: Vec<usize> = used.into_iter().filter(|&column| Some(column) != names).collect();
        if ranks.is_empty() {
            refuse!("there is no column of choices");
        }
        let cells = |row: usize| {
            let row = table.rows[row];
            ranks
                .iter()
                .take_while(move |&&column| column < row.len())
                .map(|&column| row.cell(column))
                .filter(|cell| !cell.is_empty())
        };
        let chosen: HashSet<&str> = (1..table.rows.len()).flat_map(cells).collect();
        let is_new = table.rows.len() > 1 && !cells(0).any(|cell| chosen.contains(cell));
        let corner = names.map(|column| table.heading(column));
        let is_sure = !is_new
            || has_ranks_in_one(table.heading(ranks[0]))
            || corner.is_some_and(|corner| corner.is_empty() || is_kind(corner));
        let others_agree = (1..table.rows.len()).flat_map(cells).count() > chosen.len();
        let has_headings =
            self.headings(Guess { is_so: is_new && (is_sure || others_agree), is_sure });
        Ok(Found { has_headings, names, shape: Shape::Choices(ranks) })
    }
}
