//! Names are the oracle: a rebased edit must touch what has the names that its author saw.

use arrivals_engine::generators::{Family, Recipe};
use arrivals_engine::scene::{Edit, Scene};
use arrivals_engine::{BidId, Bidder, BidderId, ItemId};
use arrivals_page::rebase::rebase;
use fastrand::Rng;

/// An edit that names a place of `scene`, or adds one.
fn any_edit(rng: &mut Rng, scene: &Scene) -> Edit {
    let instance = scene.instance();
    let bidder = BidderId::at(rng.usize(..instance.bidders().len()));
    let item = ItemId::at(rng.usize(..instance.items().len()));
    let bid = rng.choice(0..instance.bidder(bidder).bids.len()).map(BidId::at);
    let weight = rng.u32(1000..9000).to_string();
    match (rng.u8(..8), bid) {
        (0, _) => Edit::DeleteBidder(bidder),
        (1, _) => Edit::DeleteItem(item),
        (2, Some(bid)) => Edit::DeleteBid { bidder, bid },
        (3, _) => Edit::MoveBidder { bidder, position: 0 },
        (4, _) => Edit::RenameBidder { bidder, name: instance.bidder(bidder).name.clone() },
        (5, _) => Edit::RenameItem { item, name: instance.item(item).into() },
        (6, _) => {
            Edit::SetBid { bidder, bid: None, items: vec![item], typed: String::new(), weight }
        }
        _ => Edit::SetSeed(weight),
    }
}

/// What an edit names in a scene, in words that no other edit here changes.
fn named(scene: &Scene, edit: &Edit) -> Vec<String> {
    let instance = scene.instance();
    let name = |bidder: &BidderId| instance.bidder(*bidder).name.clone();
    match edit {
        Edit::DeleteBidder(bidder)
        | Edit::MoveBidder { bidder, .. }
        | Edit::RenameBidder { bidder, .. } => vec![name(bidder)],
        Edit::DeleteItem(item) | Edit::RenameItem { item, .. } => vec![instance.item(*item).into()],
        Edit::SetBid { bidder, items, .. } => vec![name(bidder), instance.item(items[0]).into()],
        Edit::DeleteBid { bidder, bid } => {
            let bid = &instance.bidder(*bidder).bids[bid.index()];
            vec![format!("{} for {}", name(bidder), instance.item(bid.items[0]))]
        }
        _ => Vec::new(),
    }
}

fn all_names(scene: &Scene) -> Vec<String> {
    let mut names = scene.instance().items().to_vec();
    for (bidder, Bidder { name, bids, .. }) in scene.instance().each_bidder() {
        names.push(name.clone());
        for bid in (0..bids.len()).map(BidId::at) {
            names.extend(named(scene, &Edit::DeleteBid { bidder, bid }));
        }
    }
    names
}

#[test]
fn a_rebased_edit_names_the_same_things_and_is_refused_only_for_a_cause() {
    let seen = Scene::generated(Recipe::new(Family::Graph)).unwrap();
    let mut moved = 0;
    let mut refused = 0;
    for seed in 0..3000 {
        let rng = &mut Rng::with_seed(seed);
        let edit = any_edit(rng, &seen);
        let mut now = seen.clone();
        let mut missed = Vec::new();
        for _ in 0..rng.u8(1..4) {
            let change = any_edit(rng, &now);
            // A second bid for the same item is refused, and changes nothing.
            if let Ok(changed) = now.apply(change.clone()) {
                now = changed;
                missed.push(Some(change));
            }
        }
        let has_deleted = |is_it: fn(&Edit) -> bool| missed.iter().flatten().any(is_it);
        let names = named(&seen, &edit);
        match rebase(edit.clone(), missed.clone()) {
            Ok(rebased) => {
                assert_eq!(named(&now, &rebased), names, "seed {seed}");
                moved += usize::from(format!("{rebased:?}") != format!("{edit:?}"));
            }
            Err(_) => {
                let is_gone = names.iter().any(|name| !all_names(&now).contains(name));
                // A bid that was deleted may have been made again, and it is another bid then.
                let bids_have_changed = matches!(edit, Edit::DeleteBid { .. })
                    && has_deleted(|change| {
                        matches!(change, Edit::DeleteItem(_) | Edit::DeleteBid { .. })
                    });
                assert!(is_gone || bids_have_changed, "seed {seed}");
                refused += 1;
            }
        }
    }
    assert!(moved > 100 && refused > 100, "{moved} moved and {refused} refused");
}

#[test]
fn after_an_undo_only_an_edit_without_places_goes_through() {
    assert!(rebase(Edit::SetTitle("Jobs".into()), vec![None]).is_ok());
    for edit in [Edit::DeleteBidder(BidderId(0)), Edit::DeleteItem(ItemId(0))] {
        assert!(rebase(edit, vec![None]).unwrap_err().to_string().contains("make it again"));
    }
}

#[test]
fn a_new_valuation_voids_the_places_of_that_bidders_bids_alone() {
    let replaced = || vec![Some(Edit::SetValuation { bidder: BidderId(1), sheet: None })];
    let delete = |bidder| Edit::DeleteBid { bidder: BidderId(bidder), bid: BidId(0) };
    assert!(rebase(delete(0), replaced()).is_ok() && rebase(delete(1), replaced()).is_err());
}

/// The lint in rebase.rs overlooks the variants that are hidden from the docs, and serde lists all.
#[test]
fn every_kind_of_edit_has_been_given_a_meaning() {
    let listing = serde_json::from_str::<Edit>("\"?\"").unwrap_err().to_string();
    let source = include_str!("../../src/rebase.rs").to_lowercase();
    let kinds = Vec::from_iter(listing.split('`').skip(3).step_by(2));
    assert!(kinds.contains(&"set-code"), "{listing}");
    for kind in kinds {
        assert!(source.contains(&format!("edit::{}", kind.replace('-', ""))), "{kind}");
    }
}
