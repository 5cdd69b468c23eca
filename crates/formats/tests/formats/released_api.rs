//! Released paths whose items now live elsewhere or have a better name. `npm run check-api`
//! compares the whole API; these are the ones that a tidy-up would most easily drop.

use arrivals_engine::online::Setting;
use arrivals_engine::{algorithms, catalog, valuations};
use arrivals_formats::{gallery, link};
use arrivals_solve::integral::{Preferences, Wish};

#[expect(unused_imports, reason = "that they resolve is the test")]
use arrivals_engine::{
    Blocker, Guarantee, Holding, LocalOptimum, Step, Tracer,
    algorithms::{Entry, largest_small_bundle},
    game::{Game, play},
    lab::{Experiment, Lab, Outline, Progress, Search, Study},
    scene::{Edit, LARGEST_SEED, Scene, Sheet, SheetRow},
    story::{Beat, BeatKind, Line, Narrator, Question},
};

#[test]
fn released_names_mean_what_the_new_ones_do() {
    let scene = gallery::open("streaming").unwrap();
    let setting = Setting::of(scene.instance());
    let algorithm: catalog::Algorithm = algorithms::Algorithm::MATCHING;
    assert!(algorithm.misfit(&setting).is_some());
    assert_eq!(algorithm.misfit(&setting), algorithm.why_unfit(&setting));

    let bidder = &scene.instance().bidders()[0];
    let edges = valuations::strands(bidder);
    assert_eq!(edges, bidder.edges());
    let share: arrivals_engine::Share = arrivals_engine::Lot::new(None, &edges[0], 0.5);
    assert_eq!(share.amount, 0.5);
    assert!(matches!(Wish::Bids(&edges), Preferences::Bids(bids) if bids == edges));
    assert_eq!(link::Moment::Beat(3), link::Position::Beat(3));
    assert_eq!([arrivals_engine::tidy(0.1 + 0.2), arrivals_solve::tidy(0.1 + 0.2)], [0.3; 2]);
}
