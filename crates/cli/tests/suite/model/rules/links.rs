//! Invites, reset links and enrollment tokens: docs/accounts.md and docs/services.md.

use super::*;
use crate::model::world::Scope::{Global, Project};

impl World {
    pub(super) fn add_link(&mut self, by: Name, offer: Offer, new: Name) -> Verdict {
        let expires = match offer {
            Offer::Invite(_) => self.now + 7 * DAY,
            Offer::Enrollment(..) => NEVER,
            Offer::Reset(user) => self.password_user(by, user).and(Ok(self.now + DAY))?,
        };
        self.may_offer(&self.at_api(by)?, offer)?;
        if let Offer::Reset(user) = offer {
            self.withdraw_reset_links(user);
        }
        let link = Link {
            offer,
            made_with: by,
            expires,
            revoked: false,
        };
        self.links.insert(new, link);
        Ok(())
    }

    /// A new one takes their place, and none outlives the password that it was made for.
    pub(super) fn withdraw_reset_links(&mut self, user: Name) {
        for link in self.links.values_mut() {
            link.revoked |= link.offer == Offer::Reset(user);
        }
    }

    fn may_offer(&self, maker: &Caller<'_>, offer: Offer) -> Verdict {
        let (permission, at) = offer.permission();
        maker.needs(permission, at)?;
        match offer {
            Offer::Invite(None) | Offer::Enrollment(_, None) => Ok(()),
            Offer::Invite(Some(grant)) | Offer::Enrollment(_, Some(grant)) => {
                maker.needs("narthex.access:grant", grant.1)?;
                maker.may_give(grant)
            }
            Offer::Reset(user) => {
                self.principal(user, PrincipalKind::is_user)?;
                maker.holds_all_of(user)
            }
        }
    }

    pub(super) fn delete_link(&mut self, by: Name, name: Name) -> Verdict {
        let link = self.links[name];
        let is_listed = self.maker_of(&link).is_ok();
        require(
            is_listed && !matches!(link.offer, Offer::Reset(_)),
            Why::Skipped,
        )?;
        let (permission, at) = link.offer.permission();
        self.admin(by, permission, at)?;
        self.links.insert(
            name,
            Link {
                revoked: true,
                ..link
            },
        );
        Ok(())
    }

    /// A link holds only while its maker could make it again.
    pub(in crate::model) fn is_redeemable(&self, link: &Link) -> Verdict {
        self.may_offer(&self.maker_of(link)?, link.offer)
    }

    /// Its maker, if the link has not ended.
    fn maker_of(&self, link: &Link) -> Verdict<Caller<'_>> {
        require(!link.revoked, Why::Revoked)?;
        require(self.now < link.expires, Why::Expired)?;
        let parent = |token: &Name| self.credentials[token].source;
        let mut tokens = std::iter::successors(self.api_token_behind(link.made_with), parent);
        require(
            !tokens.any(|token| self.credentials[token].revoked),
            Why::SourceEnded,
        )?;
        // Its factors were asked for when it made the link.
        self.owner_of(&Credential {
            second_factor: true,
            ..self.credentials[link.made_with]
        })
    }

    pub(super) fn redeem(&mut self, name: Name, new: Name) -> Verdict {
        let link = *self.links.get(name).ok_or(Why::Skipped)?;
        if let Offer::Reset(user) = link.offer {
            self.password_user(link.made_with, user)?;
        }
        self.is_redeemable(&link)?;
        let revoked = !matches!(link.offer, Offer::Enrollment(..));
        self.links.insert(name, Link { revoked, ..link });
        match link.offer {
            Offer::Invite(grant) => self.add_user(new, PrincipalKind::Person, grant),
            Offer::Enrollment(project, grant) => {
                self.add_principal(new, PrincipalKind::Service(project), grant);
                let certificate = Credential::new(Kind::Certificate, new, self.now + 7 * DAY);
                self.credentials.insert(new, certificate);
            }
            Offer::Reset(user) => {
                self.end_sessions(user);
                self.sign_in(user, Kind::Jwt, new)?;
            }
        }
        Ok(())
    }
}

impl Offer {
    /// What it takes to make or withdraw it.
    fn permission(self) -> (&'static str, Scope) {
        match self {
            Self::Enrollment(project, _) => ("narthex.enrollment:write", Project(project)),
            _ => ("narthex.users:write", Global),
        }
    }
}
