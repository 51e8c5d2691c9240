//! A list with a row for each user, under a row of headings.

use anyhow::{Context, Result, bail};
use csv::{Reader, ReaderBuilder, StringRecord};

use super::{Record, UserList, columns::Column};

const SEPARATORS: [u8; 4] = *b",;\t|";
/// How many rows may stand above the headings.
const MAX_TITLE_ROWS: usize = 20;
/// Put after the last row. If it does not come out as a row of its own, a quote has swallowed it.
const END: &str = "\u{0}";

pub(super) fn records(text: &str, list: &mut UserList) -> Result<Vec<Record>> {
    let text = format!("{text}\n{END}");
    let (separator, skipped) = find_headings(&text)?;
    let mut rows: Vec<StringRecord> = reader(&text, separator)
        .into_records()
        .skip(skipped)
        .collect::<Result<_, _>>()?;
    if let Some(last) = rows.pop().filter(|last| *last != vec![END]) {
        bail!(
            "line {}: a quote begins here and never ends",
            line_of(&text, &last)
        );
    }
    let (headings, rows) = rows.split_first().context("it has no headings")?;
    let columns: Vec<_> = headings.iter().map(Column::named).collect();
    for (i, column) in columns.iter().enumerate() {
        if let Some(column) =
            column.filter(|column| !column.is_list() && columns[..i].contains(&Some(*column)))
        {
            bail!(
                "line {}: two columns stand for {}",
                line_of(&text, headings),
                column.name()
            );
        }
    }
    list.leave_out(
        headings
            .iter()
            .zip(&columns)
            .filter(|(name, column)| column.is_none() && !name.is_empty())
            .map(|(name, _)| name),
    );

    let width = headings
        .iter()
        .collect::<Vec<_>>()
        .iter()
        .rposition(|name| !name.is_empty())
        .map_or(0, |last| last + 1);
    let mut records = Vec::new();
    for row in rows
        .iter()
        .filter(|row| *row != headings && row.iter().any(|cell| !cell.is_empty()))
    {
        let line = line_of(&text, row);
        if row.iter().skip(width).any(|cell| !cell.is_empty()) {
            let advice = format!(
                "put quotes around a value that holds `{}`",
                char::from(separator)
            );
            list.refuse(
                line,
                format!("it has more cells than the {width} headings; {advice}"),
            );
        } else if !row.as_slice().contains(char::is_alphanumeric) {
            list.refuse(
                line,
                format!("`{}` is no user; remove the row", row.as_slice()),
            );
        } else if has_swallowed_lines(&text, row) {
            list.refuse(
                line,
                "a quote begins here, and ends within a cell of a later line".to_owned(),
            );
        } else if row[0].starts_with('#') {
            list.refuse(
                line,
                format!("`{}` looks like a comment; remove the row", &row[0]),
            );
        } else {
            let cells = columns
                .iter()
                .zip(row)
                .filter_map(|(column, cell)| Some((*column)?.values(unwrapped(cell))));
            records.push(Record {
                line,
                cells: cells.flatten().collect(),
            });
        }
    }
    Ok(records)
}

/// The separator under which one of the first rows has the most known headings, and how many rows
/// stand above that one.
fn find_headings(text: &str) -> Result<(u8, usize)> {
    let candidates = SEPARATORS.into_iter().flat_map(|separator| {
        let rows = reader(text, separator)
            .into_records()
            .map_while(Result::ok)
            .take(MAX_TITLE_ROWS)
            .enumerate();
        rows.filter_map(move |(above, row)| {
            let known: Vec<_> = row.iter().filter_map(Column::named).collect();
            known.contains(&Column::Username).then_some((
                usize::MAX - known.len(),
                above,
                separator,
            ))
        })
    });
    let best = candidates
        .min_by_key(|&(rank, above, _)| (rank, above))
        .map(|(_, above, separator)| (separator, above));
    best.context("no row at its top has the heading `username`; columns may be parted by commas, semicolons, tabs or `|`")
}

fn reader(text: &str, separator: u8) -> Reader<&[u8]> {
    ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .trim(csv::Trim::All)
        .from_reader(text.as_bytes())
}

/// The reader gives the place before any empty lines that it passed over.
fn line_of(text: &str, row: &StringRecord) -> u64 {
    row.position().map_or(0, |start| {
        let empty = text
            .bytes()
            .skip(start.byte() as usize)
            .take_while(|byte| *byte == b'\n')
            .count();
        start.line() + empty as u64
    })
}

/// The reader drops a closing quote that more text follows, so such a cell is not what the file has.
fn has_swallowed_lines(text: &str, row: &StringRecord) -> bool {
    let rest = row
        .position()
        .and_then(|start| text.get(start.byte() as usize..))
        .unwrap_or(text);
    row.iter()
        .any(|cell| cell.contains('\n') && !rest.contains(&cell.replace('"', "\"\"")))
}

/// Excel keeps `="007"` from becoming a number, and a quote after a space is none to the reader.
fn unwrapped(cell: &str) -> &str {
    let quoted = cell.strip_prefix('=').unwrap_or(cell).strip_prefix('"');
    quoted
        .and_then(|rest| rest.strip_suffix('"'))
        .filter(|inner| !inner.contains('"'))
        .unwrap_or(cell)
}
