use std::sync::Arc;
#[cfg(feature = "full")]
use std::time::Duration;

#[cfg(feature = "full")]
use arrivals_solve::integral::{Preferences, best_allocation};
use arrivals_solve::packing::PackingLp;
use arrivals_solve::valuation::{Element, Flaw, Form, Valuation, Values};
use arrivals_solve::{Bid, BidderId, ItemId, Weight};
use fastrand::Rng;

use crate::case::{Case, assert_close, bid};
#[cfg(feature = "full")]
use crate::integral::brute_force;

fn subsets(items: &[ItemId]) -> impl Iterator<Item = Vec<ItemId>> {
    (0..1 << items.len()).map(|mask| {
        (0..items.len()).filter(|bit| mask >> bit & 1 == 1).map(|bit| items[bit]).collect()
    })
}

/// Straight from the definitions.
fn worth(form: &Form, bundle: &[ItemId]) -> f64 {
    let within = |values: &Values| -> Vec<f64> {
        values
            .iter()
            .filter(|(item, _)| bundle.contains(item))
            .map(|(_, value)| value.get())
            .collect()
    };
    match form {
        Form::Additive(values) => within(values).iter().sum(),
        Form::UnitDemand(values) => within(values).into_iter().fold(0.0, f64::max),
        Form::BudgetAdditive(values, budget) => budget.get().min(within(values).iter().sum()),
        Form::Xos(clauses) => {
            clauses.iter().map(|clause| within(clause).iter().sum()).fold(0.0, f64::max)
        }
        Form::Coverage(elements) => elements
            .iter()
            .filter(|element| element.items.iter().any(|item| bundle.contains(item)))
            .map(|element| element.weight.get())
            .sum(),
        Form::Table(rows) => {
            rows.iter().find(|row| *row.items == *bundle).map_or(0.0, |row| row.weight.get())
        }
        _ => unreachable!(),
    }
}

/// Two styles in three are full of ties.
fn number(rng: &mut Rng, style: u64) -> Weight {
    let hundredths = [100, rng.u32(0..4) * 10, rng.u32(1..10_000)][style as usize % 3];
    Weight::new(f64::from(hundredths) / 100.0).unwrap()
}

fn random_form(rng: &mut Rng, m: u32, most: usize, kind: usize, style: u64) -> Form {
    let size = rng.usize(1..=most.min(m as usize));
    let mut items = rng.choose_multiple((0..m).map(ItemId), size);
    items.sort();
    let values =
        |rng: &mut Rng| items.iter().map(|&item| (item, number(rng, style))).collect::<Values>();
    let some =
        |rng: &mut Rng| items.iter().copied().filter(|_| rng.u8(0..5) < 2).collect::<Vec<_>>();
    let clause =
        |rng: &mut Rng| some(rng).into_iter().map(|item| (item, number(rng, style))).collect();
    let element = |rng: &mut Rng, name: usize| Element {
        name: name.to_string(),
        weight: number(rng, style),
        items: some(rng),
    };
    let coverage = Form::Coverage((0..size + 2).map(|name| element(rng, name)).collect());
    match kind {
        0 => Form::Additive(values(rng)),
        1 => Form::UnitDemand(values(rng)),
        2 => {
            Form::BudgetAdditive(values(rng), Weight::new(number(rng, style).get() * 2.5).unwrap())
        }
        3 => Form::Xos((0..rng.usize(1..4)).map(|_| clause(rng)).collect()),
        4 => coverage,
        _ => Form::Table(
            subsets(&items)
                .skip(1)
                .map(|set| Bid::new(set.clone(), Weight::new(worth(&coverage, &set)).unwrap()))
                .collect(),
        ),
    }
}

/// Valuations, and the same auction with a bid for every bundle.
pub fn auction(seed: u64, bidders: usize, items: u32, most: usize) -> (Vec<Arc<Valuation>>, Case) {
    let rng = &mut Rng::with_seed(seed);
    let n = rng.usize(1..=bidders);
    let m = rng.u32(1..=items);
    let kinds: Vec<usize> =
        (0..n).map(|_| if seed % 7 < 6 { seed as usize % 7 } else { rng.usize(0..6) }).collect();
    let forms: Vec<Form> =
        kinds.into_iter().map(|kind| random_form(rng, m, most, kind, seed)).collect();
    let valuations: Vec<_> =
        forms.iter().map(|form| Arc::new(Valuation::new(form.clone()).unwrap())).collect();
    let listed = |(form, valuation): (&Form, &Arc<Valuation>)| {
        subsets(valuation.items())
            .skip(1)
            .map(|set| Bid::new(set.clone(), Weight::new(worth(form, &set)).unwrap()))
            .collect()
    };
    let bidders = forms.iter().zip(&valuations).map(listed).collect();
    (valuations, Case { items: m as usize, capacity: [1, 1, 2][rng.usize(0..3)], bidders })
}

fn generated(
    valuations: &[Arc<Valuation>],
    case: &Case,
    order: &[BidderId],
    mut lp: PackingLp,
) -> PackingLp {
    for &bidder in order {
        lp.add_valuation(bidder, valuations[bidder.index()].clone());
        lp.solve().unwrap();
    }
    assert_eq!(order.len(), case.bidders.len());
    lp
}

fn empty(case: &Case) -> PackingLp {
    PackingLp::new(case.items, case.capacity)
}

#[test]
fn each_demand_oracle_agrees_with_brute_force() {
    for seed in 0..1800 {
        let rng = &mut Rng::with_seed(seed);
        let form =
            random_form(rng, 12, if seed % 6 == 5 { 6 } else { 10 }, seed as usize % 6, seed / 6);
        let valuation = Valuation::new(form.clone()).unwrap();
        let items = valuation.items();
        let prices: Vec<Weight> = items
            .iter()
            .map(|_| if rng.u8(0..4) == 0 { Weight::ZERO } else { number(rng, seed / 6) })
            .collect();
        let surplus = |set: &[ItemId]| {
            worth(&form, set)
                - set
                    .iter()
                    .map(|item| prices[items.binary_search(item).unwrap()].get())
                    .sum::<f64>()
        };
        let demanded = valuation.demanded(&prices);
        assert_close(
            surplus(&demanded),
            subsets(items).map(|set| surplus(&set)).fold(0.0, f64::max),
            seed,
        );
        assert_close(valuation.value(&demanded).get(), worth(&form, &demanded), seed);
    }
}

#[test]
fn column_generation_reaches_the_value_of_the_listed_lp_with_bundles_that_waste_nothing() {
    for seed in 0..630 {
        let (valuations, case) = auction(seed, 8, 8, 5);
        let order = case.order(&mut Rng::with_seed(seed));
        let lp = generated(&valuations, &case, &order, empty(&case));
        assert_close(lp.value(), case.microlp(&order), seed);
        assert_close(case.dual_bound(|item| lp.price(item)), lp.value(), seed);
        assert_eq!(lp.effort().fallbacks, 0);

        let (mut total, mut load) = (0.0, vec![0.0; case.items]);
        for &bidder in &order {
            let form = valuations[bidder.index()].form();
            let shares = lp.shares(bidder);
            assert!(shares.iter().map(|share| share.amount).sum::<f64>() < 1.0 + 1e-12);
            for share in shares {
                total += share.amount * worth(form, &share.bid.items);
                for &item in share.bid.items.iter() {
                    load[item.index()] += share.amount;
                    let without: Vec<_> =
                        share.bid.items.iter().copied().filter(|&kept| kept != item).collect();
                    assert!(worth(form, &without) < share.bid.weight.get() - 1e-9, "seed {seed}");
                }
            }
        }
        assert_close(total, lp.value(), seed);
        assert!(load.iter().all(|&load| load < f64::from(case.capacity) + 1e-12));
    }
}

#[test]
fn of_a_million_bundles_for_each_bidder_only_a_few_become_columns() {
    let rng = &mut Rng::with_seed(1);
    let mut lp = PackingLp::new(20, 1);
    for bidder in (0..6).map(BidderId) {
        let values = (0..20).map(|item| (ItemId(item), number(rng, 2))).collect();
        let form = Form::BudgetAdditive(values, Weight::new(400.0).unwrap());
        lp.add_valuation(bidder, Arc::new(Valuation::new(form).unwrap()));
        lp.solve().unwrap();
    }
    assert!((6..2000).contains(&lp.effort().generated), "{:?}", lp.effort());
}

#[test]
fn the_order_changes_no_share_of_the_configuration_lp() {
    for seed in 0..1260 {
        let (valuations, case) =
            if seed % 20 == 0 { auction(seed, 25, 25, 7) } else { auction(seed, 8, 7, 5) };
        let rng = &mut Rng::with_seed(seed);
        let [first, second] =
            [(); 2].map(|()| generated(&valuations, &case, &case.order(rng), empty(&case)));
        assert_eq!(first.value(), second.value(), "seed {seed}");
        for bidder in case.order(rng) {
            assert_eq!(first.shares(bidder), second.shares(bidder), "seed {seed}");
        }
    }
}

#[cfg(feature = "full")]
#[test]
fn column_generation_also_ends_at_the_optimum_on_the_fallback() {
    for seed in 0..84 {
        let (valuations, case) = auction(seed, 5, 6, 4);
        let order = case.order(&mut Rng::with_seed(seed));
        let lp = generated(&valuations, &case, &order, empty(&case).with_pivot_limit(0));
        assert_close(lp.value(), case.microlp(&order), seed);
    }
}

#[cfg(feature = "full")]
#[test]
fn the_integral_optimum_agrees_with_brute_force() {
    let mut searched = 0;
    for seed in 0..12_000 {
        let (valuations, case) = auction(seed, 4, 6, 5);
        let lp =
            generated(&valuations, &case, &case.order(&mut Rng::with_seed(seed)), empty(&case));
        let preferences: Vec<Preferences> =
            valuations.iter().map(|valuation| Preferences::Valuation(valuation)).collect();
        // Most of these LPs are integral, and a few hundred of those are enough.
        let needs_search = !best_allocation(&preferences, &lp, Duration::ZERO).unwrap().proven;
        searched += usize::from(needs_search);
        if !needs_search && seed > 300 {
            continue;
        }
        let best = best_allocation(&preferences, &lp, Duration::MAX).unwrap();
        assert!(best.proven);
        assert_close(
            best.value,
            brute_force(&case.bidders, &mut vec![case.capacity; case.items]),
            seed,
        );
    }
    assert!(searched > 20, "only {searched} auctions needed the search");
}

#[test]
fn a_bad_table_is_refused_with_the_sets_that_show_it() {
    let flaw = |rows: &[Bid]| Valuation::new(Form::Table(rows.to_vec())).unwrap_err();
    let a = bid(&[0], 2.0);
    let b = bid(&[1], 3.0);
    assert_eq!(flaw(&[a.clone(), b.clone()]), Flaw::MissingRow(vec![ItemId(0), ItemId(1)]));
    assert_eq!(flaw(&[a.clone(), a.clone()]), Flaw::RepeatedRow(vec![ItemId(0)]));
    assert_eq!(
        flaw(&[a.clone(), b.clone(), bid(&[0, 1], 2.5)]),
        Flaw::NotMonotone(b.clone(), bid(&[0, 1], 2.5))
    );
    let complements = Flaw::NotSubmodular(ItemId(0), [(bid(&[], 0.0), 2.0), (b.clone(), 6.0)]);
    assert_eq!(flaw(&[a, b, bid(&[0, 1], 9.0)]), complements);
    assert_eq!(flaw(&[bid(&(0..13).collect::<Vec<_>>(), 1.0)]), Flaw::TooManyItems(12));
}
