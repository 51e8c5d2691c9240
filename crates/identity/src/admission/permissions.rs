//! Admission in a question about a permission, so that its answer is the gate's.

use narthex_client::Verdict;
use narthex_policy::{Authority, Decision, Grant, Permission, Target, TokenScope};
use narthex_store::Result;

use super::{Entry, Subject, UsedFor};
use crate::{Identity, Sender, apps::App};

#[derive(Clone, Copy)]
pub struct PermissionQuestion<'a> {
    /// The app that asks, or whose permission it is.
    pub app: Option<&'a App>,
    pub permission: &'a Permission,
    pub target: &'a Target<'a>,
}

pub struct PermissionAnswer<'a> {
    pub verdict: Verdict,
    /// The grant that allows it, unless being admitted does.
    pub grant: Option<&'a Grant>,
    /// The scope that the token lacks, if nothing else stands in the way.
    pub missing_scope: Option<TokenScope>,
}

impl Identity {
    /// Whether `subject`, who has `authority`, may use a permission. Without `sender`, the question is about no
    /// one request, and `networks` is not applied.
    pub fn answer<'a>(
        &self,
        asked: PermissionQuestion<'_>,
        subject: Subject<'a>,
        authority: Authority<'a>,
        sender: Option<&Sender>,
    ) -> PermissionAnswer<'a> {
        let PermissionQuestion {
            app,
            permission,
            target,
        } = asked;
        let answer = |allowed, reason: String| PermissionAnswer {
            verdict: Verdict { allowed, reason },
            grant: None,
            missing_scope: None,
        };
        let used_for = match app {
            _ if permission.is_reserved() => UsedFor::Administration,
            Some(app) => UsedFor::App {
                two_factor: app.admission.two_factor,
            },
            None => UsedFor::ANYTHING,
        };
        let entry = match app.map(|app| app.check_caller(subject, sender)).transpose() {
            Ok(entry) => entry.flatten(),
            Err(refusal) => return answer(false, refusal.to_string()),
        };
        let by_entry = entry.filter(|_| app.is_some_and(|app| app.is_default(permission)));
        let authority = by_entry.map_or(authority, |_| App::admitted(authority));
        let decision = authority.decide(permission, target);
        match (decision, self.check_factors(subject, used_for), by_entry) {
            (Decision::Allowed(..), Err(refusal), _) => answer(false, refusal.to_string()),
            (Decision::Allowed(..), _, Some(entry)) => {
                answer(true, format!("`allow` admits {entry}"))
            }
            (Decision::Allowed(grant, _), ..) => PermissionAnswer {
                grant: Some(grant),
                ..answer(true, decision.reason(permission, target).to_string())
            },
            _ => PermissionAnswer {
                missing_scope: match decision {
                    Decision::OutsideScopes(access) => {
                        Some(TokenScope::reaching(permission, access))
                    }
                    _ => None,
                },
                ..answer(false, decision.reason(permission, target).to_string())
            },
        }
    }
}

impl App {
    /// Applies the app's own `networks` and `allow`, for a question that names no path.
    pub fn check_caller(
        &self,
        subject: Subject<'_>,
        sender: Option<&Sender>,
    ) -> Result<Option<Entry<'_>>> {
        let rules = self.rules(None);
        if let Some(sender) = sender {
            rules.check_address(sender.client_address())?;
        }
        rules.check_allow(subject)
    }
}
