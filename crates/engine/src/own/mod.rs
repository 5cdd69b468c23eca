//! A user's own algorithm, written in another language. A [`Script`] is one run of it, and this
//! module makes that an [`OnlineAlgorithm`]. It takes nothing on trust: a script names bidders by
//! their arrival and bids by their place, so it can neither reach ahead nor make up a weight.
//!
//! Serves the page and the JavaScript library. In Rust, implement [`OnlineAlgorithm`] itself.

mod answer;
mod local;
mod oracle;
pub mod starters;

use std::fmt;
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

type NewScript = dyn Fn(&[String]) -> Box<dyn Script> + Send + Sync + RefUnwindSafe;

/// A user's code, ready to run on any instance. It makes a [`Script`] for each run, which knows
/// nothing of the runs before it.
#[derive(Clone)]
pub struct Program {
    new_script: Arc<NewScript>,
    /// The small engine runs no code. With this field no `Program` can exist there, so the compiler
    /// drops everything that runs one.
    #[cfg(not(feature = "full"))]
    _impossible: std::convert::Infallible,
}

impl Program {
    /// `new_script` is handed the names of the items.
    #[cfg(feature = "full")]
    pub fn new(
        new_script: impl Fn(&[String]) -> Box<dyn Script> + Send + Sync + RefUnwindSafe + 'static,
    ) -> Self {
        Self { new_script: Arc::new(new_script) }
    }

    /// A run whose lotteries will be drawn from `draws`. A failure of the code is an error.
    pub(crate) fn start(&self, setting: &Setting, items: &[String], draws: &Random) -> Scripted {
        Scripted {
            script: (self.new_script)(items),
            oracle: Oracle::new(setting, draws.aside()),
            offered: Vec::new(),
            has_read_stock: false,
            remarks: None,
        }
    }
}

impl PartialEq for Program {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.new_script, &other.new_script)
    }
}

impl fmt::Debug for Program {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("Program")
    }
}

/// A script as an algorithm. Its k is 0: the code keeps its own sample.
pub(crate) struct Scripted {
    script: Box<dyn Script>,
    oracle: Oracle,
    /// The items of the last lottery, each with the copies that it had left then.
    offered: Vec<(ItemId, u32)>,
    has_read_stock: bool,
    /// In a trace, those of the arrival in progress.
    remarks: Option<Remarks>,
}

impl Scripted {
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
        self.has_read_stock |= answer.as_ref().is_ok_and(|answer| answer.has_read_stock);
        let lottery = answer.and_then(|answer| answer.proposals(newcomer)).map_err(|failure| {
            failure.at(format!("at arrival {}, {}", self.oracle.arrived(), quoted(newcomer.name)))
        })?;
        let items = lottery.iter().flat_map(|proposal| proposal.bid.items.iter());
        self.offered.extend(items.map(|&item| (item, stock.left(item))));
        self.offered.sort_unstable();
        self.offered.dedup();
        Ok(lottery)
    }
}

impl OnlineAlgorithm for Scripted {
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
        if let Some(remarks) = &mut self.remarks {
            remarks.asked = asked;
        }
        Ok(local)
    }

    fn keep_remarks(&mut self) {
        self.remarks = Some(Remarks::default());
    }

    fn remarks(&mut self) -> Option<Remarks> {
        let remarks = self.remarks.as_mut()?;
        let next = Remarks { has_failed: remarks.has_failed, ..Remarks::default() };
        Some(Remarks { log: self.script.take_log(), ..std::mem::replace(remarks, next) })
    }
}
