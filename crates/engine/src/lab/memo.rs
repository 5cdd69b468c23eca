//! Trials on a small instance, by table look-ups.
//!
//! The paper's algorithms propose by the set seen alone, and a small instance has few sets and
//! few stocks. Each is solved or settled once; after that a trial allocates and solves nothing.

use super::tally::Tally;
use crate::catalog::{Algorithm, Dependence};
use crate::online::ledger::Ledger;
use crate::online::{Arrival, Setting, Stock};
use crate::random::Random;
use crate::{BidderId, Error, Instance, Sample};

const MOST_BIDDERS: usize = 14;
const MOST_ITEMS: usize = 64;
/// The ledger is emptied when it has this many stocks, which bounds the memory.
const MOST_STOCKS: usize = 20_000;
const UNKNOWN: u32 = u32::MAX;

#[derive(Clone)]
pub(super) struct Memo {
    algorithm: Algorithm,
    setting: Setting,
    sample: usize,
    ledger: Ledger,
    /// By set · n + bidder: where the lottery begins in `proposals`. It ends at a probability of 0.
    lotteries: Vec<u32>,
    proposals: Vec<(u32, f64)>,
    /// By settlement · n + step: how often it has happened since the last flush.
    counts: Vec<u64>,
}

impl Memo {
    pub fn new(setting: &Setting, algorithm: Algorithm, sample: Sample) -> Option<Self> {
        if !matches!(algorithm.depends_on, Dependence::Set)
            || algorithm.has_coin()
            || setting.bidders > MOST_BIDDERS
            || setting.items > MOST_ITEMS
        {
            return None;
        }
        let sample = algorithm.start_unseeded(setting, sample).ok()?.sample();
        Some(Self {
            algorithm,
            setting: *setting,
            sample,
            ledger: Ledger::default(),
            lotteries: Vec::new(),
            proposals: Vec::new(),
            counts: Vec::new(),
        })
    }

    /// The online value of one order. The stream of draws is started only if a lottery needs it.
    pub fn run(
        &mut self,
        instance: &Instance,
        order: &[BidderId],
        draws: impl Fn() -> Random,
    ) -> Result<f64, Error> {
        let n = order.len();
        if self.lotteries.is_empty() {
            self.lotteries = vec![UNKNOWN; n << n];
            self.ledger.number(Stock::new(&self.setting));
        }
        let mut set: usize = order[..self.sample].iter().map(|bidder| 1 << bidder.0).sum();
        let mut stock = 0;
        let mut value = 0.0;
        let mut stream = None;
        let mut numbers_used = 0;
        for (step, &bidder) in order.iter().enumerate().skip(self.sample) {
            set |= 1 << bidder.0;
            if self.lotteries[set * n + bidder.index()] == UNKNOWN {
                self.solve(instance, set)?;
            }
            let proposals = &self.proposals[self.lotteries[set * n + bidder.index()] as usize..];
            let proposal = match proposals[0] {
                (_, 0.0) => continue,
                (certain, 1.0) => certain,
                _ => {
                    // A full run uses one number at every step, so those of earlier steps are skipped.
                    let random = stream.get_or_insert_with(&draws);
                    for _ in numbers_used..step {
                        random.fraction();
                    }
                    let draw = random.fraction();
                    numbers_used = step + 1;
                    let chances = proposals
                        .iter()
                        .map(|&(_, chance)| chance)
                        .take_while(|&chance| chance > 0.0);
                    let Some(drawn) = crate::online::choose(chances, draw) else { continue };
                    let (number, _) = proposals[drawn];
                    number
                }
            };
            let place = self.ledger.settle(
                bidder.index(),
                || Arrival::of(instance, bidder),
                proposal,
                stock,
            );
            let settlement = &self.ledger.settlements[place];
            stock = settlement.after;
            value += settlement.gain;
            if self.counts.len() <= place * n + step {
                self.counts.resize((place + 1) * n, 0);
            }
            self.counts[place * n + step] += 1;
        }
        Ok(value)
    }

    /// Fills in the lottery that each member of `set` would have as its last arrival.
    fn solve(&mut self, instance: &Instance, set: usize) -> Result<(), Error> {
        let n = self.setting.bidders;
        let members = || {
            (0..n)
                .filter(|bit| set >> bit & 1 == 1)
                .map(|bit| Arrival::of(instance, BidderId::at(bit)))
        };
        let mut algorithm = self.algorithm.start_unseeded(&self.setting, Sample::Exactly(0))?;
        for member in members() {
            algorithm.observe(member)?;
        }
        for member in members() {
            let lottery = algorithm.propose(member, self.ledger.get(0))?;
            self.lotteries[set * n + member.id.index()] = self.proposals.len() as u32;
            self.proposals.extend(self.ledger.lottery(member.id, lottery));
            self.proposals.push((0, 0.0));
        }
        Ok(())
    }

    /// Moves the counts of steps into the tally.
    pub fn flush(&mut self, instance: &Instance, contender: usize, tally: &mut Tally) {
        let n = self.setting.bidders;
        for (place, count) in self.counts.iter_mut().enumerate().filter(|(_, count)| **count > 0) {
            let settled = &self.ledger.settlements[place / n];
            let newcomer = Arrival::of(instance, BidderId::at(settled.bit));
            tally.record_step(
                contender,
                place % n,
                newcomer,
                &settled.drawn,
                settled.granted.as_ref(),
                std::mem::take(count),
            );
        }
        if self.ledger.count() > MOST_STOCKS {
            self.ledger = Ledger::default();
            self.lotteries.clear();
            self.proposals.clear();
            self.counts.clear();
        }
    }
}
