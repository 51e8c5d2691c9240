//! Bounds the memory that requests take together while they arrive, and the time that a reply may wait
//! for its reader.

use std::{
    io::{self, IoSlice},
    pin::Pin,
    sync::{
        Arc,
        atomic::{AtomicBool, AtomicU64, AtomicUsize, Ordering::Relaxed},
    },
    task::{Context, Poll, ready},
    time::Duration,
};

use tokio::{
    io::{AsyncRead, AsyncWrite, ReadBuf},
    time::{Sleep, sleep},
};

/// What any request may have. Most have less.
const ALLOWANCE: usize = 8 * 1024;
/// What the larger ones may have together. Strangers and proxies have a budget each for headers, and one for
/// bodies, so that uploads cannot keep questions from the gate.
const BUDGET: usize = 8 << 20;
static SPENT: [[AtomicUsize; 2]; 2] = [const { [const { AtomicUsize::new(0) }; 2] }; 2];
/// A request beyond this is its connection's last.
const KEPT_BUFFER: usize = 16 * 1024;

const WRITE_TIMEOUT: Duration = Duration::from_secs(30);

/// How many connections have been opened. It is a clock that a request only has to read.
static OPENED: AtomicU64 = AtomicU64::new(0);

/// One connection's account.
pub struct Meter {
    pub(super) is_proxy: bool,
    /// Since the last reply.
    received: AtomicUsize,
    busy: AtomicBool,
    /// By [`OPENED`], when it was opened or last got a reply.
    used_at: AtomicU64,
    in_body: AtomicBool,
    uncounted: AtomicBool,
}

impl Meter {
    pub(super) fn new(is_proxy: bool) -> Self {
        Self {
            is_proxy,
            received: AtomicUsize::new(0),
            busy: AtomicBool::new(false),
            used_at: AtomicU64::new(OPENED.fetch_add(1, Relaxed)),
            in_body: AtomicBool::new(false),
            uncounted: AtomicBool::new(false),
        }
    }

    /// Stops counting, for a connection that has limits of its own from here on.
    pub fn stop_counting(&self) {
        self.uncounted.store(true, Relaxed);
        self.release();
    }

    pub(super) fn begin(&self) {
        self.busy.store(true, Relaxed);
    }

    /// Moves what has come so far to the budget for bodies.
    pub(super) fn await_body(&self) -> io::Result<()> {
        let received = self.release();
        self.in_body.store(true, Relaxed);
        self.charge(received)
    }

    /// For ordering connections by how long they have been idle. A busy one has none.
    pub(super) fn idle_since(&self) -> Option<u64> {
        (!self.busy.load(Relaxed)).then(|| self.used_at.load(Relaxed))
    }

    /// Ends a request, and says whether it was a large one.
    pub(super) fn end_request(&self) -> bool {
        self.used_at.store(OPENED.load(Relaxed), Relaxed);
        self.busy.store(false, Relaxed);
        let received = self.release();
        self.in_body.store(false, Relaxed);
        received > KEPT_BUFFER || self.uncounted.load(Relaxed)
    }

    fn charge(&self, bytes: usize) -> io::Result<()> {
        if self.uncounted.load(Relaxed) {
            return Ok(());
        }
        let before = self.received.fetch_add(bytes, Relaxed);
        match (before + bytes).saturating_sub(before.max(ALLOWANCE)) {
            0 => Ok(()),
            extra if self.spent().fetch_add(extra, Relaxed) + extra <= BUDGET => Ok(()),
            _ => Err(io::Error::other("too many large requests are under way")),
        }
    }

    fn release(&self) -> usize {
        let received = self.received.swap(0, Relaxed);
        if received > ALLOWANCE {
            self.spent().fetch_sub(received - ALLOWANCE, Relaxed);
        }
        received
    }

    fn spent(&self) -> &'static AtomicUsize {
        &SPENT[usize::from(self.is_proxy)][usize::from(self.in_body.load(Relaxed))]
    }
}

pub(super) struct Metered<S> {
    stream: S,
    meter: Arc<Meter>,
    stalled: Option<Pin<Box<Sleep>>>,
}

impl<S> Metered<S> {
    pub(super) fn new(stream: S, meter: Arc<Meter>) -> Self {
        Self {
            stream,
            meter,
            stalled: None,
        }
    }

    fn in_time<T>(
        &mut self,
        cx: &mut Context<'_>,
        written: Poll<io::Result<T>>,
    ) -> Poll<io::Result<T>> {
        if written.is_ready() {
            self.stalled = None;
            return written;
        }
        ready!(
            self.stalled
                .get_or_insert_with(|| Box::pin(sleep(WRITE_TIMEOUT)))
                .as_mut()
                .poll(cx)
        );
        Poll::Ready(Err(io::ErrorKind::TimedOut.into()))
    }
}

impl<S> Drop for Metered<S> {
    fn drop(&mut self) {
        self.meter.release();
    }
}

impl<S: AsyncRead + Unpin> AsyncRead for Metered<S> {
    fn poll_read(
        mut self: Pin<&mut Self>,
        cx: &mut Context<'_>,
        buffer: &mut ReadBuf<'_>,
    ) -> Poll<io::Result<()>> {
        let before = buffer.filled().len();
        ready!(Pin::new(&mut self.stream).poll_read(cx, buffer))?;
        Poll::Ready(self.meter.charge(buffer.filled().len() - before))
    }
}

impl<S: AsyncWrite + Unpin> AsyncWrite for Metered<S> {
    fn poll_write(
        mut self: Pin<&mut Self>,
        cx: &mut Context<'_>,
        bytes: &[u8],
    ) -> Poll<io::Result<usize>> {
        let written = Pin::new(&mut self.stream).poll_write(cx, bytes);
        self.in_time(cx, written)
    }

    fn poll_write_vectored(
        mut self: Pin<&mut Self>,
        cx: &mut Context<'_>,
        slices: &[IoSlice<'_>],
    ) -> Poll<io::Result<usize>> {
        // A reply with no body is one slice, for which the kernel has a shorter way.
        if let [only] = slices {
            return self.poll_write(cx, only);
        }
        let written = Pin::new(&mut self.stream).poll_write_vectored(cx, slices);
        self.in_time(cx, written)
    }

    fn is_write_vectored(&self) -> bool {
        self.stream.is_write_vectored()
    }

    fn poll_flush(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.stream).poll_flush(cx)
    }

    fn poll_shutdown(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.stream).poll_shutdown(cx)
    }
}

#[cfg(test)]
mod tests {
    use tokio::io::{AsyncWriteExt, duplex};

    use super::*;

    #[tokio::test(start_paused = true)]
    async fn a_reply_that_nobody_reads_is_given_up() {
        let (ours, _theirs) = duplex(16);
        let written = Metered::new(ours, Arc::new(Meter::new(false)))
            .write_all(&[0; 32])
            .await;
        assert_eq!(written.unwrap_err().kind(), io::ErrorKind::TimedOut);
    }
}
