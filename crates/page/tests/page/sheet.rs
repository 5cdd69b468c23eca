use std::collections::BTreeSet;

use arrivals_engine::catalog::Algorithm;
use arrivals_engine::generators::Parameter::*;
use arrivals_engine::generators::{Family, Recipe, Weights};
use arrivals_engine::scene::Scene;
use arrivals_formats::gallery;
use arrivals_page::sheet::{Block, MOST_VARIANTS, Page, PrintedTable, handout};

use crate::common::{best_allocations, graph, recipe, scene};

fn tables(page: &Page) -> Vec<&PrintedTable> {
    let tables = page
        .blocks
        .iter()
        .filter_map(|block| if let Block::Table(table) = block { Some(table) } else { None });
    tables.collect()
}

#[test]
fn variants_have_one_optimum_a_reshuffle_and_a_block_and_their_keys_are_right() {
    let base = |seed| scene(graph(8, 4, Weights::Uniform, seed), Algorithm::MATCHING, 2);
    let made = handout(&base(1), Some(MOST_VARIANTS)).unwrap();
    assert_eq!(made, handout(&base(1), Some(MOST_VARIANTS)).unwrap());
    let bids = BTreeSet::from_iter(made.exercises.iter().map(|page| &tables(page)[0].rows));
    assert_eq!(bids.len(), MOST_VARIANTS);
    for (exercise, solution) in made.exercises.iter().zip(&made.solutions) {
        let seed = solution.subtitle.rsplit(' ').next().unwrap().parse().unwrap();
        let variant = base(seed);
        let instance = variant.instance();
        let order = variant.plan().unwrap().order;
        let mut before = Vec::new();
        let mut sold = BTreeSet::new();
        let mut has = [false; 2];
        for (at, &bidder) in order.iter().enumerate() {
            let optima = best_allocations(instance, &order[..=at]);
            assert_eq!(optima.len(), 1, "seed {seed}, step {at}");
            let now = optima[0].clone();
            let bid = |at: usize| now[at].map(|bid| &instance.bidder(order[at]).bids[bid]);
            let cells = &tables(exercise)[0].rows[at];
            assert_eq!(cells[1], instance.bidder(bidder).name);
            for bid in instance.bidder(bidder).bids.iter() {
                assert_eq!(cells[2 + bid.items[0].index()], bid.weight.get().to_string());
            }
            if at >= 2 {
                let row = &tables(solution)[0].rows[at - 2];
                let weight: f64 = (0..=at).filter_map(bid).map(|bid| bid.weight.get()).sum();
                let item = bid(at).map(|bid| bid.items[0]);
                let outcome = match item.map(|item| sold.insert(item)) {
                    None => "Leaves",
                    Some(true) => "Accepted",
                    Some(false) => "Blocked",
                };
                assert_eq!(row[3], weight.to_string());
                assert_eq!(row[4], item.map_or("None", |item| instance.item(item)));
                assert!(row[5].starts_with(outcome), "seed {seed}: {row:?}");
                assert!(tables(exercise)[1].rows[at - 2][2..].iter().all(String::is_empty));
                let moves =
                    |(old, new): (&Option<_>, &Option<_>)| old.zip(*new).is_some() && old != new;
                has[0] |= before.iter().zip(&now).any(moves);
                has[1] |= outcome == "Blocked";
            }
            before = now;
        }
        assert_eq!(has, [true; 2], "seed {seed}");
    }
}

#[test]
fn the_usual_generators_have_variants_and_the_others_say_what_they_lack() {
    let variants = |recipe| handout(&Scene::generated(recipe).unwrap(), Some(3));
    for family in [Family::Graph, Family::Hypergraph, Family::Auction] {
        let made = variants(Recipe::new(family));
        assert_eq!(
            made.map(|made| made.solutions.len()).map_err(|error| error.to_string()),
            Ok(3),
            "{family:?}"
        );
    }
    let refusal = |recipe| variants(recipe).unwrap_err().to_string();
    assert!(refusal(Recipe::new(Family::Secretary)).contains("a reshuffle"));
    assert!(refusal(graph(8, 4, Weights::Equal, 1)).contains("no tie"));
    let drawn = handout(&gallery::open("jobs").unwrap(), Some(3)).unwrap_err();
    assert!(drawn.to_string().contains("come from a generator"));
}

#[test]
fn every_example_has_a_sheet_that_gives_its_ties_and_draws() {
    let text = |id| format!("{:?}", handout(&gallery::open(id).unwrap(), None).unwrap().exercises);
    assert!(gallery::EXAMPLES.iter().all(|example| text(example.id).contains("Task(4")));
    // Dee and Gus are worth as much as Dee and Ben, and that is the only tie.
    assert_eq!(Vec::from_iter(text("jobs").match_indices("Given")).len(), 1);
    assert!(text("jobs").contains("Given for step 5: There is a tie"));
    assert!(text("ties").contains("There is a tie"));
    assert!(text("spectrum").contains("The draw is 0."));
    assert!(text("streaming").contains("but at most"));
    // Three more bidders only lose an item, which is no reshuffle.
    let key = handout(&gallery::open("streaming").unwrap(), None).unwrap().solutions;
    assert_eq!(format!("{key:?}").matches("moves from").count(), 1);
}

#[test]
fn it_takes_instances_up_to_its_limits() {
    let sheet = |n, m, bids, variants| {
        let sizes = [(Bidders, n), (Items, m), (Bids, bids), (Size, 2)];
        let scene = Scene::generated(recipe(Family::Hypergraph, &sizes, Weights::Uniform, 1));
        handout(&scene.unwrap(), variants).map_err(|error| error.to_string())
    };
    assert_eq!(tables(&sheet(15, 10, 10, None).unwrap().exercises[0])[0].rows.len(), 15);
    assert_eq!(sheet(1, 2, 1, None).unwrap().solutions.len(), 1);
    assert!(sheet(16, 10, 2, None).unwrap_err().contains("up to 15 bidders and 10 items"));
    assert!(sheet(15, 11, 2, None).unwrap_err().contains("up to 15 bidders and 10 items"));
    assert!(sheet(15, 10, 11, None).unwrap_err().contains("up to 10 bids"));
    assert!(sheet(8, 5, 2, Some(101)).unwrap_err().contains("from 1 to 100"));
}

#[test]
fn a_generated_instance_has_variants_under_the_title_that_it_was_given() {
    let base = scene(graph(8, 4, Weights::Uniform, 1), Algorithm::MATCHING, 2);
    let titled = handout(&base.with_title("Week 3").unwrap(), Some(2)).unwrap();
    assert_eq!(titled.exercises[1].title, "Exercise, variant 2: Week 3");
    assert_eq!(titled.exercises[1].blocks, handout(&base, Some(2)).unwrap().exercises[1].blocks);
}
