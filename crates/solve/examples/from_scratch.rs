//! For `npm run bench`: a whole run of our matching solver on a dense n × n graph, beside
//! pathfinding's Kuhn–Munkres solving again at each arrival after the sample. Prints both times
//! in milliseconds, and fails unless every value agrees.

use std::sync::Arc;
use std::time::Instant;

use arrivals_solve::matching::Matching;
use arrivals_solve::{Bid, BidderId, ItemId, Weight};
use pathfinding::prelude::{Matrix, kuhn_munkres};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let n: usize = std::env::args().nth(1).ok_or("usage: from_scratch N")?.parse()?;
    let sample = (n as f64 / std::f64::consts::E) as usize;
    let mut rng = fastrand::Rng::with_seed(1);
    let weights: Vec<i64> = (0..n * n).map(|_| rng.i64(1..=1_000_000)).collect();
    let bid = |(item, &weight): (usize, &i64)| {
        Weight::new(weight as f64).map(|weight| Bid::new([ItemId::at(item)], weight))
    };
    let bidders: Vec<Arc<[Bid]>> = weights
        .chunks(n)
        .map(|row| row.iter().enumerate().map(bid).collect())
        .collect::<Result<_, _>>()?;

    let started = Instant::now();
    let mut matching = Matching::new(n, 1);
    let mut ours = Vec::with_capacity(n);
    for (bidder, bids) in bidders.iter().enumerate() {
        matching.add(BidderId::at(bidder), bids.clone());
        ours.push(matching.value() as i64);
    }
    let our_time = started.elapsed();
    let started = Instant::now();
    for seen in sample + 1..=n {
        let (theirs, _) = kuhn_munkres(&Matrix::from_vec(seen, n, weights[..seen * n].to_vec())?);
        assert_eq!(ours[seen - 1], theirs);
    }
    println!("[{}, {}]", our_time.as_secs_f64() * 1e3, started.elapsed().as_secs_f64() * 1e3);
    Ok(())
}
