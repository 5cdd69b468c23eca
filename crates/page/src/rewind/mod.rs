//! The backwards analysis of Lemmas 1 and 3, told on one instance as a row of stops.
//!
//! The first ℓ bidders are frozen as a set. `proposal` tries each of them as the last, and `survival`
//! fixes what one of them proposes and draws the rest of the order from its end.

mod bound;
mod formula;
mod proposal;
mod survival;

use arrivals_engine::scene::Scene;
use arrivals_engine::{BidderId, Error, Instance, ItemId, Plan, Replay, Share, refuse};
use arrivals_formats::link::RewindChoices;

pub use self::formula::Term;
use crate::replayed::{proved_plan, replay};

/// Of bidders, and of items. It is what the page draws as a graph.
pub const LARGEST: usize = 60;
/// By default so many steps after the sample are frozen, which leaves three to go back through.
const USUAL_STEPS: usize = 4;

for_page! {
    /// The whole argument.
    #[derive(PartialEq)]
    pub struct Rewind {
        /// Those that were asked for, as far as they fit the scene.
        pub choices: RewindChoices,
        pub algorithm: &'static str,
        /// k and ℓ.
        pub sample: usize,
        pub step: usize,
        /// Whether it can be tried with ties to the earlier bidder.
        pub has_ties_switch: bool,
        pub stops: Vec<Stop>,
    }

    /// What one press shows.
    #[derive(PartialEq)]
    pub struct Stop {
        pub kind: StopKind,
        /// The step that it speaks of: ℓ, or an earlier j.
        pub step: usize,
        pub heading: String,
        pub text: String,
        /// One short sentence, for a slide.
        pub brief: String,
        /// The frozen bidders in the instance's order, and then the others.
        pub rows: Vec<Row>,
        /// The heading of the rows' entries.
        pub column: String,
        /// The item that is followed, and those that could be chosen in its place.
        pub item: Option<ItemId>,
        pub other_items: Vec<ItemId>,
        pub formula: Vec<Term>,
        /// What the formula comes to so far.
        pub value: Option<f64>,
    }

    /// In their order. `Try` comes once for each bidder, and `Ask` and `Draw` for each earlier step.
    #[derive(Copy, PartialEq, Eq)]
    pub enum StopKind { Freeze, Try, Average, Subset, Fix, Ask, Draw, Product, Gain }

    /// A bidder at one stop.
    #[derive(PartialEq)]
    pub struct Row {
        pub bidder: BidderId,
        pub role: Role,
        /// The step at which it arrived, once that is drawn.
        pub came: Option<usize>,
        /// In the optimum on show.
        pub holds: Vec<Share>,
        /// What it had there before the order changed.
        pub dropped: Vec<Share>,
        /// The weight that it would propose, or the chance that it would propose the item.
        pub entry: Option<f64>,
        pub label: String,
        /// Whether it can be picked.
        pub is_choice: bool,
    }

    #[derive(Copy, PartialEq, Eq)]
    pub enum Role {
        /// In the set, with no place in the order yet.
        Member,
        /// The last of the set.
        Last,
        /// Its place is drawn, and it has left the set.
        Removed,
        /// It comes after step ℓ.
        Later,
    }
}

/// What a user does at the present stop.
#[derive(Clone, Copy, Debug, serde::Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum Gesture {
    /// Lets this bidder be the last.
    Bidder(BidderId),
    /// Follows this item of the proposal.
    Item(ItemId),
    /// Draws who was last.
    Draw,
}

/// The set that is frozen, in its run.
struct Frozen<'a> {
    instance: &'a Instance,
    plan: Plan,
    /// k.
    sample: usize,
    /// The first ℓ bidders in the scene's order.
    set: Vec<BidderId>,
    /// The run after step ℓ, and after step n.
    after_set: Replay,
    after_all: Replay,
    /// Whether the algorithm can be tried with ties to the earlier bidder, and whether it is.
    has_ties_switch: bool,
    depends_on_order: bool,
}

impl<'a> Frozen<'a> {
    fn new(scene: &'a Scene, choices: &RewindChoices) -> Result<Self, Error> {
        let instance = scene.instance();
        let n = instance.bidders().len();
        let m = instance.items().len();
        if n == 0 {
            refuse!("there are no bidders yet, so there is nothing to rewind");
        }
        if n.max(m) > LARGEST {
            refuse!(Limit: "Rewind draws up to {LARGEST} bidders and {LARGEST} items, and this instance has {n} and {m}");
        }
        let mut plan = proved_plan(scene)?;
        let by_arrival = plan.algorithm.with_ties_by_arrival();
        let mut depends_on_order = false;
        if choices.ties_by_arrival
            && let Some(by_arrival) = by_arrival
        {
            plan.algorithm = by_arrival;
            depends_on_order = true;
        }
        let sample = plan.sample_size(instance, plan.sample)?;
        let wanted = choices.step.map_or(sample + USUAL_STEPS, |step| step as usize);
        let step = wanted.max(sample + 1).min(n);
        let run = replay(instance, &plan, &plan.order)?;
        Ok(Self {
            instance,
            set: plan.order[..step].to_vec(),
            plan,
            sample,
            after_set: run[step - 1].after.clone(),
            after_all: run[n - 1].after.clone(),
            has_ties_switch: by_arrival.is_some(),
            depends_on_order,
        })
    }

    fn name(&self, bidder: BidderId) -> &str {
        &self.instance.bidder(bidder).name
    }

    /// The set with no order to it.
    fn members(&self) -> Vec<BidderId> {
        let mut members = self.set.clone();
        members.sort_unstable();
        members
    }

    /// A stop that shows the local optimum of `shown`, and nothing else yet.
    fn stop(&self, kind: StopKind, shown: &Replay, Words { heading, text, brief }: Words) -> Stop {
        let mut later = self.plan.order[self.set.len()..].to_vec();
        later.sort_unstable();
        let row = |bidder, role| Row {
            bidder,
            role,
            came: None,
            holds: shown.held_by(bidder).to_vec(),
            dropped: Vec::new(),
            entry: None,
            label: String::new(),
            is_choice: false,
        };
        let members = self.members().into_iter().map(|bidder| row(bidder, Role::Member));
        Stop {
            kind,
            step: self.set.len(),
            heading,
            text,
            brief,
            rows: members.chain(later.into_iter().map(|bidder| row(bidder, Role::Later))).collect(),
            column: String::new(),
            item: None,
            other_items: Vec::new(),
            formula: Vec::new(),
            value: None,
        }
    }
}

/// What a stop says.
struct Words {
    heading: String,
    text: String,
    brief: String,
}

/// As many of `wanted` as are in `set`, each once, and then the rest of `set`.
fn beginning_with(wanted: &[BidderId], mut set: Vec<BidderId>) -> Vec<BidderId> {
    let mut order = Vec::new();
    for bidder in wanted {
        let Some(place) = set.iter().position(|member| member == bidder) else { break };
        order.push(set.remove(place));
    }
    [order, set].concat()
}

/// The argument on a scene, under the scene's algorithm if a lemma covers that.
pub fn rewind(scene: &Scene, choices: &RewindChoices) -> Result<Rewind, Error> {
    let frozen = Frozen::new(scene, choices)?;
    let mut stops = proposal::stops(&frozen, &choices.tried)?;
    if !frozen.depends_on_order {
        stops.extend(survival::stops(&frozen, choices)?);
    }
    let mut choices = choices.clone();
    choices.stop = choices.stop.min(stops.len() as u32 - 1);
    Ok(Rewind {
        choices,
        algorithm: frozen.plan.algorithm.name,
        sample: frozen.sample,
        step: frozen.set.len(),
        has_ties_switch: frozen.has_ties_switch,
        stops,
    })
}

/// The argument after a gesture at the stop that `choices` are on, or without one as it is.
pub fn after_gesture(
    scene: &Scene,
    choices: &RewindChoices,
    gesture: Option<Gesture>,
) -> Result<Rewind, Error> {
    let before = rewind(scene, choices)?;
    match gesture {
        Some(gesture) => rewind(scene, &before.after(gesture)),
        None => Ok(before),
    }
}

impl Rewind {
    /// The choices after a gesture at the present stop. One that means nothing there changes nothing.
    pub fn after(&self, gesture: Gesture) -> RewindChoices {
        use StopKind::*;

        let mut choices = self.choices.clone();
        let present = choices.stop as usize;
        let stop = &self.stops[present];
        let lasts = |stops: &[Stop], kinds: &[StopKind]| {
            let rows =
                stops.iter().filter(|stop| kinds.contains(&stop.kind)).flat_map(|stop| &stop.rows);
            Vec::from_iter(rows.filter(|row| row.role == Role::Last).map(|row| row.bidder))
        };
        let drawn = || lasts(&self.stops, &[Fix, Draw])[..self.step - stop.step].to_vec();
        let is_choice = |bidder| stop.rows.iter().any(|row| row.bidder == bidder && row.is_choice);
        match (gesture, stop.kind) {
            (Gesture::Bidder(bidder), _) if !is_choice(bidder) => {}
            (Gesture::Bidder(bidder), Freeze | Try | Average) => {
                choices.tried = lasts(&self.stops[..=present], &[Try]);
                choices.tried.retain(|&tried| tried != bidder);
                choices.tried.push(bidder);
                choices.stop = choices.tried.len() as u32;
            }
            (Gesture::Bidder(bidder), Fix) => {
                choices.lasts = vec![bidder];
                choices.item = None;
            }
            (Gesture::Item(item), Fix) => choices.item = Some(item),
            (Gesture::Bidder(bidder), Ask | Draw) => {
                choices.lasts = [drawn(), vec![bidder]].concat();
                choices.stop += u32::from(stop.kind == Ask);
            }
            (Gesture::Draw, Ask | Draw) => {
                choices.lasts = drawn();
                choices.draws = choices.draws.wrapping_add(1);
                choices.stop += u32::from(stop.kind == Ask);
            }
            _ => {}
        }
        choices
    }
}
