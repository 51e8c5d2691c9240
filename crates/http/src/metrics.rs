//! Metrics, in Prometheus's format. Counting takes no lock, since the gate does it for each request.

use std::{
    fmt,
    sync::atomic::{AtomicU64, Ordering::Relaxed},
    time::Duration,
};

use axum::{
    http::{StatusCode, header::CONTENT_TYPE},
    response::{IntoResponse, Response},
};
use narthex_core::{Error, Load, Narthex, Result};
use prometheus_client::{
    collector::Collector,
    encoding::{DescriptorEncoder, NoLabelSet, text::encode},
    metrics::MetricType,
    registry::{Registry, Unit},
};

#[derive(Clone, Copy)]
pub enum Area {
    Gate,
    SignIn,
    Api,
    OAuth,
    Pages,
    Status,
}

const AREAS: [&str; 6] = ["gate", "sign_in", "api", "oauth", "pages", "status"];
const OUTCOMES: [&str; 6] = [
    "ok",
    "unauthenticated",
    "forbidden",
    "throttled",
    "invalid",
    "failed",
];
/// In microseconds.
const BUCKETS: [u64; 8] = [
    50,
    250,
    1_000,
    10_000,
    100_000,
    1_000_000,
    5_000_000,
    u64::MAX,
];

struct Counts {
    outcomes: [AtomicU64; OUTCOMES.len()],
    buckets: [AtomicU64; BUCKETS.len()],
    nanos: AtomicU64,
}

/// The process's, so that counting needs no state.
static COUNTS: [Counts; AREAS.len()] = [const {
    Counts {
        outcomes: [const { AtomicU64::new(0) }; OUTCOMES.len()],
        buckets: [const { AtomicU64::new(0) }; BUCKETS.len()],
        nanos: AtomicU64::new(0),
    }
}; AREAS.len()];

impl Area {
    pub fn of(path: &str) -> Self {
        match path {
            "/api/v1/auth/login" => Self::SignIn,
            "/healthz" | "/readyz" | "/metrics" => Self::Status,
            _ if path.starts_with("/api/") => Self::Api,
            _ if path.starts_with("/oauth/") || path.starts_with("/.well-known/") => Self::OAuth,
            _ if path.starts_with("/sign-in") => Self::SignIn,
            _ => Self::Pages,
        }
    }
}

pub fn count(area: Area, status: StatusCode, took: Duration) {
    let (counts, nanos) = (&COUNTS[area as usize], took.as_nanos() as u64);
    let outcome = match status.as_u16() {
        ..400 => 0,
        401 => 1,
        403 => 2,
        429 => 3,
        400..500 => 4,
        500.. => 5,
    };
    counts.outcomes[outcome].fetch_add(1, Relaxed);
    counts.buckets[BUCKETS.partition_point(|bound| *bound < nanos / 1000)].fetch_add(1, Relaxed);
    counts.nanos.fetch_add(nanos, Relaxed);
}

pub fn page(narthex: &Narthex) -> Result<Response> {
    let (mut registry, mut text) = (Registry::with_prefix("narthex"), String::new());
    registry.register_collector(Box::new(NodeMetrics(narthex.load())));
    encode(&mut text, &registry).map_err(Error::internal)?;
    Ok((
        [(
            CONTENT_TYPE,
            "application/openmetrics-text; version=1.0.0; charset=utf-8",
        )],
        text,
    )
        .into_response())
}

#[derive(Debug)]
struct NodeMetrics(Load);

impl Collector for NodeMetrics {
    fn encode(&self, mut encoder: DescriptorEncoder<'_>) -> fmt::Result {
        let mut requests = encoder.encode_descriptor(
            "requests",
            "Requests that were answered",
            None,
            MetricType::Counter,
        )?;
        for (area, counts) in AREAS.into_iter().zip(&COUNTS) {
            for (outcome, count) in OUTCOMES.into_iter().zip(&counts.outcomes) {
                requests
                    .encode_family(&[("area", area), ("outcome", outcome)])?
                    .encode_counter::<NoLabelSet, _, u64>(&count.load(Relaxed), None)?;
            }
        }
        let mut durations = encoder.encode_descriptor(
            "request_duration",
            "The time to an answer",
            Some(&Unit::Seconds),
            MetricType::Histogram,
        )?;
        for (area, counts) in AREAS.into_iter().zip(&COUNTS) {
            let bound = |micros| {
                if micros == u64::MAX {
                    f64::MAX
                } else {
                    micros as f64 / 1e6
                }
            };
            let buckets: Vec<_> = BUCKETS
                .into_iter()
                .zip(&counts.buckets)
                .map(|(micros, count)| (bound(micros), count.load(Relaxed)))
                .collect();
            let (sum, count) = (
                counts.nanos.load(Relaxed) as f64 / 1e9,
                buckets.iter().map(|(_, count)| count).sum(),
            );
            durations
                .encode_family(&[("area", area)])?
                .encode_histogram::<NoLabelSet>(sum, count, &buckets, None)?;
        }
        let gauges = [
            (
                "ready",
                "Whether the change log was read within the last five seconds, with the current master key",
                usize::from(self.0.is_ready),
            ),
            (
                "cached_credentials",
                "Credentials that are answered for without the database",
                self.0.cached_credentials,
            ),
            (
                "waiting_hashes",
                "Password hashes that are running or waiting to",
                self.0.waiting_hashes,
            ),
        ];
        gauges.into_iter().try_for_each(|(name, help, value)| {
            encoder
                .encode_descriptor(name, help, None, MetricType::Gauge)?
                .encode_gauge(&(value as i64))
        })
    }
}
