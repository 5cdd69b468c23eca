//! The second half: at each earlier step j the item was proposed with a chance of at most 1/j, or b/j,
//! whatever has been drawn for the later steps.

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::random::{Purpose, Random};
use arrivals_engine::words::{count, share};
use arrivals_engine::{BidderId, Error, ItemId, Share};
use arrivals_formats::link::RewindChoices;

use super::formula::{fraction, joined, result, stressed, word};
use super::proposal::fair_share;
use super::{Frozen, Role, Stop, StopKind, Term, beginning_with};
use crate::moments::{Moment, moments, with_last};
use crate::phrases::{bundle, rounded};

/// An item of the newcomer's proposal, followed back through one order of the frozen set.
struct Trail<'a> {
    frozen: &'a Frozen<'a>,
    order: Vec<BidderId>,
    run: Vec<Moment>,
    proposal: Share,
    item: ItemId,
    /// Under Algorithm 1 and Theorem 9 each copy is an item of its own.
    copy: Option<u32>,
    /// How often it can be sold.
    supply: usize,
}

/// None if no bidder of the set has anything to propose.
pub(super) fn stops(frozen: &Frozen, choices: &RewindChoices) -> Result<Vec<Stop>, Error> {
    let Some(trail) = Trail::new(frozen, choices)? else { return Ok(Vec::new()) };
    let mut stops = vec![trail.fix()];
    for step in (frozen.sample + 1..frozen.set.len()).rev() {
        let chances = trail.chances(step)?;
        stops.extend([trail.ask(step, &chances), trail.draw(step, &chances)]);
    }
    stops.extend([trail.product(), trail.gain()?]);
    Ok(stops)
}

impl<'a> Trail<'a> {
    fn new(frozen: &'a Frozen, choices: &RewindChoices) -> Result<Option<Self>, Error> {
        let proposes = |bidder: &&BidderId| !frozen.moment.held_by(**bidder).is_empty();
        let chosen = choices.lasts.first().filter(proposes);
        let Some(&newcomer) = chosen.or(frozen.set.iter().rfind(proposes)) else { return Ok(None) };
        let mut backwards = Vec::from_iter(frozen.set.iter().rev().copied());
        if choices.draws > 0 {
            Random::new(frozen.plan.seed, Purpose::Order, choices.draws.into())
                .shuffle(&mut backwards);
        }
        let lasts = if chosen.is_some() { &choices.lasts[..] } else { &[newcomer] };
        let mut order = beginning_with(lasts, backwards);
        order.reverse();

        let run = moments(frozen.instance, &frozen.plan, &order)?;
        let lottery = &run[order.len() - 1].step.proposal;
        let with_item = |item| Some((lottery.iter().find(|own| own.items.contains(&item))?, item));
        let first = lottery.first().and_then(|own| own.items.first().copied());
        let Some((proposal, item)) = choices.item.and_then(with_item).or(first.and_then(with_item))
        else {
            return Ok(None);
        };
        let copy = copy_in(proposal, item);
        let supply = if copy.is_some() { 1 } else { frozen.instance.capacity() as usize };
        let proposal = proposal.clone();
        Ok(Some(Self { frozen, order, run, proposal, item, copy, supply }))
    }

    fn name(&self) -> String {
        let item = self.frozen.instance.item(self.item);
        self.copy.map_or(item.into(), |copy| format!("copy {} of {item}", copy + 1))
    }

    /// For each of the first `step` bidders, the chance that it proposes the item if it is their last.
    fn chances(&self, step: usize) -> Result<Vec<(BidderId, f64)>, Error> {
        let set = &self.order[..step];
        let on_item = |shares: &[Share], copy| {
            let own = shares.iter().filter(|own| own.items.contains(&self.item));
            own.filter(|own| copy_in(own, self.item) == copy).fold(0.0, |sum, own| sum + own.amount)
        };
        let chance = |&bidder: &BidderId| {
            let held = on_item(self.run[step - 1].held_by(bidder), None);
            if held == 0.0 || self.copy.is_none() {
                return Ok((bidder, held));
            }
            // Only a proposal says which copy it is for.
            let last = with_last(self.frozen.instance, &self.frozen.plan, set, bidder)?;
            Ok((bidder, on_item(&last.step.proposal, self.copy)))
        };
        set.iter().map(chance).collect()
    }

    /// The first `step` bidders with their local optimum. The others have their places.
    fn stop(&self, kind: StopKind, step: usize, heading: &str, text: String) -> Stop {
        let moment = match step {
            0 => &Moment { local: Default::default(), ..self.run[0].clone() },
            _ => &self.run[step - 1],
        };
        let mut stop = self.frozen.stop(kind, moment, heading.into(), text);
        for row in &mut stop.rows {
            let came = self.order.iter().position(|&own| own == row.bidder).map(|at| at + 1);
            let is_last = matches!(kind, StopKind::Fix | StopKind::Draw) && came == Some(step);
            if is_last || came > Some(step) {
                row.role = if is_last { Role::Last } else { Role::Removed };
                row.came = came;
            }
        }
        Stop { step, item: Some(self.item), ..stop }
    }

    fn fix(&self) -> Stop {
        let step = self.order.len();
        let newcomer = self.order[step - 1];
        let who = self.frozen.name(newcomer);
        let name = self.name();
        let what = bundle(self.frozen.instance, &self.proposal, 4);
        let proposal = match self.proposal.items.len() {
            1 => format!("and proposes {name}. Is it still free?"),
            _ => format!("and proposes {what}. Follow one item, {name}: is it still free?"),
        };
        let outlook = match step - self.frozen.sample {
            1 => "This is the first step that decides.",
            _ => {
                "That depends on the order of the others, which is still open. Draw it from its end."
            }
        };
        let text = format!("Say that {who} came last, {proposal} {outlook}");
        let mut stop = self.stop(StopKind::Fix, step, &format!("Step {step} · Fix the item"), text);
        for row in &mut stop.rows {
            row.is_choice = !row.holds.is_empty();
        }
        let items = self.run[step - 1].step.proposal.iter().flat_map(|own| &own.items);
        stop.other_items = items.copied().filter(|&own| own != self.item).collect();
        self.with_bound(stop, step)
    }

    fn with_chances(&self, mut stop: Stop, chances: &[(BidderId, f64)]) -> Stop {
        for row in &mut stop.rows {
            row.entry = chances.iter().find(|own| own.0 == row.bidder).map(|own| own.1);
            row.is_choice = row.entry.is_some();
            row.label = match row.entry {
                None => String::new(),
                Some(chance) if self.frozen.plan.algorithm.rounds => share(chance),
                Some(0.0) => "no".into(),
                Some(_) => "yes".into(),
            };
        }
        let column =
            if self.frozen.plan.algorithm.rounds { "Share of it" } else { "Takes it if last" };
        Stop { column: column.into(), ..stop }
    }

    fn ask(&self, step: usize, chances: &[(BidderId, f64)]) -> Stop {
        let name = self.name();
        let supply = self.supply;
        let takers = Vec::from_iter(chances.iter().filter(|own| own.1 > 0.0));
        let sum = takers.iter().fold(0.0, |sum, own| sum + own.1);
        let these = if step == 1 { "this bidder".into() } else { format!("these {step}") };
        let text = match takers[..] {
            [] => format!(
                "The local optimum of {these} gives {name} to nobody, so it is not proposed, whoever was last. The bound of {supply}/{step} holds with room to spare."
            ),
            [&(taker, _)] if !self.frozen.plan.algorithm.rounds => {
                let who = self.frozen.name(taker);
                format!(
                    "The local optimum of {these} gives {name} to {who} alone. So step {step} proposes it only if {who} was last, which has a chance of 1/{step}."
                )
            }
            _ => format!(
                "In the LP of {these}, the shares on {name} add up to {}, and can never pass {supply}. Each bidder was last with a chance of 1/{step}, so step {step} proposes it with a chance of at most {supply}/{step}.",
                share(sum)
            ),
        };
        let stop = self.stop(StopKind::Ask, step, &format!("Step {step} · Who was last?"), text);
        self.with_bound(self.with_chances(stop, chances), step + 1)
    }

    fn draw(&self, step: usize, chances: &[(BidderId, f64)]) -> Stop {
        let (last, chance) = chances[step - 1];
        let who = self.frozen.name(last);
        let name = self.name();
        let outcome = match chance {
            0.0 => format!("did not propose {name}"),
            1.0 if self.supply > 1 => format!("proposed {name}"),
            1.0 => format!("proposed {name}: this order is one of the unlucky ones"),
            _ => format!("proposed {name} with a chance of {}", share(chance)),
        };
        let bound = match self.supply {
            1 => format!("it survives this step with a chance of at least {}/{step}", step - 1),
            b => format!("this step proposes it with a chance of at most {b}/{step}"),
        };
        let text = format!(
            "{who} was last, and {outcome}. Whoever came later, {bound}. Remove {who}: the rest are still in random order."
        );
        let stop =
            self.stop(StopKind::Draw, step, &format!("Step {step} · The last is drawn"), text);
        self.with_bound(self.with_chances(stop, chances), step)
    }

    /// A bound on the chance that the steps from `first` to ℓ − 1 sell all of its supply. For one copy
    /// the chances of surviving multiply. For more, it is the sum over all sets of b steps.
    fn chance_gone(&self, first: usize) -> f64 {
        let steps = first..self.order.len();
        if self.supply == 1 {
            return 1.0 - steps.map(|j| 1.0 - 1.0 / j as f64).product::<f64>();
        }
        if steps.len() < self.supply {
            return 0.0;
        }
        let mut by_size = vec![0.0; self.supply + 1];
        by_size[0] = 1.0;
        for chance in steps.map(|j| self.supply as f64 / j as f64) {
            (1..by_size.len()).rev().for_each(|size| by_size[size] += chance * by_size[size - 1]);
        }
        by_size[self.supply]
    }

    /// Writes down what the steps from `first` to ℓ − 1 have given.
    fn with_bound(&self, stop: Stop, first: usize) -> Stop {
        let last = self.order.len() - 1;
        let b = self.supply;
        let factor = |j: usize| Term {
            is_new: stop.kind == StopKind::Draw && j == first,
            ..fraction(if b == 1 { j - 1 } else { b }, j)
        };
        let factors = Vec::from_iter((first..=last).rev().map(factor));
        let gone = self.chance_gone(first);
        let is_whole = first == self.frozen.sample + 1;
        let survives = word(if is_whole { "still free ≥" } else { "survives these steps ≥" });
        let formula = match (b, factors.len()) {
            (_, 0) if !is_whole => vec![word("still free ≥ ?")],
            (1, 0) => vec![word("still free = 1")],
            (1, 1) => [vec![survives], factors].concat(),
            (1, _) => {
                let product = vec![word("="), fraction(first - 1, last)];
                [vec![survives], joined(factors, "·"), product].concat()
            }
            (_, steps) if steps < b => {
                vec![word(format!("used up: not in {}", count(steps, "step")))]
            }
            (_, steps) => {
                let sum = match steps - b {
                    0 => joined(factors, "·"),
                    1 if b == 2 => {
                        let pair = |(i, j): (usize, usize)| {
                            [word("+"), factors[i].clone(), word("·"), factors[j].clone()]
                        };
                        [(0, 1), (0, 2), (1, 2)].into_iter().flat_map(pair).skip(1).collect()
                    }
                    _ => {
                        [vec![word(format!("sum of all products of {b} of"))], joined(factors, ",")]
                            .concat()
                    }
                };
                [vec![word("used up ≤")], sum, result(gone).to_vec()].concat()
            }
        };
        Stop { formula, value: Some(if b == 1 { 1.0 - gone } else { gone }), ..stop }
    }

    fn product(&self) -> Stop {
        let k = self.frozen.sample;
        let name = self.name();
        let steps = self.order.len() - 1 - k;
        let sample = match k {
            0 => "There is no sample to stop at.",
            _ => "The rest are the sample, and take nothing.",
        };
        let reason = match self.supply {
            b if steps < b => {
                format!("With {} to decide, {name} cannot be gone.", count(steps, "earlier step"))
            }
            1 => format!(
                "Each factor held whoever came later, so they multiply, and cancel: {name} is still free with a chance of at least k/(ℓ−1) = {k}/{}.",
                self.order.len() - 1
            ),
            b => format!(
                "To use up {name}, some {b} of the steps must all propose it. Their chances multiply, since each held whoever came later. Add that up over all sets of {b} steps."
            ),
        };
        let stop =
            self.stop(StopKind::Product, k, "Back at the sample", format!("{sample} {reason}"));
        self.with_bound(stop, k + 1)
    }

    fn gain(&self) -> Result<Stop, Error> {
        let Frozen { instance, plan, sample: k, .. } = self.frozen;
        let step = self.order.len();
        let d = instance.largest_bundle();
        let gone = self.chance_gone(k + 1);
        let is_bundle = plan.algorithm == Algorithm::HYPERMATCHING && (d > 1 || self.supply > 1);
        let (free, reason) = match self.supply {
            1 if is_bundle => (
                plan.guarantee(instance)?.factors[step - 1],
                format!(
                    "A bundle has up to d = {d} items, whose shares add up to at most {d}. So for all of them at once, each factor is 1 − {d}/j."
                ),
            ),
            _ if is_bundle => (
                (1.0 - d as f64 * gone).max(0.0),
                format!(
                    "A bundle has up to d = {d} items, so it is blocked with a chance of at most {d} · {}.",
                    rounded(gone)
                ),
            ),
            _ if plan.algorithm == Algorithm::SUBMODULAR => (
                1.0 - gone,
                "That holds for each item of any proposal. By Proposition 8, the part that is free keeps that share of the weight.".into(),
            ),
            _ => (
                1.0 - gone,
                "That chance holds for every set and every newcomer, however heavy the proposal. So the two halves multiply.".into(),
            ),
        };
        let lemma = plan.algorithm.lemma().unwrap_or_default();
        let verdict = match free {
            0.0 => format!(
                "Here {lemma} promises nothing: it needs a longer sample, or an earlier step."
            ),
            _ if is_bundle && self.supply == 1 => format!("This sharpens {lemma} for one copy."),
            _ if is_bundle => format!("{lemma} simplifies this bound."),
            _ => format!("This is {lemma} for step {step}."),
        };
        let value = free * self.frozen.whole.local_value / plan.order.len() as f64;
        let factor =
            if is_bundle || step == k + 1 { word(rounded(free)) } else { fraction(k, step - 1) };
        let formula =
            [word("average gain ≥"), factor, word("·"), stressed(fair_share(self.frozen))];
        let heading = format!("Step {step} · Both halves");
        let mut stop = self.stop(StopKind::Gain, step, &heading, format!("{reason} {verdict}"));
        let newcomer = stop.rows.iter_mut().filter(|row| row.bidder == self.order[step - 1]);
        newcomer.for_each(|row| row.role = Role::Last);
        Ok(Stop { formula: [&formula[..], &result(value)].concat(), value: Some(value), ..stop })
    }
}

/// The copy of `item` that a share asks for, if it names one.
fn copy_in(share: &Share, item: ItemId) -> Option<u32> {
    share.copies.get(share.items.iter().position(|&own| own == item)?).copied()
}
