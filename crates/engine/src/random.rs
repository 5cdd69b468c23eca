//! All randomness, from one seed.
//!
//! Stored runs must replay in every later release. So the generator is a named one, ChaCha8, and
//! the ways of turning its bits into numbers are spelt out here, where no upgrade can change them.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

/// What a stream is for. Streams are independent: choosing an order by hand changes no draw.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Purpose {
    /// The arrival order.
    Order = 0,
    /// An algorithm's own choices.
    Choices = 1,
    /// A generated instance.
    Instance = 2,
    /// The moves of a search for a hard instance.
    Search = 3,
}

/// A stream of random numbers.
#[derive(Clone, Debug)]
pub struct Random {
    generator: ChaCha8Rng,
}

impl Random {
    /// The stream of one trial. A single run is trial 0.
    pub fn new(seed: u64, purpose: Purpose, trial: u64) -> Self {
        let mut key = [0; 32];
        key[..8].copy_from_slice(&seed.to_le_bytes());
        key[8] = purpose as u8;
        let mut generator = ChaCha8Rng::from_seed(key);
        generator.set_stream(trial);
        Self { generator }
    }

    /// A stream with a fixed seed, for an algorithm whose random choices will not be used.
    pub(crate) fn unseeded() -> Self {
        Self::new(0, Purpose::Choices, 0)
    }

    /// A part of this stream that lies so far ahead that the two never meet.
    pub(crate) fn aside(&self) -> Self {
        let mut generator = self.generator.clone();
        generator.set_word_pos(1 << 64);
        Self { generator }
    }

    /// Uniform in [0, 1).
    pub fn fraction(&mut self) -> f64 {
        // An `f64` holds 53 bits exactly.
        (self.generator.next_u64() >> 11) as f64 / (1_u64 << 53) as f64
    }

    /// Uniform in `0..bound`, but for a bias below bound / 2^64.
    pub fn below(&mut self, bound: usize) -> usize {
        ((u128::from(self.generator.next_u64()) * bound as u128) >> 64) as usize
    }

    /// A uniform permutation, by Fisher and Yates.
    pub fn shuffle<T>(&mut self, things: &mut [T]) {
        for last in (1..things.len()).rev() {
            things.swap(last, self.below(last + 1));
        }
    }

    /// `count` different numbers of `0..bound` in increasing order, by Floyd's method.
    pub fn subset(&mut self, count: usize, bound: usize) -> Vec<usize> {
        let mut chosen = std::collections::BTreeSet::new();
        for last in bound.saturating_sub(count)..bound {
            if !chosen.insert(self.below(last + 1)) {
                chosen.insert(last);
            }
        }
        chosen.into_iter().collect()
    }
}
