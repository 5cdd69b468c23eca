//! One sort for all lists whose speed does not matter. The standard one is compiled anew for each
//! comparison, at 4 KB a time, and the page has to load all of those before it can start.

use std::cmp::Ordering;

/// As [`slice::sort_by`], and as stable.
pub fn sort_by<T: Clone>(things: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    let places = sorted_places(things.len(), &|a, b| compare(&things[a], &things[b]));
    let sorted: Vec<T> = places.into_iter().map(|place| things[place].clone()).collect();
    things.clone_from_slice(&sorted);
}

/// As [`slice::sort_by_key`].
pub fn sort_by_key<T: Clone, K: Ord>(things: &mut [T], key: impl Fn(&T) -> K) {
    sort_by(things, |a, b| key(a).cmp(&key(b)));
}

#[inline(never)]
fn sorted_places(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut places: Vec<usize> = (0..count).collect();
    places.sort_by(|&a, &b| compare(a, b));
    places
}
