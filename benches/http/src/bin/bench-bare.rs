//! The floors: axum handlers that do only the one thing that each of Narthex's cannot do without.

use std::sync::{
    Arc,
    atomic::{AtomicI64, Ordering},
};

use anyhow::{Context, Result};
use argon2::{Argon2, Block};
use aws_lc_rs::{
    rand::SystemRandom,
    signature::{ECDSA_P256_SHA256_FIXED_SIGNING, EcdsaKeyPair},
};
use axum::{
    Router,
    body::Bytes,
    http::{HeaderName, HeaderValue, StatusCode},
    routing::{MethodRouter, any, post},
    serve::ListenerExt,
};
use base64::prelude::*;
use sqlx::sqlite::{SqliteConnectOptions, SqliteJournalMode, SqlitePoolOptions, SqliteSynchronous};
use tokio::sync::Mutex;

/// The same as Narthex's.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

static HEADERS: [(HeaderName, HeaderValue); 6] = [
    header("remote-user", "user1234"),
    header("remote-id", "01900000-0000-7000-8000-000000000000"),
    header("remote-email", "user1234@example.com"),
    header("remote-roles", "role5"),
    header("remote-groups", ""),
    header("remote-name", "Given Family"),
];

const fn header(name: &'static str, value: &'static str) -> (HeaderName, HeaderValue) {
    (
        HeaderName::from_static(name),
        HeaderValue::from_static(value),
    )
}

#[tokio::main]
async fn main() -> Result<()> {
    let router = Router::new()
        .route("/gate", any(async || HEADERS.clone()))
        .route("/oauth/token", signing()?)
        .route("/api/v1/auth/login", hashing())
        .route("/api/v1/auth/refresh", committing().await?);
    let listener =
        tokio::net::TcpListener::bind(std::env::args().nth(1).context("give an address")?).await?;
    Ok(axum::serve(
        listener.tap_io(|stream| drop(stream.set_nodelay(true))),
        router,
    )
    .await?)
}

/// Signs as much as a JWT of Narthex's has.
fn signing() -> Result<MethodRouter> {
    let (key, signed) = (
        Arc::new(EcdsaKeyPair::generate(&ECDSA_P256_SHA256_FIXED_SIGNING)?),
        Arc::<str>::from("a".repeat(600)),
    );
    Ok(post(async move |_: Bytes| {
        let signature = key
            .sign(&SystemRandom::new(), signed.as_bytes())
            .map_err(failed)?;
        Ok::<_, StatusCode>(format!(
            r#"{{"access_token":"{signed}.{}"}}"#,
            BASE64_URL_SAFE_NO_PAD.encode(signature)
        ))
    }))
}

/// At the crate's default cost, which is Narthex's, and in memory that is kept.
fn hashing() -> MethodRouter {
    let memory = Arc::new(Mutex::new(Vec::new()));
    post(async move |password: Bytes| {
        let mut memory = memory.lock_owned().await;
        let hash = tokio::task::spawn_blocking(move || {
            let (argon2, mut hash) = (Argon2::default(), [0; 32]);
            memory.resize(argon2.params().block_count(), Block::new());
            argon2
                .hash_password_into_with_memory(&password, &[0; 16], &mut hash, &mut *memory)
                .map(|()| hash)
        });
        hash.await.map_err(failed)?.map_err(failed)
    })
}

/// Changes one row, as durably as Narthex does, and answers with what it was sent.
async fn committing() -> Result<MethodRouter> {
    let options = SqliteConnectOptions::new()
        .filename("bare.db")
        .create_if_missing(true);
    let options = options
        .journal_mode(SqliteJournalMode::Wal)
        .synchronous(SqliteSynchronous::Full);
    let pool = SqlitePoolOptions::new()
        .max_connections(1)
        .test_before_acquire(false)
        .connect_with(options)
        .await?;
    sqlx::raw_sql("CREATE TABLE sessions (number, token); INSERT INTO sessions VALUES (0, '')")
        .execute(&pool)
        .await?;
    let next = Arc::new(AtomicI64::new(1));
    Ok(post(async move |token: String| {
        let update = sqlx::query("UPDATE sessions SET number = $1, token = $2")
            .bind(next.fetch_add(1, Ordering::Relaxed));
        update
            .bind(&token)
            .execute(&pool)
            .await
            .map(|_| token)
            .map_err(failed)
    }))
}

fn failed<E>(_: E) -> StatusCode {
    StatusCode::INTERNAL_SERVER_ERROR
}
