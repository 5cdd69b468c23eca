//! The second half of the proof: what the newcomer proposes at step ℓ is often still free.
//!
//! This tells Lemma 1 of Kesselheim, Radke, Tönnis and Vöcking, or for bundles their Lemma 3. Of n
//! bidders in random order, the first k are the *sample* and get nothing. Each later *newcomer*
//! proposes its part of the *local optimum*, the best allocation among all bidders so far. If that part
//! is fractional, the proposal is drawn from a *lottery* of bundles. A *stop* is one screen of the proof.
//!
//! The first half has frozen the set of the first ℓ bidders, but not their order. Here that order is
//! drawn from its end, and one item is followed back through it. With a sample of k, the stops are:
//!
//! 1. **Fix** who came last, and one item of that bidder's proposal.
//! 2. For j = ℓ − 1 down to k + 1, two stops:
//!    - **Ask** who came last of the first j. Their local optimum depends only on their set, and gives
//!      the item to at most one of them, or in shares that add up to at most its supply b. Each was
//!      last with a chance of 1/j. So step j proposes the item with a chance of at most b/j.
//!    - **Draw** who it was, and remove that bidder. The rest are still in random order, so the same
//!      holds one step earlier whatever was drawn. That is why the chances may be multiplied.
//! 3. **Product.** The sample takes nothing, so those steps bound the chance that the item is gone.
//! 4. **Gain.** The chance of being free, times the OPT/n of the first half, bounds the average gain
//!    of step ℓ.
//!
//! The order on show is only an example. It decides the rows of each stop, and never the bound,
//! which `bound.rs` works out from the numbers of the steps alone. Steps count from 1.

use arrivals_engine::random::{Purpose, Random};
use arrivals_engine::words::{count, share};
use arrivals_engine::{BidderId, Error, ItemId, Replay, Share};
use arrivals_formats::link::RewindChoices;

use super::bound::EarlierSteps;
use super::formula::{fraction, result, stressed, word};
use super::proposal::fair_share;
use super::{Frozen, Role, Stop, StopKind, Words, beginning_with};
use crate::phrases::{bundle, rounded};
use crate::replayed::{Replayed, replay, with_last};

/// An item of the newcomer's proposal, followed back through one order of the frozen set.
struct Trail<'a> {
    frozen: &'a Frozen<'a>,
    /// The ℓ frozen bidders in the order on show. The newcomer is the last.
    order: Vec<BidderId>,
    /// The algorithm's run on that order.
    run: Vec<Replayed>,
    /// The bundle of the newcomer's lottery that has the item.
    proposal: Share,
    item: ItemId,
    /// Which copy is followed, under an algorithm that treats each copy as an item of its own.
    copy: Option<u32>,
    /// How often what is followed can be sold: once if it is one copy, and else b times.
    supply: usize,
}

/// The chance that a bidder proposes the followed item, if it is the last of its set.
struct IfLast {
    bidder: BidderId,
    chance: f64,
}

/// The stops of this half. There are none if no bidder of the set has anything to propose.
pub(super) fn stops(frozen: &Frozen, choices: &RewindChoices) -> Result<Vec<Stop>, Error> {
    let Some(trail) = Trail::new(frozen, choices)? else { return Ok(Vec::new()) };
    let mut stops = vec![trail.fix()];
    for step in (frozen.sample + 1..frozen.set.len()).rev() {
        let chances = trail.chances(step)?;
        stops.push(trail.ask(step, &chances));
        stops.push(trail.draw(step, &chances));
    }
    stops.push(trail.product());
    stops.push(trail.gain()?);
    Ok(stops)
}

/// The order on show, which ends with a bidder who proposes something. `None` if nobody would.
///
/// The user may have picked who came last, who before that, and so on. The others keep the scene's
/// order, or are shuffled if the user has pressed Draw.
fn order_on_show(frozen: &Frozen, choices: &RewindChoices) -> Option<Vec<BidderId>> {
    let proposes = |bidder: &BidderId| !frozen.after_set.held_by(*bidder).is_empty();
    let mut backwards = Vec::from_iter(frozen.set.iter().rev().copied());
    let lasts = if choices.lasts.first().is_some_and(proposes) {
        choices.lasts.clone()
    } else {
        vec![backwards.iter().copied().find(proposes)?]
    };
    if choices.draws > 0 {
        Random::new(frozen.plan.seed, Purpose::Order, choices.draws.into()).shuffle(&mut backwards);
    }
    let mut order = beginning_with(&lasts, backwards);
    order.reverse();
    Some(order)
}

impl<'a> Trail<'a> {
    /// Follows the item that the user has picked if the newcomer proposes it, and else its first.
    fn new(frozen: &'a Frozen, choices: &RewindChoices) -> Result<Option<Self>, Error> {
        let Some(order) = order_on_show(frozen, choices) else { return Ok(None) };
        let run = replay(frozen.instance, &frozen.plan, &order)?;
        let lottery = &run[order.len() - 1].step.proposal;
        let with_bundle = |item: ItemId| {
            let proposal = lottery.iter().find(|share| share.items.contains(&item))?;
            Some((item, proposal.clone()))
        };
        let first = lottery.first().and_then(|share| share.items.first().copied());
        let followed = choices.item.and_then(with_bundle).or(first.and_then(with_bundle));
        let Some((item, proposal)) = followed else { return Ok(None) };
        let copy = copy_in(&proposal, item);
        let supply = if copy.is_some() { 1 } else { frozen.instance.capacity() as usize };
        Ok(Some(Self { frozen, order, run, proposal, item, copy, supply }))
    }

    /// "A", or "copy 2 of A".
    fn item_name(&self) -> String {
        let item = self.frozen.instance.item(self.item);
        self.copy.map_or(item.into(), |copy| format!("copy {} of {item}", copy + 1))
    }

    /// The steps from `first` to ℓ − 1.
    fn steps_from(&self, first: usize) -> EarlierSteps {
        EarlierSteps { first, last: self.order.len() - 1, supply: self.supply }
    }

    /// Tries each of the first `step` bidders as their last.
    fn chances(&self, step: usize) -> Result<Vec<IfLast>, Error> {
        let set = &self.order[..step];
        let amount_on_item = |shares: &[Share], copy: Option<u32>| {
            let is_on_it = |share: &&Share| {
                share.items.contains(&self.item) && copy_in(share, self.item) == copy
            };
            shares.iter().filter(is_on_it).fold(0.0, |sum, share| sum + share.amount)
        };
        let mut chances = Vec::new();
        for &bidder in set {
            // The set has one local optimum, so a bidder's share in it is what it would propose. The
            // shares of a local optimum name no copy.
            let mut chance = amount_on_item(self.run[step - 1].after.held_by(bidder), None);
            if chance > 0.0 && self.copy.is_some() {
                // Only a proposal says which copy it is for, so this takes a run with the bidder last.
                let last = with_last(self.frozen.instance, &self.frozen.plan, set, bidder)?;
                chance = amount_on_item(&last.step.proposal, self.copy);
            }
            chances.push(IfLast { bidder, chance });
        }
        Ok(chances)
    }

    /// A stop that shows the local optimum of the first `step` bidders. Those after them have been
    /// given their places and removed. At Fix and Draw, the last of the `step` has its place too.
    fn stop(&self, kind: StopKind, step: usize, words: Words) -> Stop {
        let shown = if step == 0 { &Replay::default() } else { &self.run[step - 1].after };
        let mut stop = self.frozen.stop(kind, shown, words);
        for row in &mut stop.rows {
            let Some(place) = self.order.iter().position(|&bidder| bidder == row.bidder) else {
                continue;
            };
            let came = place + 1;
            if came > step {
                row.role = Role::Removed;
                row.came = Some(came);
            } else if came == step && matches!(kind, StopKind::Fix | StopKind::Draw) {
                row.role = Role::Last;
                row.came = Some(came);
            }
        }
        Stop { step, item: Some(self.item), ..stop }
    }

    /// Writes each bidder's chance beside it, and lets the user pick any of them as the last.
    fn with_chances(&self, mut stop: Stop, chances: &[IfLast]) -> Stop {
        let are_shares = self.frozen.plan.algorithm.rounds;
        for row in &mut stop.rows {
            let if_last = chances.iter().find(|if_last| if_last.bidder == row.bidder);
            row.entry = if_last.map(|if_last| if_last.chance);
            row.is_choice = row.entry.is_some();
            row.label = match row.entry {
                None => String::new(),
                Some(chance) if are_shares => share(chance),
                Some(0.0) => "no".into(),
                Some(_) => "yes".into(),
            };
        }
        let column = if are_shares { "Share of it" } else { "Takes it if last" };
        Stop { column: column.into(), ..stop }
    }

    /// Writes under the picture the bound from the steps that are drawn: `first` to ℓ − 1.
    fn with_bound(&self, stop: Stop, first: usize) -> Stop {
        let steps = self.steps_from(first);
        let are_all = first == self.frozen.sample + 1;
        let just_drawn = (stop.kind == StopKind::Draw).then_some(first);
        Stop { formula: steps.formula(are_all, just_drawn), value: Some(steps.value()), ..stop }
    }

    /// Stop 1: the newcomer, and the item that is followed.
    fn fix(&self) -> Stop {
        let step = self.order.len();
        let who = self.frozen.name(self.order[step - 1]);
        let name = self.item_name();
        let what = bundle(self.frozen.instance, &self.proposal, 4);
        let proposal = match self.proposal.items.len() {
            1 => format!("and proposes {name}. Is it still free?"),
            _ => format!("and proposes {what}. Follow one item, {name}: is it still free?"),
        };
        let outlook = if step == self.frozen.sample + 1 {
            "This is the first step that decides."
        } else {
            "That depends on the order of the others, which is still open. Draw it from its end."
        };
        let text = format!("Say that {who} came last, {proposal} {outlook}");
        let brief = format!("{who} came last, and proposes {name}. Is it still free?");
        let heading = format!("Step {step} · Fix the item");
        let mut stop = self.stop(StopKind::Fix, step, Words { heading, text, brief });
        // The user may pick as the newcomer anyone who would propose something.
        for row in &mut stop.rows {
            row.is_choice = !row.holds.is_empty();
        }
        let items = self.run[step - 1].step.proposal.iter().flat_map(|share| &share.items);
        stop.other_items = items.copied().filter(|&item| item != self.item).collect();
        self.with_bound(stop, step)
    }

    /// Stop 2, before the draw: why an earlier step proposes the item with a chance of at most b/j.
    fn ask(&self, step: usize, chances: &[IfLast]) -> Stop {
        let name = self.item_name();
        let supply = self.supply;
        let takers = Vec::from_iter(chances.iter().filter(|if_last| if_last.chance > 0.0));
        let these = if step == 1 { "this bidder".into() } else { format!("these {step}") };
        let text = match takers[..] {
            [] => format!(
                "The local optimum of {these} gives {name} to nobody, so it is not proposed, whoever was last. The bound of {supply}/{step} holds with room to spare."
            ),
            [taker] if !self.frozen.plan.algorithm.rounds => {
                let who = self.frozen.name(taker.bidder);
                format!(
                    "The local optimum of {these} gives {name} to {who} alone. So step {step} proposes it only if {who} was last, which has a chance of 1/{step}."
                )
            }
            _ => format!(
                "In the LP of {these}, the shares on {name} add up to {}, and can never pass {supply}. Each bidder was last with a chance of 1/{step}, so step {step} proposes it with a chance of at most {supply}/{step}.",
                share(takers.iter().map(|taker| taker.chance).sum())
            ),
        };
        let brief =
            format!("Step {step} proposes {name} with a chance of at most {supply}/{step}.");
        let heading = format!("Step {step} · Who was last?");
        let stop = self.stop(StopKind::Ask, step, Words { heading, text, brief });
        self.with_bound(self.with_chances(stop, chances), step + 1)
    }

    /// Stop 2, after the draw: who was last in the order on show. The step's factor joins the bound.
    fn draw(&self, step: usize, chances: &[IfLast]) -> Stop {
        let last = &chances[step - 1];
        let who = self.frozen.name(last.bidder);
        let name = self.item_name();
        let outcome = match last.chance {
            0.0 => format!("did not propose {name}"),
            1.0 if self.supply > 1 => format!("proposed {name}"),
            1.0 => format!("proposed {name}: this order is one of the unlucky ones"),
            chance => format!("proposed {name} with a chance of {}", share(chance)),
        };
        let bound = match self.supply {
            1 => format!("it survives this step with a chance of at least {}/{step}", step - 1),
            b => format!("this step proposes it with a chance of at most {b}/{step}"),
        };
        let text = format!(
            "{who} was last, and {outcome}. Whoever came later, {bound}. Remove {who}: the rest are still in random order."
        );
        let heading = format!("Step {step} · The last is drawn");
        let brief = format!("{who} was last of these. The rest are still in random order.");
        let stop = self.stop(StopKind::Draw, step, Words { heading, text, brief });
        self.with_bound(self.with_chances(stop, chances), step)
    }

    /// Stop 3: only the sample is left, so the bound is complete.
    fn product(&self) -> Stop {
        let k = self.frozen.sample;
        let name = self.item_name();
        let deciding = self.order.len() - 1 - k;
        let sample = match k {
            0 => "There is no sample to stop at.",
            _ => "The rest are the sample, and take nothing.",
        };
        let reason = match self.supply {
            b if deciding < b => {
                format!(
                    "With {} to decide, {name} cannot be gone.",
                    count(deciding, "earlier step")
                )
            }
            1 => format!(
                "Each factor held whoever came later, so they multiply, and cancel: {name} is still free with a chance of at least k/(ℓ−1) = {k}/{}.",
                self.order.len() - 1
            ),
            b => format!(
                "To use up {name}, some {b} of the steps must all propose it. Their chances multiply, since each held whoever came later. Add that up over all sets of {b} steps."
            ),
        };
        let text = format!("{sample} {reason}");
        let brief = match self.supply {
            b if deciding < b => format!("Too few steps came before, so {name} cannot be gone."),
            1 => "The sample takes nothing, and the factors multiply.".into(),
            b => format!("To use up {name}, some {b} steps must all propose it."),
        };
        let words = Words { heading: "Back at the sample".into(), text, brief };
        self.with_bound(self.stop(StopKind::Product, k, words), k + 1)
    }

    /// Stop 4: from one item to the whole proposal, and from there to the average gain of step ℓ.
    fn gain(&self) -> Result<Stop, Error> {
        let Frozen { instance, plan, sample: k, .. } = self.frozen;
        let step = self.order.len();
        let d = instance.largest_bundle();
        let gone = self.steps_from(k + 1).chance_gone();
        let lemma = plan.algorithm.lemma().unwrap_or_default();
        // Lemma 1 is about one item or numbered copy, so its supply is 1. Lemma 3 is about whole
        // bundles of up to d items with b copies each, and for d = b = 1 it comes down to Lemma 1.
        let needs_lemma_3 = plan.algorithm.has_lemma_on_bundles() && (d > 1 || self.supply > 1);

        // `free` is the share of the proposal's weight that is won on average, at least.
        let free;
        let reason;
        let mut verdict;
        if !needs_lemma_3 {
            free = 1.0 - gone;
            reason = if plan.algorithm.trims {
                "That holds for each item of any proposal. By Proposition 8, the part that is free keeps that share of the weight.".into()
            } else {
                "That chance holds for every set and every newcomer, however heavy the proposal. So the two halves multiply.".into()
            };
            verdict = format!("This is {lemma} for step {step}.");
        } else if self.supply == 1 {
            // All d items are followed at once, and the guarantee has the product of those factors.
            free = plan.guarantee(instance)?.factors[step - 1];
            reason = format!(
                "A bundle has up to d = {d} items, whose shares add up to at most {d}. So for all of them at once, each factor is 1 − {d}/j."
            );
            verdict = format!("This sharpens {lemma} for one copy.");
        } else {
            // A union bound over the d items.
            free = (1.0 - d as f64 * gone).max(0.0);
            reason = format!(
                "A bundle has up to d = {d} items, so it is blocked with a chance of at most {d} · {}.",
                rounded(gone)
            );
            verdict = format!("{lemma} simplifies this bound.");
        }
        if free == 0.0 {
            verdict = format!(
                "Here {lemma} promises nothing: it needs a longer sample, or an earlier step."
            );
        }

        // The local optimum of all bidders is OPT.
        let value = free * self.frozen.after_all.local_value / plan.order.len() as f64;
        let is_k_over_steps = !needs_lemma_3 && step > k + 1;
        let factor = if is_k_over_steps { fraction(k, step - 1) } else { word(rounded(free)) };
        let mut formula =
            vec![word("average gain ≥"), factor, word("·"), stressed(fair_share(self.frozen))];
        formula.extend(result(value));
        let heading = format!("Step {step} · Both halves");
        let brief = if free == 0.0 {
            format!("At this step, {lemma} promises nothing.")
        } else {
            "The chance of being free, times the proposal's weight.".into()
        };
        let text = format!("{reason} {verdict}");
        let mut stop = self.stop(StopKind::Gain, step, Words { heading, text, brief });
        for row in &mut stop.rows {
            if row.bidder == self.order[step - 1] {
                row.role = Role::Last;
            }
        }
        Ok(Stop { formula, value: Some(value), ..stop })
    }
}

/// The copy of `item` that a share asks for, if it names one.
fn copy_in(share: &Share, item: ItemId) -> Option<u32> {
    let place = share.items.iter().position(|&other| other == item)?;
    share.copies.get(place).copied()
}
