//! The tokens that approve a service as it enrolls.

use narthex_client::{
    Capability, EnrollmentToken, EnrollmentTokenId, IssuedEnrollmentToken, NewEnrollmentToken,
    NewGrant, Page, PageQuery, Secret,
};
use narthex_identity::{
    Permit,
    access::{
        Grantor,
        grants::{self, Grantee},
        maker::{Maker, MakerColumns, refusal_reason},
        need::{EnrollmentRead, EnrollmentWrite, InTier, Right, Tier},
        roles,
    },
    projects,
};
use narthex_policy::{Scope, Slug};
use narthex_store::{
    Error, Result,
    db::{Conn, insert_all, query, values},
    paging::Paging,
    secrets::{Argon2Hash, SecretKind},
};
use uuid::Uuid;

use crate::{Services, enroll::check_capabilities, may_give_guarded};

const INTO: &str = "enrollment_tokens (id, project, name, hash, allowed_capabilities,
    allows_guarded, uses, max_uses, created_at, expires_at,
    user_id, key_id, client_id, service_id, maker_scopes, maker_token_id)";

const NO_MAKER: &str = "it names no maker, and so works whoever leaves or loses a right; \
    replace it with a new token";

impl Services<'_> {
    /// Makes an enrollment token. It hands out its grants, so the caller must be able to make them.
    pub async fn create_enrollment_token<T: Tier>(
        self,
        permit: &Permit<InTier<T, EnrollmentWrite>>,
        new: NewEnrollmentToken,
    ) -> Result<IssuedEnrollmentToken> {
        check::<T>(&new)?;
        let project = (!T::SYSTEM).then(|| new.project.clone().unwrap_or_default());
        let id: EnrollmentTokenId = self.store().platform.new_id();
        // With its id inside, so that an attempt costs one hash however many tokens there are.
        let secret = SecretKind::EnrollmentToken.encode(
            &[
                &Uuid::from(id).as_bytes()[..],
                &self.store().platform.random::<32>(),
            ]
            .concat(),
        );
        let hash = self
            .store()
            .hasher
            .hash(&secret, &self.store().platform)
            .await?;
        let event = permit
            .caller
            .event("enrollment_token.create")
            .on(id)
            .in_project(project.as_ref());
        let event = event.detail(format!(
            "{} with {}",
            new.name,
            grants::audit_detail(&new.grants)
        ));
        let token = self.identity.change(event, async |tx| {
            let grantor = self.identity.grantor(permit.actor());
            let allowed = new.allowed_capabilities.as_deref().unwrap_or_default();
            ensure_may_make(grantor, tx, project.as_ref(), allowed, &new.grants).await?;
            let allows_guarded = T::SYSTEM && may_give_guarded(grantor).is_ok();
            let expires_at = new.expires_in.map(|lifetime| tx.now + lifetime.into());
            let row = values![
                id,
                project,
                new.name,
                hash,
                new.allowed_capabilities,
                allows_guarded,
                0_i64,
                new.max_uses,
                tx.now,
                expires_at
            ];
            let row = [row, MakerColumns::values(Some(permit.actor()))].concat();
            insert_all(tx, INTO, vec![row]).await?;
            grants::insert_each(tx, Grantee::Enrollment(id), &new.grants).await?;
            Ok(EnrollmentToken {
                maker: Some(permit.actor().name().to_owned()),
                ..get(tx, id).await?
            })
        });
        Ok(IssuedEnrollmentToken {
            token: token.await?,
            secret,
        })
    }

    /// Lists the enrollment tokens that the caller may see, spent and expired ones too, oldest first.
    pub async fn list_enrollment_tokens<T: Tier>(
        self,
        permit: &Permit<InTier<T, EnrollmentRead>>,
        page: &PageQuery,
    ) -> Result<Page<EnrollmentToken>> {
        let (paging, mut conn) = (
            Paging::by::<EnrollmentTokenId>(page)?,
            self.store().db.read(),
        );
        let select = self.of_tier(
            query!(
                "SELECT * FROM enrollment_tokens WHERE id > $1",
                paging.after
            ),
            permit,
        );
        let select = paging
            .matching(select, &["name"])
            .with("ORDER BY id LIMIT", paging.rows());
        let mut tokens: Vec<EnrollmentToken> = select.all(&mut conn).await?;
        grants::attach(&mut conn, &mut tokens, |token| {
            (Grantee::Enrollment(token.id), &mut token.grants)
        })
        .await?;
        for token in &mut tokens {
            let maker = self.maker_of_token(&mut conn, token.id).await?;
            let refusal_reason = self
                .refusal_reason_for(&mut conn, token, maker.as_ref(), &[])
                .await?;
            token.warnings = Vec::from_iter(refusal_reason);
            token
                .warnings
                .extend(maker.is_none().then(|| NO_MAKER.to_owned()));
            token.maker = maker.and_then(|maker| maker.name());
        }
        Ok(paging.page(tokens, |token| token.id))
    }

    /// Revokes an enrollment token. The services that it approved stay.
    pub async fn revoke_enrollment_token<T: Tier>(
        self,
        permit: &Permit<InTier<T, EnrollmentWrite>>,
        id: EnrollmentTokenId,
    ) -> Result<()> {
        self.identity
            .change(
                permit.caller.event("enrollment_token.revoke").on(id),
                async |tx| {
                    let token = get(tx, id).await?;
                    self.ensure_in_reach(permit, token.project.as_ref(), "enrollment token")?;
                    tx.concerns(token.project.as_ref());
                    tx.describe(token.name);
                    query!("DELETE FROM enrollment_tokens WHERE id = $1", id)
                        .execute(tx)
                        .await
                        .map(drop)
                },
            )
            .await
    }

    pub(super) async fn maker_of_token(
        self,
        conn: &mut Conn,
        id: EnrollmentTokenId,
    ) -> Result<Option<Maker>> {
        let select = query!("SELECT * FROM enrollment_tokens WHERE id = $1", id);
        let columns = select.optional(conn).await?;
        self.identity
            .maker(columns.ok_or_else(|| Error::not_found("enrollment token"))?)
            .await
    }

    /// Why its maker could not now make a token like this for a service with these capabilities.
    pub(super) async fn refusal_reason_for(
        self,
        conn: &mut Conn,
        token: &EnrollmentToken,
        maker: Option<&Maker>,
        capabilities: &[Capability],
    ) -> Result<Option<String>> {
        let recheck = async {
            let Some(maker) = maker else {
                for grant in &token.grants {
                    roles::grantable(conn, &grant.role).await?;
                }
                return Ok(());
            };
            let allowed = token.allowed_capabilities.as_deref().unwrap_or_default();
            let (given, wanted) = (
                [allowed, capabilities].concat(),
                grants::as_new(&token.grants),
            );
            ensure_may_make(
                maker.grantor(self.identity)?,
                conn,
                token.project.as_ref(),
                &given,
                &wanted,
            )
            .await
        };
        refusal_reason(recheck.await)
    }

    /// The token whose secret this is.
    pub(super) async fn verify_enrollment_token(
        self,
        secret: &Secret,
    ) -> Result<Option<EnrollmentTokenId>> {
        let payload = SecretKind::EnrollmentToken
            .decode(secret.expose())
            .unwrap_or_default();
        let Some(id) = payload
            .first_chunk()
            .map(|id| EnrollmentTokenId::from(Uuid::from_bytes(*id)))
        else {
            return Ok(None);
        };
        let select = query!("SELECT hash FROM enrollment_tokens WHERE id = $1", id);
        match select
            .column::<Argon2Hash>(&mut self.store().db.read())
            .await?
            .pop()
        {
            Some(hash) => Ok(self
                .store()
                .hasher
                .verify(secret, &hash)
                .await?
                .then_some(id)),
            None => Ok(None),
        }
    }
}

/// What an enrollment token takes, when it is made and each time that it is used.
async fn ensure_may_make(
    maker: Grantor<'_>,
    conn: &mut Conn,
    project: Option<&Slug>,
    capabilities: &[Capability],
    grants: &[NewGrant],
) -> Result<()> {
    let scope = project.cloned().map_or(Scope::Global, Scope::Project);
    maker.require(EnrollmentWrite::permission(), &scope)?;
    if let Some(project) = project {
        projects::ensure_exists(conn, project).await?;
    }
    if capabilities.iter().any(Capability::needs_system_service) {
        may_give_guarded(maker)?;
    }
    maker.may_grant_all(conn, grants).await
}

pub(super) async fn find(
    conn: &mut Conn,
    id: EnrollmentTokenId,
) -> Result<Option<EnrollmentToken>> {
    let token: Option<EnrollmentToken> =
        query!("SELECT * FROM enrollment_tokens WHERE id = $1", id)
            .optional(conn)
            .await?;
    let grants = grants::given_to(conn, Grantee::Enrollment(id)).await?;
    Ok(token.map(|token| EnrollmentToken { grants, ..token }))
}

async fn get(conn: &mut Conn, id: EnrollmentTokenId) -> Result<EnrollmentToken> {
    find(conn, id)
        .await?
        .ok_or_else(|| Error::not_found("enrollment token"))
}

fn check<T: Tier>(new: &NewEnrollmentToken) -> Result<()> {
    let allowed = new.allowed_capabilities.as_deref().unwrap_or_default();
    check_capabilities(allowed)?;
    let of_system = |capability: &&Capability| {
        capability.needs_system_service() || capability.as_str() == Capability::SYSTEM_SERVICE
    };
    match allowed.iter().find(of_system) {
        Some(capability) if !T::SYSTEM => Err(Error::invalid(format!(
            "allowed_capabilities: `{capability}` takes a system enrollment token"
        ))),
        _ if T::SYSTEM && new.project.is_some() => {
            Err(Error::invalid("project: a system service belongs to none"))
        }
        _ if new.max_uses == Some(0) => Err(Error::invalid("max_uses: expected 1 or more")),
        _ => Ok(()),
    }
}
