//! The first cells of a table with the role of each row and column, and the options that would give
//! any of them another role.

use arrivals_engine::Remedy;
use arrivals_formats::table::{ColumnRole, Roles, RowRole, Shape, Table, infer};
use arrivals_formats::{Format, ReadOptions};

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
    let row_role = |index: usize| {
        roles.as_ref().and_then(|roles| roles.rows.get(index).copied()).unwrap_or(RowRole::Data)
    };
    let top =
        (0..table.rows.len()).take_while(|&index| row_role(index) == RowRole::Skipped).count();
    let end = table.rows.len().min(top + 1 + DATA_ROWS);
    let row = |index: usize| RowView {
        cells: match typed.get(index) {
            Some(cells) if row_role(index) == RowRole::Data && table.rows.len() == count => {
                cells.clone()
            }
            _ => table.rows[index].first_cells(table.width),
        },
        role: row_role(index),
        others: row_changes(options, index, top, row_role(index), table.rows.len()),
    };
    let column = |index: usize| ColumnView {
        role: if is_known { roles.as_ref().map(|roles| roles.column(index)) } else { None },
        others: roles.as_ref().map_or_else(Vec::new, |roles| {
            column_changes(options, roles, index, table.width, is_known)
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
    index: usize,
    top: usize,
    role: RowRole,
    rows: usize,
) -> Vec<(RowRole, ReadOptions)> {
    let omitted = || options.omit.iter().flatten().copied();
    let listed = |rows: Vec<usize>| Some(rows).filter(|rows| !rows.is_empty());
    let omitting = |rows| {
        let mut changed = options.clone();
        changed.omit = listed(rows);
        changed
    };
    let starting = |row: usize, header| {
        let mut changed = omitting(omitted().filter(|&other| other > row + 1).collect());
        if row != top {
            changed.skip = Some(row);
        }
        changed.header = header;
        changed
    };
    let has_more = index + 1 < rows;
    let (data, skipped) = if index <= top {
        (Some(starting(index, Some(false))), has_more.then(|| starting(index + 1, None)))
    } else {
        let others = Vec::from_iter(omitted().filter(|&other| other != index + 1));
        let is_omitted = others.len() < omitted().count();
        let with_it = omitting([&others[..], &[index + 1]].concat());
        (is_omitted.then(|| omitting(others)), Some(with_it))
    };
    let changes = [
        (RowRole::Headings, has_more.then(|| starting(index, Some(true)))),
        (RowRole::Data, data),
        (RowRole::Skipped, skipped),
    ];
    let others = changes.into_iter().filter(|(new, _)| *new != role);
    others.filter_map(|(new, options)| Some((new, options?))).collect()
}

fn column_changes(
    options: &ReadOptions,
    roles: &Roles,
    index: usize,
    width: usize,
    is_known: bool,
) -> Vec<(ColumnRole, ReadOptions)> {
    let (format, data_role, columns) = match &roles.shape {
        Shape::Matrix(columns) => (Format::Matrix, ColumnRole::Weight, columns),
        Shape::Choices(columns) => (Format::Choices, ColumnRole::Item, columns),
        Shape::List(list) => {
            return list_changes(
                options,
                [roles.names, Some(list.item), list.weight],
                index,
                is_known,
            );
        }
        Shape::PricedBundles { .. } => return Vec::new(),
    };
    let mut is_kept = vec![false; width];
    for &column in columns.iter().chain(&roles.names) {
        is_kept[column] = true;
    }
    let change = |new: ColumnRole| {
        let names = if new == ColumnRole::Bidder {
            Some(index)
        } else {
            roles.names.filter(|&names| names != index)
        };
        let is_ignored = |&column: &usize| {
            if column == index {
                new == ColumnRole::Skipped
            } else {
                !is_kept[column] || (roles.names == Some(column) && names != Some(column))
            }
        };
        let ignored = (0..width).filter(is_ignored).map(|column| column + 1).collect();
        let mut options = options.clone();
        options.format = Some(format);
        (
            new,
            options
                .with(&Remedy::Names(names.map(|names| names + 1)))
                .with(&Remedy::Ignore(ignored)),
        )
    };
    [ColumnRole::Bidder, data_role, ColumnRole::Skipped]
        .into_iter()
        .filter(|&new| new != roles.column(index))
        .map(change)
        .collect()
}

/// A column that takes a role hands its own to the column that had it.
fn list_changes(
    options: &ReadOptions,
    chosen: [Option<usize>; 3],
    index: usize,
    is_known: bool,
) -> Vec<(ColumnRole, ReadOptions)> {
    let present = chosen.iter().position(|&column| column == Some(index));
    let change = |(place, role): (usize, ColumnRole)| {
        let mut chosen = [chosen[0], chosen[1], chosen[2], None];
        match present {
            Some(present) if present == place && is_known => return None,
            Some(present) => chosen.swap(present, place),
            None if place == 3 && is_known => return None,
            None => chosen[place] = Some(index),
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
