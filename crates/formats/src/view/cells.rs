//! The first cells of a table with the role of each row and column, and the options that would give
//! any of them another role.

use arrivals_engine::Remedy;

use crate::table::{ColumnRole, Roles, RowRole, Shape, Table, infer};
use crate::{Format, ReadOptions};

/// Rows of data that are shown, and all rows at most.
const DATA_ROWS: usize = 5;
const MOST_ROWS: usize = 12;

for_page! {
    pub struct CellsView {
        columns: Vec<ColumnView>,
        rows: Vec<RowView>,
    }

    pub struct ColumnView {
        /// Null while the layout is in doubt.
        role: Option<ColumnRole>,
        others: Vec<(ColumnRole, ReadOptions)>,
    }

    pub struct RowView {
        cells: Vec<String>,
        role: RowRole,
        others: Vec<(RowRole, ReadOptions)>,
    }
}

pub fn cells(mut table: Table, options: &ReadOptions) -> CellsView {
    // Inference can put weights in the place of words, and the file's own cells are to be shown.
    let count = table.rows.len();
    let typed = Vec::from_iter(table.rows.iter().take(100).map(|row| row.first_cells(table.width)));
    let found = infer(&mut table, options, &mut Vec::new()).ok();
    let is_known = found.is_some();
    // In doubt, the columns are offered the roles of a list.
    let as_list = || {
        infer(&mut table, &options.clone().with(&Remedy::Columns(vec![1, 2])), &mut Vec::new()).ok()
    };
    let roles = found.or_else(as_list);
    let row_role = |at: usize| {
        roles.as_ref().and_then(|roles| roles.rows.get(at).copied()).unwrap_or(RowRole::Data)
    };
    let top = (0..table.rows.len()).take_while(|&at| row_role(at) == RowRole::Skipped).count();
    let end = table.rows.len().min(top + 1 + DATA_ROWS);
    let row = |at: usize| RowView {
        cells: (typed
            .get(at)
            .filter(|_| row_role(at) == RowRole::Data && table.rows.len() == count))
        .map_or_else(|| table.rows[at].first_cells(table.width), Vec::clone),
        role: row_role(at),
        others: row_changes(options, at, top, row_role(at), table.rows.len()),
    };
    let column = |at: usize| ColumnView {
        role: roles.as_ref().filter(|_| is_known).map(|roles| roles.column(at)),
        others: roles.as_ref().map_or_else(Vec::new, |roles| {
            column_changes(options, roles, at, table.width, is_known)
        }),
    };
    CellsView {
        columns: (0..table.width.min(12)).map(column).collect(),
        rows: (end.saturating_sub(MOST_ROWS)..end).map(row).collect(),
    }
}

/// A row can start the table, as headings or as data, or be skipped.
fn row_changes(
    options: &ReadOptions,
    at: usize,
    top: usize,
    role: RowRole,
    rows: usize,
) -> Vec<(RowRole, ReadOptions)> {
    let omitted = || options.omit.iter().flatten().copied();
    let listed = |rows: Vec<usize>| Some(rows).filter(|rows| !rows.is_empty());
    let starting = |row: usize, header| ReadOptions {
        skip: (row != top).then_some(row).or(options.skip),
        header,
        omit: listed(omitted().filter(|&other| other > row + 1).collect()),
        ..options.clone()
    };
    let omitting = |rows| ReadOptions { omit: listed(rows), ..options.clone() };
    let has_more = at + 1 < rows;
    let (data, skipped) = if at <= top {
        (Some(starting(at, Some(false))), has_more.then(|| starting(at + 1, None)))
    } else {
        let others = Vec::from_iter(omitted().filter(|&other| other != at + 1));
        let is_omitted = others.len() < omitted().count();
        let with_it = omitting([&others[..], &[at + 1]].concat());
        (is_omitted.then(|| omitting(others)), Some(with_it))
    };
    let changes = [
        (RowRole::Headings, has_more.then(|| starting(at, Some(true)))),
        (RowRole::Data, data),
        (RowRole::Skipped, skipped),
    ];
    let others = changes.into_iter().filter(|(new, _)| *new != role);
    others.filter_map(|(new, options)| Some((new, options?))).collect()
}

fn column_changes(
    options: &ReadOptions,
    roles: &Roles,
    at: usize,
    width: usize,
    is_known: bool,
) -> Vec<(ColumnRole, ReadOptions)> {
    let (format, own, columns) = match &roles.shape {
        Shape::Matrix(columns) => (Format::Matrix, ColumnRole::Weight, columns),
        Shape::Choices(columns) => (Format::Choices, ColumnRole::Item, columns),
        Shape::List(list) => {
            return list_changes(
                options,
                [roles.names, Some(list.item), list.weight],
                at,
                is_known,
            );
        }
        Shape::PricedBundles { .. } => return Vec::new(),
    };
    let mut is_kept = vec![false; width];
    columns.iter().chain(&roles.names).for_each(|&column| is_kept[column] = true);
    let change = |new: ColumnRole| {
        let names = if new == ColumnRole::Bidder {
            Some(at)
        } else {
            roles.names.filter(|&names| names != at)
        };
        let is_ignored = |&column: &usize| {
            if column == at {
                new == ColumnRole::Skipped
            } else {
                !is_kept[column] || (roles.names == Some(column) && names != Some(column))
            }
        };
        let ignored = (0..width).filter(is_ignored).map(|column| column + 1).collect();
        let options = ReadOptions { format: Some(format), ..options.clone() };
        (
            new,
            options
                .with(&Remedy::Names(names.map(|names| names + 1)))
                .with(&Remedy::Ignore(ignored)),
        )
    };
    [ColumnRole::Bidder, own, ColumnRole::Skipped]
        .into_iter()
        .filter(|&new| new != roles.column(at))
        .map(change)
        .collect()
}

/// A column that takes a role hands its own to the column that had it.
fn list_changes(
    options: &ReadOptions,
    chosen: [Option<usize>; 3],
    at: usize,
    is_known: bool,
) -> Vec<(ColumnRole, ReadOptions)> {
    let own = chosen.iter().position(|&column| column == Some(at));
    let change = |(place, role): (usize, ColumnRole)| {
        let mut chosen = [chosen[0], chosen[1], chosen[2], None];
        match own {
            Some(own) if own == place && is_known => return None,
            Some(own) => chosen.swap(own, place),
            None if place == 3 && is_known => return None,
            None => chosen[place] = Some(at),
        }
        let columns = [chosen[0]?, chosen[1]?]
            .into_iter()
            .chain(chosen[2])
            .map(|column| column + 1)
            .collect();
        Some((role, options.clone().with(&Remedy::Columns(columns))))
    };
    let roles = [ColumnRole::Bidder, ColumnRole::Item, ColumnRole::Weight, ColumnRole::Skipped];
    roles.into_iter().enumerate().filter_map(change).collect()
}
