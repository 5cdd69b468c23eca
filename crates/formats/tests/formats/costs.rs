//! Costs: forbidden cells, the total, and serving all.

use std::time::Duration;

use arrivals_engine::optimum;
use arrivals_formats::{ReadOptions, read};
use fastrand::Rng;

use crate::assert_starts;

#[test]
fn a_forbidden_cell_is_no_bid_and_is_counted() {
    let costs = r#""costs":true"#;
    for (marker, note) in [
        ("inf", "1 infinite number…"),
        ("Infinity", "1 infinite number…"),
        ("∞", "1 infinite number…"),
        ("—", "1 cell: marked as missing…"),
        (
            "9223372036854775807",
            "1 number: 9.223372036854776e18 was taken to mark a forbidden pair, with no bid",
        ),
        (
            "999999",
            "1 number: 999999 was taken to mark a forbidden pair, with no bid; if it is a real cost, use --forbidden none",
        ),
    ] {
        assert_starts(&[(
            &format!(",A,B\na,{marker},2\nb,3,5\n"),
            costs,
            &format!("a B 4; b A 3; b B 1 | {note}"),
        )]);
    }
    assert_starts(&[
        (
            ",A,B\na,999,2\n",
            costs,
            "a A 1; a B 998 | 999 was read as a real cost; if it marks a forbidden pair, use --forbidden 999",
        ),
        (",A,B\na,999,2\n", r#""costs":true,"forbidden":999"#, "a B 1 | 1 number: 999…"),
        (
            ",A,B\na,1e300,2\n",
            "",
            "error: line 2, column 2: a weight can be at most 1e15, a thousand million million; if it marks a forbidden pair among costs, use --costs",
        ),
        (
            ",A,B,C\na,1e14,0.1,0.4\n",
            r#""costs":true,"forbidden":"none""#,
            "a A 1; a B 100000000000001; a C 100000000000001 | a weight has 15 digits, so the shift rounds different costs together, such as 0.1 and 0.4…",
        ),
        (
            ",A\na,1\n",
            r#""serveAll":true"#,
            "error: serving all bidders is a way of shifting costs…",
        ),
    ]);
}

/// The most bidders that can be served without the items whose bits are set in `taken`, and the
/// least cost of that.
fn brute_force(costs: &[Vec<Option<i32>>], taken: u32) -> (usize, i32) {
    let Some((row, rest)) = costs.split_first() else { return (0, 0) };
    let mut outcomes = vec![brute_force(rest, taken)];
    for (item, cost) in row.iter().enumerate() {
        if let Some(cost) = cost
            && taken >> item & 1 == 0
        {
            let (served, total) = brute_force(rest, taken | 1 << item);
            outcomes.push((served + 1, total + cost));
        }
    }
    outcomes.into_iter().max_by_key(|&(served, total)| (served, -total)).unwrap()
}

#[test]
fn serving_all_is_the_cheapest_of_the_largest_matchings() {
    let mut notes = 0;
    for seed in 0..500 {
        let rng = &mut Rng::with_seed(seed);
        let n = rng.usize(1..6);
        let m = rng.usize(1..6);
        let mut row = |_| {
            Vec::from_iter(
                (0..m).map(|_| rng.bool().then(|| [rng.i32(-5..5), 90][rng.usize(0..2)])),
            )
        };
        let costs: Vec<Vec<Option<i32>>> = (0..n).map(&mut row).collect();
        let tenths = |cost: &Option<i32>| {
            cost.map_or("inf".into(), |cost| (f64::from(cost) / 10.0).to_string())
        };
        let rows = costs
            .iter()
            .map(|row| format!("[{}]", Vec::from_iter(row.iter().map(tenths)).join(", ")));
        let text = format!("[{}]", Vec::from_iter(rows).join(", "));
        let (most, cheapest) = brute_force(&costs, 0);
        for serve_all in [false, true] {
            let mut options = ReadOptions::default();
            options.costs = true;
            options.serve_all = serve_all;
            let reading = read(text.as_bytes(), &options).unwrap();
            let instance = reading.scene.instance();
            let costs = reading.costs.unwrap();
            let solve = |instance: &_| optimum(instance, Duration::ZERO);
            let best = solve(instance).unwrap();
            let left_out = costs.left_out(instance, &best, solve).unwrap();
            assert_eq!(left_out.is_some(), best.allocation.len() < most, "{text}");
            assert!(!serve_all || left_out.is_none(), "{text}");
            assert!(
                left_out.is_some()
                    || (costs.total(&best) - f64::from(cheapest) / 10.0).abs() < 1e-9,
                "{text}"
            );
            notes += usize::from(left_out.is_some());
        }
    }
    assert!(notes > 10, "{notes}");
}
