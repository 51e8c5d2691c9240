//! Slows down guessing.
//!
//! A guess is judged inside a transaction that first looks for a lock and then records the
//! failure. Guesses that run in parallel thus get their verdicts one by one, and those after the
//! limit get none, right or wrong.
//!
//! Guesses slow only what they could hit. So passwords, second factors, static keys and what cannot be
//! guessed at all each have counters of their own.

use std::{net::IpAddr, time::Duration};

use narthex_client::{Code, Outcome, Timestamp};
use narthex_store::{
    Error, Result, Tx,
    audit::Event,
    db::{Conn, Lock, query},
    limit::{self, ConcurrencyLimit, Slot},
    secrets::Digest,
};
use uuid::Uuid;

use crate::areas::Throttle;

const WINDOW: Duration = Duration::from_secs(5 * 60);
const PAIR_LIMIT: i64 = 5;
const ACCOUNT_LIMIT: i64 = 50;
const ADDRESS_LIMIT: i64 = 100;
/// A pair's locks last 5, 25, … seconds, up to this power of five.
const MAX_LEVEL: u32 = 5;
/// How long after a lock the next one starts again from five seconds.
const LEVEL_MEMORY: Duration = Duration::from_secs(24 * 60 * 60);
/// How long an address that an account signed in from stays exempt from the account's cap.
const PAIR_MEMORY: Duration = Duration::from_secs(90 * 24 * 60 * 60);

/// One guess at a password, code, key or link.
pub struct Attempt {
    /// The secrets that it is at. Each is a digest, because people type their passwords into the
    /// username field.
    accounts: Vec<String>,
    /// Whether failures from all addresses together lock those too.
    caps_accounts: bool,
    from: IpAddr,
    address: String,
    address_limit: i64,
    exclusive: bool,
    registers: bool,
}

struct Counter {
    name: String,
    limit: i64,
}

impl Attempt {
    /// Failures of each `kind` are counted apart for an address.
    fn new(kind: Option<&str>, from: IpAddr) -> Self {
        let address = limit::subscriber(from);
        Self {
            accounts: Vec::new(),
            caps_accounts: true,
            from,
            address: kind.map_or_else(|| address.to_string(), |kind| format!("{kind} {address}")),
            address_limit: ADDRESS_LIMIT,
            exclusive: false,
            registers: false,
        }
    }

    /// A guess at the password or key of `account`, which need not exist.
    pub fn at(account: &str, address: IpAddr) -> Self {
        Self {
            accounts: vec![Digest::of(account).to_string()],
            ..Self::new(None, address)
        }
    }

    /// A guess at a code of `account`, by someone who has shown its first factor.
    pub(crate) fn at_code(account: &str, address: IpAddr) -> Self {
        Self::new(Some("codes"), address).and_at_code(account)
    }

    /// The same attempt, which is also a guess at a code of `account`.
    pub(crate) fn and_at_code(mut self, account: &str) -> Self {
        self.accounts.push(format!("{}:code", Digest::of(account)));
        self
    }

    /// A try with a passkey, a link, a token or a provider's answer. Nobody can guess these, so their
    /// cap only bounds the work that one address can cause.
    pub fn at_unguessable(address: IpAddr) -> Self {
        Self::new(Some("proofs"), address)
    }

    /// A guess at the static keys. Strangers must not lock those for every address.
    pub(crate) fn at_static_keys(address: IpAddr) -> Self {
        Self {
            accounts: vec!["any static key".to_owned()],
            caps_accounts: false,
            ..Self::new(Some("static-keys"), address)
        }
    }

    /// A try at registering. It has a cap of its own, so that it locks nobody out of signing in.
    /// A name that is taken counts too, since it tells a stranger who has an account.
    pub(crate) fn at_registering(address: IpAddr) -> Self {
        Self {
            registers: true,
            ..Self::new(Some("registering"), address).exclusive()
        }
    }

    /// A try at an enrollment token. It too has a cap of its own.
    pub fn at_enrolling(address: IpAddr) -> Self {
        Self::new(Some("enrolling"), address).exclusive()
    }

    fn counts(&self, code: Code) -> bool {
        matches!(
            code,
            Code::InvalidCredentials
                | Code::WrongProof
                | Code::InvalidInvite
                | Code::EnrollmentFailed
        ) || (self.registers && code == Code::Conflict)
    }

    /// Has the guess judged under [`Lock::Everything`].
    pub(crate) fn exclusive(mut self) -> Self {
        self.exclusive = true;
        self
    }

    /// Exempts this address from the account's cap, so that strangers cannot lock its owner out.
    pub async fn remember_address(&self, tx: &mut Tx) -> Result<()> {
        for account in &self.accounts {
            query!(
                "INSERT INTO throttle_known_pairs (counter, expires_at) VALUES ($1, $2)
                 ON CONFLICT (counter) DO UPDATE SET expires_at = $2",
                self.pair(account),
                tx.now + PAIR_MEMORY,
            )
            .execute(tx)
            .await?;
        }
        Ok(())
    }

    /// Counts towards the address's cap something that succeeded but must not be endless.
    pub(crate) async fn count_use(&self, tx: &mut Tx) -> Result<()> {
        self.address_counter().count(tx).await.map(drop)
    }

    fn pair(&self, account: &str) -> String {
        format!("{account} {}", limit::subscriber(self.from))
    }

    fn address_counter(&self) -> Counter {
        Counter::new(self.address.clone(), self.address_limit)
    }

    /// The counters that apply, or the error if one of them is locked.
    async fn unlocked_counters(&self, conn: &mut Conn, now: Timestamp) -> Result<Vec<Counter>> {
        let mut counters = vec![self.address_counter()];
        for account in &self.accounts {
            let pair = self.pair(account);
            let known = query!(
                "SELECT 1 FROM throttle_known_pairs WHERE counter = $1 AND expires_at > $2",
                pair,
                now,
            );
            if self.caps_accounts && !known.exists(conn).await? {
                counters.push(Counter::new(account.clone(), ACCOUNT_LIMIT));
            }
            counters.push(Counter::new(pair, PAIR_LIMIT));
        }
        let until: Option<Timestamp> =
            query!("SELECT MAX(locked_until) FROM throttle_locks WHERE counter")
                .among(counters.iter().map(|counter| &counter.name))
                .scalar(conn)
                .await?;
        let Some(wait) = until.filter(|until| *until > now).map(|t| t.since(now)) else {
            return Ok(counters);
        };
        let seconds = wait.as_millis().div_ceil(1000);
        let detail = format!("too many attempts; try again in {seconds} s");
        Err(Error::new(Code::Throttled, detail).retry_in(wait))
    }
}

impl Counter {
    fn new(name: String, limit: i64) -> Self {
        Self { name, limit }
    }

    /// Records a failure. If it reaches the limit, locks the counter and says for how long.
    async fn count(&self, tx: &mut Tx) -> Result<Option<Duration>> {
        let (name, now) = (&self.name, tx.now);
        query!(
            "INSERT INTO throttle_failures (id, counter, expires_at) VALUES ($1, $2, $3)",
            tx.new_id::<Uuid>(),
            name,
            now + WINDOW,
        )
        .execute(tx)
        .await?;
        let failures = query!(
            "SELECT COUNT(*) FROM throttle_failures WHERE counter = $1 AND expires_at > $2",
            name,
            now
        );
        if failures.scalar::<i64>(tx).await? < self.limit {
            return Ok(None);
        }

        let last_level: Option<u32> = query!(
            "SELECT MAX(level) FROM throttle_locks WHERE counter = $1 AND expires_at > $2",
            name,
            now,
        )
        .scalar(tx)
        .await?;
        let level = MAX_LEVEL.min(last_level.unwrap_or(0) + 1);
        let length = match self.limit {
            PAIR_LIMIT => Duration::from_secs(5_u64.pow(level)),
            _ => WINDOW,
        };
        query!(
            "INSERT INTO throttle_locks (counter, level, locked_until, expires_at)
             VALUES ($1, $2, $3, $4)
             ON CONFLICT (counter) DO UPDATE SET level = $2, locked_until = $3, expires_at = $4",
            name,
            i64::from(level),
            now + length,
            now + length + LEVEL_MEMORY,
        )
        .execute(tx)
        .await?;
        query!("DELETE FROM throttle_failures WHERE counter = $1", name)
            .execute(tx)
            .await?;
        Ok(Some(length))
    }
}

/// Those whose guess is being worked on. One address cannot fill the queue of hashes.
pub(crate) fn guess_slots() -> ConcurrencyLimit {
    ConcurrencyLimit::new(1024, 32)
}

/// Lifts each lock on `account`.
pub(crate) async fn unlock(tx: &mut Tx, account: &str) -> Result<()> {
    let counters = format!("{}%", Digest::of(account));
    let delete = query!("DELETE FROM throttle_locks WHERE counter LIKE $1", counters);
    delete.execute(tx).await.map(drop)
}

impl Throttle<'_> {
    /// Turns an attempt away before it costs a hash, if it is locked or its address has many under way.
    /// [`Throttle::guess`] has the last word.
    pub async fn reserve(self, attempt: &Attempt) -> Result<Slot> {
        let crowded = || {
            Error::new(
                Code::Overloaded,
                "too many sign-ins are under way; try again in a moment",
            )
            .retry_in(Duration::from_secs(1))
        };
        let place = self
            .identity
            .guess_slots
            .enter(attempt.from)
            .ok_or_else(crowded)?;
        self.ensure_unlocked(attempt).await.map(|()| place)
    }

    pub(crate) async fn ensure_unlocked(self, attempt: &Attempt) -> Result<()> {
        let (mut conn, now) = (self.store().db.read(), self.store().platform.now());
        attempt.unlocked_counters(&mut conn, now).await.map(drop)
    }

    /// Begins a transaction for something that any stranger may do, `limit` times in five minutes
    /// from one address.
    pub async fn begin_rate_limited(self, what: &str, limit: i64, address: IpAddr) -> Result<Tx> {
        let attempt = Attempt {
            address_limit: limit,
            ..Attempt::new(Some(what), address)
        };
        let _slot = self.reserve(&attempt).await?;
        let mut tx = self.store().begin(Lock::on(what), None).await?;
        let now = tx.now;
        attempt.unlocked_counters(&mut tx, now).await?;
        attempt.count_use(&mut tx).await.map(|()| tx)
    }

    /// Runs `verdict`, which does what a right guess earns or fails with the code of a wrong one.
    /// A wrong guess is counted and audited, and whatever else `verdict` wrote is undone.
    pub async fn guess<T>(
        self,
        attempt: &Attempt,
        event: Event,
        verdict: impl AsyncFnOnce(&mut Tx) -> Result<T>,
    ) -> Result<T> {
        let lock = if attempt.exclusive {
            Lock::Everything
        } else {
            let names = attempt.accounts.iter().chain([&attempt.address]);
            Lock::Only(names.cloned().collect())
        };
        let mut tx = self.store().begin(lock, Some(event)).await?;
        let now = tx.now;
        let counters = attempt.unlocked_counters(&mut tx, now).await?;
        query!("SAVEPOINT verdict").execute(&mut tx).await?;
        let wrong = match verdict(&mut tx).await {
            Ok(value) => return self.identity.commit(tx).await.map(|()| value),
            Err(error) if attempt.counts(error.code()) => error,
            Err(error) => return Err(self.store().roll_back(tx, error).await),
        };

        query!("ROLLBACK TO verdict").execute(&mut tx).await?;
        let mut locked = None;
        for counter in counters {
            locked = locked.max(counter.count(&mut tx).await?);
        }
        tx.amend(|event| event.outcome(Outcome::Failure));
        tx.describe(match locked {
            Some(length) => format!("{}; locked for {} s", wrong.true_cause(), length.as_secs()),
            None => wrong.true_cause(),
        });
        tx.commit().await?;
        Err(wrong)
    }
}
