//! A user's own algorithm, written in another language. A [`Script`] is one run of it, and this
//! module makes that an [`OnlineAlgorithm`]. It takes nothing on trust: a script names bidders by
//! their arrival and bids by their place, so it can neither reach ahead nor make up a weight.
//!
//! Serves the page and the JavaScript library. In Rust, implement [`OnlineAlgorithm`] itself.

mod answer;
mod local;
mod oracle;
pub mod starters;

use std::panic::RefUnwindSafe;
use std::sync::Arc;

pub use self::answer::{Answer, Choice};
pub use self::oracle::{Optimum, Oracle};
pub use crate::online::remarks::{Asked, Failure, Remarks};
use crate::online::{Arrival, OnlineAlgorithm, Proposal, Setting, Stock};
use crate::random::Random;
use crate::words::quoted;
use crate::{Error, ErrorKind, ItemId, LocalOptimum};

/// One run of a user's code.
pub trait Script {
    /// Is called once, before the first answer. Only a run that `is_traced` needs a log.
    fn begin(
        &mut self,
        setting: &Setting,
        is_traced: bool,
        oracle: &mut Oracle,
    ) -> Result<(), Failure>;

    /// Decides about the newcomer. `taken` has an item for each copy that the last bidder got.
    fn answer(
        &mut self,
        newcomer: Arrival,
        taken: &[ItemId],
        oracle: &mut Oracle,
    ) -> Result<Answer, Failure>;

    /// The lines that it has logged since this was last called.
    fn take_log(&mut self) -> Vec<String> {
        Vec::new()
    }
}

/// Makes a [`Script`] for each run, which knows nothing of the runs before it.
#[derive(Clone)]
pub struct Program {
    script: Arc<dyn Fn() -> Box<dyn Script> + Send + Sync + RefUnwindSafe>,
    /// For messages.
    names: Arc<[String]>,
}

impl Program {
    /// For the bidders of `instance`, whose weights may change.
    pub fn new(
        instance: &crate::Instance,
        script: impl Fn() -> Box<dyn Script> + Send + Sync + RefUnwindSafe + 'static,
    ) -> Self {
        let names = instance.bidders().iter().map(|bidder| bidder.name.clone()).collect();
        Self { script: Arc::new(script), names }
    }

    /// A run whose lotteries will be drawn from `draws`. A failure is an error.
    pub(crate) fn start(&self, setting: &Setting, draws: &Random) -> Rule {
        Rule {
            script: (self.script)(),
            names: self.names.clone(),
            oracle: Oracle::new(setting, draws.aside()),
            offered: Vec::new(),
            has_read_stock: false,
            remarks: None,
        }
    }

    /// The same for a trace, which notes a failure at its step and then proposes nothing more.
    pub(crate) fn start_traced(&self, setting: &Setting, draws: &Random) -> Rule {
        Rule { remarks: Some(Remarks::default()), ..self.start(setting, draws) }
    }
}

/// A script as an algorithm. Its k is 0: the code keeps its own sample.
pub(crate) struct Rule {
    script: Box<dyn Script>,
    names: Arc<[String]>,
    oracle: Oracle,
    /// The items of the last lottery, each with the copies that it had left then.
    offered: Vec<(ItemId, u32)>,
    has_read_stock: bool,
    /// In a trace, those of the arrival in progress.
    remarks: Option<Remarks>,
}

impl Rule {
    /// Whether the code has looked at what is left.
    pub fn has_read_stock(&self) -> bool {
        self.has_read_stock
    }

    /// Whether it has asked for a random number.
    pub fn has_drawn(&self) -> bool {
        self.oracle.has_drawn()
    }

    fn ask(&mut self, newcomer: Arrival, stock: &Stock) -> Result<Vec<Proposal>, Failure> {
        if self.oracle.arrived() == 0 {
            let setting = *self.oracle.setting();
            let begun = self.script.begin(&setting, self.remarks.is_some(), &mut self.oracle);
            begun.map_err(|failure| failure.at("before the first arrival"))?;
        }
        self.oracle.admit(newcomer);
        let gone = self.offered.drain(..).filter(|&(item, left)| stock.left(item) < left);
        let taken = Vec::from_iter(gone.map(|(item, _)| item));
        let answer = self.script.answer(newcomer, &taken, &mut self.oracle);
        let lottery = answer.and_then(|answer| {
            self.has_read_stock |= answer.has_read_stock;
            answer.proposals(newcomer)
        });
        let lottery = lottery.map_err(|failure| {
            let name = self.names.get(newcomer.id.index()).map_or("", String::as_str);
            failure.at(format!("at arrival {}, {}", self.oracle.arrived(), quoted(name)))
        })?;
        let items = lottery.iter().flat_map(|proposal| proposal.bid.items.iter());
        self.offered.extend(items.map(|&item| (item, stock.left(item))));
        self.offered.sort_unstable();
        self.offered.dedup();
        Ok(lottery)
    }
}

impl OnlineAlgorithm for Rule {
    fn propose(&mut self, newcomer: Arrival, stock: &Stock) -> Result<Vec<Proposal>, Error> {
        if self.remarks.as_ref().is_some_and(|remarks| remarks.has_failed) {
            return Ok(Vec::new());
        }
        match (self.ask(newcomer, stock), &mut self.remarks) {
            (Ok(lottery), _) => Ok(lottery),
            (Err(failure), None) => Err(Error::new(failure.text).of_kind(ErrorKind::Code)),
            (Err(failure), Some(remarks)) => {
                remarks.has_failed = true;
                remarks.failure = Some(failure);
                Ok(Vec::new())
            }
        }
    }

    fn local_optimum(&mut self) -> Result<Option<LocalOptimum>, Error> {
        let (local, asked) = self.oracle.show().unzip();
        self.remarks.iter_mut().for_each(|remarks| remarks.asked = asked);
        Ok(local)
    }

    fn remarks(&mut self) -> Option<Remarks> {
        let remarks = self.remarks.as_mut()?;
        let next = Remarks { has_failed: remarks.has_failed, ..Remarks::default() };
        Some(Remarks { log: self.script.take_log(), ..std::mem::replace(remarks, next) })
    }
}
