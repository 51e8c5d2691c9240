//! Bounds the memory that sockets' messages take together.

use std::{
    io,
    pin::Pin,
    task::{Context, Poll, ready},
};

use narthex_client::MAX_MESSAGE_BYTES;
use tokio::{
    io::{AsyncRead, AsyncWrite, ReadBuf},
    sync::{Semaphore, SemaphorePermit},
};

/// What any socket may send as one message. Honest messages are smaller.
const ALLOWANCE: usize = 16 * 1024;
/// The sockets that may go beyond that, up to the limit of a message. A buffer that has grown stays
/// so, and such a socket keeps its place until it closes.
static LARGE: Semaphore = Semaphore::const_new(16);

pub(super) struct Metered<S> {
    stream: S,
    in_message: usize,
    large: Option<SemaphorePermit<'static>>,
}

impl<S> Metered<S> {
    pub(super) fn new(stream: S) -> Self {
        Self {
            stream,
            in_message: 0,
            large: None,
        }
    }

    pub(super) fn discount_control_frame(&mut self, payload: usize) {
        const HEADER_AND_MASK: usize = 6;
        self.in_message = self.in_message.saturating_sub(HEADER_AND_MASK + payload);
    }

    pub(super) fn end_message(&mut self) {
        self.in_message = 0;
    }
}

impl<S: AsyncRead + Unpin> AsyncRead for Metered<S> {
    fn poll_read(
        mut self: Pin<&mut Self>,
        context: &mut Context<'_>,
        buffer: &mut ReadBuf<'_>,
    ) -> Poll<io::Result<()>> {
        // Empty fragments never add up to a message that is too large.
        if self.in_message > MAX_MESSAGE_BYTES + ALLOWANCE {
            return Poll::Ready(Err(io::Error::other("a message does not end")));
        }
        if self.in_message > ALLOWANCE && self.large.is_none() {
            self.large = Some(
                LARGE
                    .try_acquire()
                    .map_err(|_| io::Error::other("too many large messages"))?,
            );
        }
        let before = buffer.filled().len();
        ready!(Pin::new(&mut self.stream).poll_read(context, buffer))?;
        self.in_message += buffer.filled().len() - before;
        Poll::Ready(Ok(()))
    }
}

impl<S: AsyncWrite + Unpin> AsyncWrite for Metered<S> {
    fn poll_write(
        mut self: Pin<&mut Self>,
        context: &mut Context<'_>,
        bytes: &[u8],
    ) -> Poll<io::Result<usize>> {
        Pin::new(&mut self.stream).poll_write(context, bytes)
    }

    fn poll_flush(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.stream).poll_flush(context)
    }

    fn poll_shutdown(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.stream).poll_shutdown(context)
    }
}
