//! Roles, as the API and the config make them: docs/access.md.

use super::*;
use crate::model::world::Scope::Global;

impl World {
    pub(super) fn configure(&mut self, edit: Edit) -> Verdict {
        // A session that is past the limit may be deleted at any time, so the limit is never lifted.
        require(
            !matches!(
                (edit, self.config.max_lifetime),
                (Edit::MaxLifetime(_), Some(_))
            ),
            Why::Skipped,
        )?;
        let old = self.config.clone();
        edit.apply(&mut self.config);
        for (&role, &patterns) in &old.roles {
            let was_in_permissions_file = old.permissions_file.contains_key(role);
            self.withdrawn.insert(
                role,
                Withdrawn {
                    patterns,
                    was_in_permissions_file,
                },
            );
        }
        let is_declared = |role: &Name| self.config.roles.contains_key(role);
        self.withdrawn.retain(|role, _| !is_declared(role));
        require(!self.roles.keys().any(is_declared), Why::Skipped)
    }

    /// Whether the API can change it. What becomes of a withdrawn role that nobody holds is left open.
    fn is_stored(&self, role: Name) -> Verdict<bool> {
        if !self.withdrawn.contains_key(role) {
            return Ok(self.roles.contains_key(role));
        }
        let mut holders = self
            .principals
            .values()
            .filter(|it| it.kind != PrincipalKind::External);
        require(
            holders.any(|it| it.grants.iter().any(|grant| grant.0 == role)),
            Why::Skipped,
        )?;
        Ok(true)
    }

    pub(super) fn add_role(&mut self, by: Name, role: Name, patterns: List) -> Verdict {
        require(
            !self.is_stored(role)? && self.role(role).is_none(),
            Why::NameTaken,
        )?;
        self.define_role(by, role, patterns)
    }

    pub(super) fn edit_role(&mut self, by: Name, role: Name, patterns: List) -> Verdict {
        require(self.is_stored(role)?, Why::Skipped)?;
        self.define_role(by, role, patterns)
    }

    fn define_role(&mut self, by: Name, role: Name, patterns: List) -> Verdict {
        let caller = self.admin(by, "narthex.roles:write", Global)?;
        caller.holds([(role, Global)])?;
        caller.holds_patterns(patterns, Global)?;
        self.withdrawn.remove(role);
        self.roles.insert(role, patterns);
        Ok(())
    }

    pub(super) fn delete_role(&mut self, by: Name, role: Name) -> Verdict {
        self.edit_role(by, role, &[])?;
        self.roles.remove(role);
        self.principals.retain(|_, it| {
            it.grants
                .retain(|grant| grant.0 != role || it.kind == PrincipalKind::External);
            !(matches!(it.kind, PrincipalKind::Key(_)) && it.grants.is_empty())
        });
        for link in self.links.values_mut() {
            if let Offer::Invite(grant) | Offer::Enrollment(_, grant) = &mut link.offer {
                grant.take_if(|it| it.0 == role);
            }
        }
        Ok(())
    }
}
