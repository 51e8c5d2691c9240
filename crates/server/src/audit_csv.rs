//! The audit log as a file for a spreadsheet.

use axum::{
    body::Body,
    http::header::{CONTENT_DISPOSITION, CONTENT_TYPE},
    response::{IntoResponse, Response},
};
use futures_util::{StreamExt, TryStreamExt, stream};
use narthex_client::{AuditEntry, AuditQuery, MAX_ITEMS};
use narthex_core::{
    Error, Permit, Result,
    need::{AuditRead, ProjectOrSystem},
};
use narthex_http::Shared;

use crate::variant_name::variant_name;

/// The mark has Excel read the rest as UTF-8.
const HEADER: &str = "\u{FEFF}id,time,project,actor,actor_id,key_label,session_id,acting,address,action,target,outcome,detail\r\n";

/// Streams every page. A failure on the way breaks the download off, so that no part passes for the
/// whole.
pub(crate) async fn download(
    narthex: Shared,
    permit: Permit<ProjectOrSystem<AuditRead>>,
    filter: AuditQuery,
) -> Result<Response> {
    let filter = AuditQuery {
        limit: Some(MAX_ITEMS),
        ..filter
    };
    let first = narthex.audit().list(&permit, filter.clone()).await?;
    let rest = stream::try_unfold(
        (narthex, permit, filter, first.next),
        async |(narthex, permit, filter, after)| {
            if after.is_none() {
                return Ok(None);
            }
            let page = narthex
                .audit()
                .list(
                    &permit,
                    AuditQuery {
                        after,
                        ..filter.clone()
                    },
                )
                .await?;
            Ok(Some((
                lines(&page.items)?,
                (narthex, permit, filter, page.next),
            )))
        },
    );
    let rest = rest.inspect_err(|error: &Error| tracing::error!("{}", error.with_cause()));
    let body = stream::iter([Ok(HEADER.into()), Ok(lines(&first.items)?)]).chain(rest);
    let headers = [
        (CONTENT_TYPE, "text/csv; charset=utf-8"),
        (CONTENT_DISPOSITION, "attachment; filename=\"audit.csv\""),
    ];
    Ok((headers, Body::from_stream(body)).into_response())
}

fn lines(entries: &[AuditEntry]) -> Result<Vec<u8>> {
    fn text(value: &Option<impl ToString>) -> String {
        value.as_ref().map(ToString::to_string).unwrap_or_default()
    }

    let mut csv = csv::WriterBuilder::new()
        .terminator(csv::Terminator::CRLF)
        .quote_style(csv::QuoteStyle::Always)
        .from_writer(Vec::new());
    for entry in entries {
        let cells = [
            entry.id.to_string(),
            entry.time.to_string(),
            text(&entry.project),
            text(&entry.actor),
            text(&entry.actor_id),
            text(&entry.key_label),
            text(&entry.session_id),
            entry.acting.join(" "),
            text(&entry.address),
            entry.action.clone(),
            text(&entry.target),
            variant_name(entry.outcome),
            text(&entry.detail),
        ];
        csv.write_record(cells.iter().map(|cell| as_text(cell)))
            .map_err(Error::internal)?;
    }
    csv.into_inner()
        .map_err(|error| Error::internal(error.into_error()))
}

/// Puts an apostrophe wherever a spreadsheet could see a formula begin. That is after a semicolon too,
/// which parts the cells in much of the world.
fn as_text(cell: &str) -> String {
    let (mut text, mut at_start) = (String::with_capacity(cell.len()), true);
    for c in cell.chars() {
        if at_start && "=+-@＝＋－＠".contains(c) {
            text.push('\'');
        }
        at_start = c == ';' || (at_start && (c.is_whitespace() || c == '"'));
        text.push(c);
    }
    text
}

#[cfg(test)]
mod tests {
    use super::as_text;

    #[test]
    fn no_formula_begins_a_cell_whatever_the_separator() {
        let cells = [
            "=1+1",
            " @SUM(A1)",
            "a;-2",
            "a; \"+3",
            "a-b=c",
            "ada@example.com",
        ]
        .map(as_text);
        assert_eq!(
            cells,
            [
                "'=1+1",
                " '@SUM(A1)",
                "a;'-2",
                "a; \"'+3",
                "a-b=c",
                "ada@example.com"
            ]
        );
    }
}
