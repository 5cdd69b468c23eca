//! One run as questions, and as their answers.

use arrivals_engine::online::Outcome;
use arrivals_engine::scene::Scene;
use arrivals_engine::words::{count, list, number};
use arrivals_engine::{BidderId, Error, Instance, Kind, Plan, Replay, Share, Step};

use super::{Block, MOST_ITEMS, Page, PrintedTable, bids};
use crate::given::Givens;
use crate::phrases::{bundle, equals, optimum_name, rounded, shares};
use crate::replayed::{Replayed, expected_weight, proved_plan, replay};
use crate::ties::is_always_unique;

pub(super) struct Exercise<'a> {
    scene: &'a Scene,
    instance: &'a Instance,
    plan: Plan,
    sample: usize,
    run: Vec<Replayed>,
}

struct Task {
    question: String,
    answer: String,
}

impl<'a> Exercise<'a> {
    /// The scene must have a bidder.
    pub fn new(scene: &'a Scene) -> Result<Self, Error> {
        let instance = scene.instance();
        let plan = proved_plan(scene)?;
        let sample = plan.sample_size(instance, plan.sample)?;
        let run = replay(instance, &plan, &plan.order)?;
        Ok(Self { scene, instance, plan, sample, run })
    }

    pub fn is_unique(&self) -> Result<bool, Error> {
        is_always_unique(self.instance, &self.plan.order)
    }

    /// Whether some proposal meets an item that is gone.
    pub fn has_block(&self) -> bool {
        self.run.iter().any(|replayed| !replayed.step.blockers.is_empty())
    }

    /// Each step after the sample at which the local optimum gives an earlier bidder something that it
    /// did not have, with that bidder.
    pub fn reshuffles(&self) -> Vec<(usize, BidderId)> {
        let mut reshuffles = Vec::new();
        for step in self.sample.max(1) + 1..=self.run.len() {
            let before = &self.run[step - 2].after;
            for (&bidder, shares) in &self.run[step - 1].after.local {
                let is_new = |new: &Share| {
                    let lacks_an_item =
                        |old: &Share| new.items.iter().any(|item| !old.items.contains(item));
                    before.held_by(bidder).iter().all(lacks_an_item)
                };
                if bidder != self.plan.order[step - 1] && shares.iter().any(is_new) {
                    reshuffles.push((step, bidder));
                }
            }
        }
        reshuffles
    }

    /// The exercise and its solution.
    pub fn pages(&self, variant: Option<usize>) -> Result<(Page, Page), Error> {
        let is_unique = self.is_unique()?;
        let mut tasks = vec![self.result()];
        if is_unique && self.run.len() > 1 {
            tasks.push(self.moves());
        }
        tasks.extend([self.who_came_last(), self.promise()?]);

        let mut questions = vec![
            Block::Text(self.rule()),
            Block::Table(bids::table(self.instance, &self.plan.order)),
        ];
        if let Some(mut givens) = Givens::new(self.instance, self.plan.algorithm) {
            let mut before = &Replay::default();
            for Replayed { step, after } in &self.run {
                if let Some(text) = givens.next(self.instance, before, step)? {
                    questions.push(Block::Text(format!("Given for step {}: {text}", after.steps)));
                }
                before = after;
            }
        }
        let run = "Run the algorithm. At each step, find the local optimum of all bidders so far.";
        questions.extend([Block::Task(1, run.into()), Block::Table(self.steps(true))]);
        let ties = if is_unique {
            ""
        } else {
            " There are ties, so another local optimum of the same weight is right too."
        };
        let mut answers =
            vec![Block::Task(1, format!("The run.{ties}")), Block::Table(self.steps(false))];
        for (Task { question, answer }, number) in tasks.into_iter().zip(2..) {
            questions.push(Block::Task(number, question));
            answers.push(Block::Task(number, answer));
        }

        let name = self.instance.title().unwrap_or("Online matching");
        let label = variant.map(|number| format!(", variant {number}")).unwrap_or_default();
        let seed = match (variant, self.scene.recipe()) {
            (Some(_), Some(recipe)) => {
                format!(" · generated and ordered with seed {}", recipe.seed)
            }
            _ => String::new(),
        };
        let page = |kind, note: String, blocks| Page {
            title: format!("{kind}{label}: {name}"),
            subtitle: format!("{}{note}", self.plan.algorithm.name),
            blocks,
        };
        Ok((page("Exercise", String::new(), questions), page("Solution", seed, answers)))
    }

    fn name(&self, bidder: BidderId) -> &str {
        &self.instance.bidder(bidder).name
    }

    /// The run after its last step.
    fn end(&self) -> &Replay {
        &self.run[self.run.len() - 1].after
    }

    fn rule(&self) -> String {
        let items = count(self.instance.items().len(), "item");
        let copies = match self.instance.capacity() {
            1 => "one copy".into(),
            b => format!("{b} copies"),
        };
        let sample = match self.sample {
            0 => "There is no sample (k = 0). At each step".into(),
            k => format!(
                "The sample, which is only observed, has k = {k} of them. At each later step"
            ),
        };
        let optimum = match self.instance.kind() {
            Kind::Graph => "the heaviest matching",
            _ => "the optimum of the LP",
        };
        let commit = if self.plan.algorithm.trims {
            "The newcomer gets the part of it that is still free"
        } else if self.instance.kind() == Kind::Graph {
            "It is accepted if it is still free, and else blocked"
        } else {
            "It is accepted if each of its items is still to be had, and else blocked"
        };
        format!(
            "The instance has {items}, with {copies} of each, and n = {} in the order below. {sample} the local optimum is {optimum} on all bidders so far and all items, taken or not. What it gives the newcomer is the proposal. {commit}.",
            count(self.run.len(), "bidder")
        )
    }

    fn steps(&self, is_form: bool) -> PrintedTable {
        let row = |Replayed { step, after }: &Replayed| {
            let mut row = vec![after.steps.to_string(), self.name(step.bidder).into()];
            let holding = |(&bidder, held): (&BidderId, &Vec<Share>)| {
                let weight = rounded(expected_weight(held));
                format!(
                    "{}: {} ({weight})",
                    self.name(bidder),
                    shares(self.instance, held, MOST_ITEMS)
                )
            };
            let proposal =
                step.drawn.map(|drawn| bundle(self.instance, &step.proposal[drawn], MOST_ITEMS));
            let answers = [
                Vec::from_iter(after.local.iter().map(holding)).join("; "),
                number(after.local_value),
                proposal.unwrap_or("None".into()),
                self.outcome(step),
            ];
            row.extend(answers.map(|answer| if is_form { String::new() } else { answer }));
            row
        };
        let columns = [
            ("Step", 0.07),
            ("Bidder", 0.12),
            ("Local optimum", 0.36),
            ("Weight", 0.1),
            ("Proposal", 0.14),
            ("Outcome", 0.21),
        ];
        PrintedTable {
            columns: columns.map(|(heading, width)| (heading.into(), width)).into(),
            rows: self.run.iter().skip(self.sample).map(row).collect(),
            is_form,
        }
    }

    fn outcome(&self, step: &Step) -> String {
        let losses = list(step.blockers.iter().map(|blocker| {
            let item = blocker.item.map_or("", |item| self.instance.item(item));
            let copy = match blocker.copy {
                Some(copy) => format!("copy {} of ", copy + 1),
                None if self.instance.capacity() > 1 => "the last copy of ".into(),
                None => String::new(),
            };
            format!("{copy}{item} went to {}", self.name(blocker.bidder))
        }));
        let gain = number(step.gain());
        match (step.outcome, &step.granted) {
            (Outcome::Accepted, _) => format!("Accepted, +{gain}"),
            (Outcome::Blocked, _) => format!("Blocked: {losses}"),
            (_, Some(part)) => {
                format!("Gets {}, +{gain}: {losses}", bundle(self.instance, part, MOST_ITEMS))
            }
            _ => "Leaves with nothing".into(),
        }
    }

    fn result(&self) -> Task {
        let name = optimum_name(self.instance);
        let value = self.end().value;
        let best = self.end().local_value;
        let ratio = match best {
            0.0 => "there was nothing to win".into(),
            _ => format!(
                "the share is {}/{} {} {}",
                number(value),
                number(best),
                equals(value / best),
                rounded(value / best)
            ),
        };
        Task {
            question: format!("What is the online value, and what share of {name} is that?"),
            answer: format!(
                "The online value is {}. The last local optimum has all bidders, so {name} is {}, and {ratio}.",
                number(value),
                number(best)
            ),
        }
    }

    fn moves(&self) -> Task {
        let told = |(step, bidder): (usize, BidderId)| {
            let [from, to] = [step - 2, step - 1].map(|place| {
                shares(self.instance, self.run[place].after.held_by(bidder), MOST_ITEMS)
            });
            format!("At step {step}, {} moves from {from} to {to}.", self.name(bidder))
        };
        let moves = Vec::from_iter(self.reshuffles().into_iter().map(told)).join(" ");
        Task {
            question: "At which steps after the sample does the local optimum give an earlier bidder something that it did not have? Does that change a commitment?".into(),
            answer: match moves.as_str() {
                "" => "At none. A commitment would not change in any case.".into(),
                _ => format!("{moves} No commitment changes: the local optimum is only a plan."),
            },
        }
    }

    /// The step that the questions on the proof are about.
    fn frozen_step(&self) -> usize {
        (self.sample + 2).min(self.run.len())
    }

    fn who_came_last(&self) -> Task {
        let step = self.frozen_step();
        let frozen = &self.run[step - 1].after;
        let part = |&bidder: &BidderId| {
            format!(
                "{} for {}",
                rounded(expected_weight(frozen.held_by(bidder))),
                self.name(bidder)
            )
        };
        let average = frozen.local_value / step as f64;
        Task {
            question: format!(
                "Take the first {} as a set. For each of them: had it come last, what would the proposal of step {step} be worth{}? What is the average?",
                count(step, "bidder"),
                if self.plan.algorithm.rounds { " in expectation" } else { "" }
            ),
            answer: format!(
                "The local optimum of step {step} does not depend on the order, so each proposes its own part: {}. The average is {}/{step} {} {}.",
                list(self.plan.order[..step].iter().map(part)),
                number(frozen.local_value),
                equals(average),
                rounded(average)
            ),
        }
    }

    fn promise(&self) -> Result<Task, Error> {
        let step = self.frozen_step();
        let n = self.run.len();
        let k = self.sample;
        let d = self.instance.largest_bundle();
        let b = self.instance.capacity();
        let free = self.plan.guarantee(self.instance)?.factors[step - 1];
        let reason = if step == k + 1 {
            "No earlier step decides".into()
        } else if !self.plan.algorithm.has_lemma_on_bundles() {
            format!("Step {0} takes a given item with a chance of at most 1/{0}", k + 1)
        } else if b > 1 {
            format!("One earlier step cannot use up {b} copies")
        } else {
            format!(
                "Step {0} takes one of its at most {d} items with a chance of at most {d}/{0}",
                k + 1
            )
        };
        let best = self.end().local_value;
        let gain = free * best / n as f64;
        let lemma = self.plan.algorithm.lemma().unwrap_or_default();
        let free = arrivals_engine::words::share(free);
        Ok(Task {
            question: format!(
                "Now let the order be random. What does the proof of {lemma} promise for the expected gain of step {step}?"
            ),
            answer: format!(
                "{reason}, so the factor for being free is at least {free}. The proposal averages at least {0}/{n}, so the gain is at least {free} · {0}/{n} {1} {2}.",
                number(best),
                equals(gain),
                rounded(gain)
            ),
        })
    }
}
