//! Argon2id, on a bounded pool with a bounded queue.

use std::{
    alloc::System,
    fmt,
    num::NonZero,
    str::FromStr,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::Duration,
};

use argon2::{
    ARGON2ID_IDENT, Algorithm, Argon2, Block, Params, PasswordHash as Phc, Version,
    password_hash::phc::{Output, Salt},
};
use narthex_client::{Code, Secret};
use serde_with::DeserializeFromStr;
use tokio::sync::Semaphore;

use super::{opaque::Digest, password_hash::PasswordHash};
use crate::{Error, Platform, Result};

/// OWASP's recommendation: 19 MiB, two passes, one lane.
const MEMORY_KIB: u32 = 19 * 1024;
const PASSES: u32 = 2;
/// The most that a hash made elsewhere may cost.
const MAX_MEMORY_KIB: u32 = 128 * 1024;
const MAX_PASSES: u32 = 10;
const MAX_LANES: u32 = 16;

const MAX_WORKERS: usize = 8;
/// A few seconds' work. Past it, a caller is better off being told to come back.
const QUEUE_PER_WORKER: usize = 64;

/// Allocators keep what is freed below a threshold, which in glibc can reach 32 MiB. Reserving more
/// than that makes dropping a buffer give it back; pages that are never touched cost nothing.
const RESERVED_BLOCKS: usize = 33 * 1024;

/// What a hash works in. It is from the system's allocator, since a program's own may keep any size.
pub struct Memory(allocator_api2::vec::Vec<Block, System>);

impl Default for Memory {
    fn default() -> Self {
        Self(allocator_api2::vec::Vec::with_capacity_in(
            RESERVED_BLOCKS,
            System,
        ))
    }
}

/// An Argon2id hash, within our cost limits. As text it is a PHC string.
#[derive(Clone, PartialEq, DeserializeFromStr)]
pub struct Argon2Hash(Phc);

impl Argon2Hash {
    /// Hashes on this thread. Servers use `Hasher::hash`.
    pub fn compute(secret: &Secret, platform: &Platform, memory: &mut Memory) -> Result<Self> {
        Self::decoy(platform)?.filled_by(secret, memory)
    }

    /// A hash that costs what a real one does and that nothing matches.
    pub fn decoy(platform: &Platform) -> Result<Self> {
        Self::unfilled(&platform.random::<16>(), &platform.random())
    }

    /// Reads Argon2id, Argon2i or Argon2d.
    pub(super) fn of_any_variant(text: &str) -> Result<Self, &'static str> {
        const DAMAGED: &str = "the Argon2 hash is cut short or damaged";
        let hash = Phc::new(text).map_err(|_| DAMAGED)?;
        let params = Params::try_from(&hash).map_err(|_| DAMAGED)?;
        if variant_of(&hash).is_none() || hash.salt.is_none() || hash.hash.is_none() {
            return Err(DAMAGED);
        }
        if params.m_cost() > MAX_MEMORY_KIB
            || params.t_cost() > MAX_PASSES
            || params.p_cost() > MAX_LANES
        {
            return Err("the hash costs too much: the limits are m=131072, t=10 and p=16");
        }
        Ok(Self(hash))
    }

    pub(super) fn is_current(&self) -> bool {
        let costs = Params::try_from(&self.0)
            .map(|params| (params.m_cost(), params.t_cost(), params.p_cost()));
        self.is_argon2id() && costs.is_ok_and(|costs| costs == (MEMORY_KIB, PASSES, 1))
    }

    pub(super) fn matches(&self, secret: &Secret, memory: &mut Memory) -> Result<bool> {
        // `Output` compares in constant time.
        Ok(Some(self.output_for(secret, memory)?) == self.0.hash)
    }

    /// What it costs to verify, in hashes of our own, rounded up.
    pub fn cost(&self) -> u32 {
        let params = Params::try_from(&self.0).ok();
        let work = params.map_or(0, |params| params.m_cost() * params.t_cost());
        work.div_ceil(MEMORY_KIB * PASSES)
    }

    fn is_argon2id(&self) -> bool {
        variant_of(&self.0) == Some((Algorithm::Argon2id, Version::V0x13))
    }

    fn unfilled(salt: &[u8], output: &[u8; 32]) -> Result<Self> {
        let params = Params::new(MEMORY_KIB, PASSES, 1, None).map_err(broken)?;
        Ok(Self(Phc {
            algorithm: ARGON2ID_IDENT,
            version: Some(Version::V0x13.into()),
            params: params.try_into().map_err(broken)?,
            salt: Some(Salt::new(salt).map_err(broken)?),
            hash: Some(Output::new(output).map_err(broken)?),
        }))
    }

    fn filled_by(mut self, secret: &Secret, memory: &mut Memory) -> Result<Self> {
        self.0.hash = Some(self.output_for(secret, memory)?);
        Ok(self)
    }

    fn output_for(&self, secret: &Secret, memory: &mut Memory) -> Result<Output> {
        let params = Params::try_from(&self.0).map_err(broken)?;
        let mut output = vec![0; params.output_len().unwrap_or_default()];
        memory.0.resize(params.block_count(), Block::new());
        let secret = secret.expose().as_bytes();
        let salt = self.0.salt.as_deref().unwrap_or_default();
        let (algorithm, version) =
            variant_of(&self.0).ok_or_else(|| broken("an unknown variant"))?;
        Argon2::new(algorithm, version, params)
            .hash_password_into_with_memory(secret, salt, &mut output, &mut memory.0[..])
            .map_err(broken)?;
        Output::new(&output).map_err(broken)
    }
}

/// Version 1.0 wrote no version.
fn variant_of(hash: &Phc) -> Option<(Algorithm, Version)> {
    let version = hash.version.map_or(Ok(Version::V0x10), Version::try_from);
    hash.algorithm.as_str().parse().ok().zip(version.ok())
}

fn broken(error: impl fmt::Display) -> Error {
    Error::internal(format!("Argon2 failed: {error}"))
}

/// The error does not quote the text, which may be a key that was given in place of its hash.
impl FromStr for Argon2Hash {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, &'static str> {
        const FORMAT: &str = "expected an Argon2id hash, `$argon2id$v=19$…`, from `narthex hash`";
        if !text.starts_with("$argon2id$v=19$") {
            return Err(FORMAT);
        }
        Self::of_any_variant(text)
    }
}

impl fmt::Display for Argon2Hash {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Runs `work` on a thread that gives way to the others. A request then waits for no hash but its own.
fn in_the_background<T: Send>(work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().spawn_scoped(scope, || {
            // Elsewhere it would be the whole process that gave way.
            #[cfg(target_os = "linux")]
            let _ = rustix::process::nice(5);
            work()
        });
        thread
            .map_err(Error::internal)?
            .join()
            .map_err(|_| Error::internal("a hash panicked"))?
    })
}

/// Runs hashes off the request threads, one for each core at a time.
pub struct Hasher {
    running: Arc<Semaphore>,
    admitted: Semaphore,
    places: usize,
    /// Buffers that are kept between hashes, to spare the page faults.
    spare: Arc<SpareMemory>,
}

#[derive(Default)]
struct SpareMemory(Mutex<Vec<Memory>>);

impl SpareMemory {
    fn buffers(&self) -> MutexGuard<'_, Vec<Memory>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Default for Hasher {
    fn default() -> Self {
        let cores = std::thread::available_parallelism().map_or(1, NonZero::get);
        let workers = cores.min(MAX_WORKERS);
        Self::new(workers, workers * QUEUE_PER_WORKER)
    }
}

impl Hasher {
    fn new(workers: usize, queue: usize) -> Self {
        Self {
            running: Arc::new(Semaphore::new(workers)),
            admitted: Semaphore::new(workers + queue),
            places: workers + queue,
            spare: Arc::default(),
        }
    }

    pub async fn hash(&self, secret: &Secret, platform: &Platform) -> Result<Argon2Hash> {
        let (secret, platform) = (secret.clone(), platform.clone());
        self.run(move |memory| Argon2Hash::compute(&secret, &platform, memory))
            .await
    }

    pub async fn verify(&self, secret: &Secret, hash: &Argon2Hash) -> Result<bool> {
        let (secret, hash) = (secret.clone(), hash.clone());
        self.run(move |memory| hash.matches(&secret, memory)).await
    }

    pub async fn verify_password(&self, password: &Secret, hash: &PasswordHash) -> Result<bool> {
        let (password, hash) = (password.clone(), hash.clone());
        self.run(move |memory| hash.matches(&password, memory))
            .await
    }

    /// The hash that is to replace an imported one. Its salt comes from that, which has a random one
    /// of its own, so two first sign-ins that race agree on it.
    pub async fn successor(
        &self,
        password: &Secret,
        imported: &PasswordHash,
    ) -> Result<Argon2Hash> {
        let (password, seed) = (password.clone(), Digest::of(imported.to_string()));
        self.run(move |memory| {
            Argon2Hash::unfilled(&seed.as_bytes()[..16], &[0; 32])?.filled_by(&password, memory)
        })
        .await
    }

    pub fn waiting(&self) -> usize {
        self.places - self.admitted.available_permits()
    }

    /// Gives back the memory that no hash is using.
    pub fn release_memory(&self) {
        self.spare.buffers().clear();
    }

    async fn run<T: Send + 'static>(
        &self,
        work: impl FnOnce(&mut Memory) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let _slot = self.admitted.try_acquire().map_err(|_| {
            let detail = "too many sign-ins are under way; try again in a moment";
            Error::new(Code::Overloaded, detail).retry_in(Duration::from_secs(1))
        })?;
        let turn = Arc::clone(&self.running).acquire_owned().await;
        let turn = turn.map_err(Error::internal)?;
        let spare = Arc::clone(&self.spare);
        // The turn moves into the job, so it is held to the end even if the client hangs up.
        let job = tokio::task::spawn_blocking(move || {
            let memory = spare.buffers().pop();
            let mut memory = memory.unwrap_or_default();
            let outcome = in_the_background(|| work(&mut memory));
            spare.buffers().push(memory);
            drop(turn);
            outcome
        });
        job.await.map_err(Error::internal)?
    }
}

#[cfg(test)]
mod tests {
    use argon2::PasswordVerifier;

    use super::*;

    #[tokio::test]
    async fn a_hash_is_standard_argon2id_at_the_recommended_cost() {
        let (hasher, secret) = (Hasher::default(), Secret::from("correct horse"));
        let hash = hasher.hash(&secret, &Platform::default()).await.unwrap();
        let text = hash.to_string();
        assert!(text.starts_with("$argon2id$v=19$m=19456,t=2,p=1$"));
        let verified = Argon2::default().verify_password(b"correct horse", text.as_str());
        assert!(verified.is_ok());
        assert!(hasher.verify(&secret, &hash).await.unwrap());
        assert!(!hasher.verify(&"wrong".into(), &hash).await.unwrap());
    }

    #[test]
    fn the_decoy_costs_what_a_real_hash_does() {
        let decoy = Argon2Hash::decoy(&Platform::default()).unwrap().to_string();
        assert!(decoy.starts_with("$argon2id$v=19$m=19456,t=2,p=1$"));
    }

    #[tokio::test]
    async fn work_beyond_the_queue_is_turned_away() {
        let hasher = Hasher::new(1, 1);
        let (release, released) = std::sync::mpsc::channel();
        let running = hasher.run(move |_| released.recv().map_err(Error::internal));
        let turned_away = async {
            let error = hasher.run(|_| Ok(())).await.unwrap_err();
            release.send(()).unwrap();
            error.code()
        };
        let (running, queued, code) =
            tokio::join!(biased; running, hasher.run(|_| Ok(())), turned_away);
        assert!(running.is_ok() && queued.is_ok());
        assert_eq!(code, Code::Overloaded);
    }
}
