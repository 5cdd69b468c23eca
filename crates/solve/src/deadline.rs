//! A time limit, by a clock that also works in a browser.

use std::time::Duration;

use web_time::Instant;

/// The end of a time limit that has begun to run.
#[derive(Clone, Copy, Debug)]
pub struct Deadline {
    began: Instant,
    limit: Duration,
}

impl Deadline {
    /// The deadline that is `limit` from now.
    pub fn after(limit: Duration) -> Self {
        Self { began: Instant::now(), limit }
    }

    /// The time until the deadline, or zero once it has passed.
    pub fn left(self) -> Duration {
        self.limit.saturating_sub(self.began.elapsed())
    }

    /// Whether no time is left.
    pub fn has_passed(self) -> bool {
        self.left().is_zero()
    }
}
