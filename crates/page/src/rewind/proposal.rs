//! The first half: whoever came last, the proposal averages (local optimum)/ℓ, and so OPT/n.

use arrivals_engine::words::{count, number};
use arrivals_engine::{BidderId, Error, Kind, Replay, round_sum};

use super::formula::{fraction, joined, result, stressed, word};
use super::{Frozen, Role, Stop, StopKind, Term, Words, beginning_with};
use crate::phrases::{optimum_name, rounded, shares};
use crate::replayed::{expected_weight, with_last};

const COLUMN: &str = "Proposal if last";

/// A bidder that has been tried as the last, and what its proposal is worth.
struct Tried {
    bidder: BidderId,
    worth: f64,
}

/// The bidders in `first` are tried before the others.
pub(super) fn stops(frozen: &Frozen, first: &[BidderId]) -> Result<Vec<Stop>, Error> {
    let mut stops = vec![freeze(frozen)];
    let mut tried = Vec::new();
    for bidder in beginning_with(first, frozen.members()) {
        let shown = if frozen.depends_on_order {
            &with_last(frozen.instance, &frozen.plan, &frozen.set, bidder)?.after
        } else {
            &frozen.after_set
        };
        tried.push(Tried { bidder, worth: round_sum(expected_weight(shown.held_by(bidder))) });
        stops.push(attempt(frozen, shown, bidder, &tried));
    }
    stops.push(average(frozen, &tried));
    if !frozen.depends_on_order {
        stops.push(subset(frozen));
    }
    Ok(stops)
}

/// Enters what has been tried, and lets any bidder of the set be tried.
fn with_entries(mut stop: Stop, tried: &[Tried]) -> Stop {
    for row in stop.rows.iter_mut().filter(|row| row.role != Role::Later) {
        row.entry = tried.iter().find(|tried| tried.bidder == row.bidder).map(|tried| tried.worth);
        row.label = row.entry.map_or("?".into(), rounded);
        row.is_choice = true;
    }
    let members = stop.rows.iter().filter(|row| row.role != Role::Later);
    let sum = joined(members.map(|row| word(&row.label)).collect(), " + ");
    let sum: String = sum.into_iter().map(|term| term.above).collect();
    Stop {
        column: COLUMN.into(),
        formula: vec![word("average ="), fraction(sum, stop.step)],
        ..stop
    }
}

fn freeze(frozen: &Frozen) -> Stop {
    let step = frozen.set.len();
    let value = number(frozen.after_set.local_value);
    let optimum = if frozen.depends_on_order {
        format!("With ties to the earlier bidder, the local optimum is worth {value}.")
    } else {
        format!(
            "Fixed keys break any tie, so the set alone gives the local optimum, worth {value}."
        )
    };
    let text = format!(
        "Freeze the first {}. {optimum} Who came last? The chance is 1/{step} for each.",
        count(step, "bidder")
    );
    let brief = format!("Freeze the first {}. Who came last?", count(step, "bidder"));
    let heading = format!("Step {step} · Who came last?");
    with_entries(
        frozen.stop(StopKind::Freeze, &frozen.after_set, Words { heading, text, brief }),
        &[],
    )
}

fn attempt(frozen: &Frozen, shown: &Replay, last: BidderId, tried: &[Tried]) -> Stop {
    let who = frozen.name(last);
    let held = shown.held_by(last);
    let optimum = if shown.local == frozen.after_set.local {
        "the local optimum stays put".into()
    } else {
        format!("{who} loses every tie, and the local optimum moves")
    };
    let worth = rounded(expected_weight(held));
    let what = shares(frozen.instance, held, 4);
    let proposal = match held {
        [] => format!("It leaves {who} out, so nothing is proposed, which is worth 0."),
        [whole] if whole.amount == 1.0 => {
            format!("It gives {what} to {who}, so the proposal is worth {worth}.")
        }
        _ => format!(
            "It gives {what} to {who}, so the draw proposes a weight of {worth} on average."
        ),
    };
    let heading = format!("Step {} · Try each as the last", frozen.set.len());
    let brief = format!("If {who} came last, the proposal is worth {worth}.");
    let text = format!("If {who} came last, {optimum}. {proposal}");
    let mut stop = frozen.stop(StopKind::Try, shown, Words { heading, text, brief });
    for row in &mut stop.rows {
        let before = frozen.after_set.held_by(row.bidder).iter();
        row.dropped = before.filter(|share| !row.holds.contains(share)).cloned().collect();
        if row.bidder == last {
            row.role = Role::Last;
        }
    }
    with_entries(stop, tried)
}

fn average(frozen: &Frozen, tried: &[Tried]) -> Stop {
    let step = frozen.set.len();
    let sum = round_sum(tried.iter().map(|tried| tried.worth).sum());
    let local = frozen.after_set.local_value;
    let value = number(local);
    let is_broken = frozen.depends_on_order && sum < round_sum(local);
    let text = if is_broken {
        format!(
            "The proposals add up to {}, and not to the local optimum's {value}, because that moves away from whoever comes last. The proof breaks here.",
            number(sum)
        )
    } else if frozen.depends_on_order {
        format!(
            "No tie cost a proposal anything in this set, so they add up to the local optimum's {value}. With equal weights they may not, and then the proof breaks."
        )
    } else {
        format!(
            "These proposals are the parts of one local optimum, so they add up to its {value}. Each is equally likely, so the proposal averages (local optimum)/ℓ, for ℓ = {step}."
        )
    };
    let brief = if is_broken {
        "The proposals fall short of the local optimum: the proof breaks.".into()
    } else {
        "The proposals add up to the local optimum.".into()
    };
    let heading =
        format!("Step {step} · {}", if is_broken { "The proof breaks" } else { "The average" });
    let mut stop = with_entries(
        frozen.stop(StopKind::Average, &frozen.after_set, Words { heading, text, brief }),
        tried,
    );
    let average = sum / step as f64;
    if is_broken {
        stop.formula.extend(result(average));
        stop.formula.extend([word("<"), fraction(value, step)]);
    } else {
        stop.formula.extend([word("="), fraction(value, step)]);
        stop.formula.extend(result(average));
    }
    Stop { value: Some(average), ..stop }
}

/// OPT/n, which is what a proposal averages at least.
pub(super) fn fair_share(frozen: &Frozen) -> Term {
    fraction(if frozen.instance.kind() == Kind::Graph { "OPT" } else { "LP optimum" }, "n")
}

fn subset(frozen: &Frozen) -> Stop {
    let step = frozen.set.len();
    let n = frozen.plan.order.len();
    let name = optimum_name(frozen.instance);
    let whole = frozen.after_all.local_value;
    let text = format!(
        "The set is random too: it has each bidder with a chance of {step}/{n}. So its part of {name} averages {step}/{n} of {}, and its local optimum is at least as good as that part.",
        number(whole)
    );
    let brief = format!("A random set holds {step}/{n} of {name} on average.");
    let heading = format!("Step {step} · Over all sets");
    let mut stop = frozen.stop(StopKind::Subset, &frozen.after_all, Words { heading, text, brief });
    for row in &mut stop.rows {
        let part = round_sum(expected_weight(&row.holds));
        row.entry = Some(part);
        row.label = rounded(part);
    }
    let value = whole / n as f64;
    let formula = [
        word("average ≥"),
        fraction(1, step),
        word("·"),
        fraction(step, n),
        word(format!("· {} =", number(whole))),
        stressed(fair_share(frozen)),
    ];
    let formula = [&formula[..], &result(value)].concat();
    Stop { column: format!("Part of {name}"), formula, value: Some(value), ..stop }
}
