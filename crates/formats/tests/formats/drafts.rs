use arrivals_engine::catalog::Algorithm;
use arrivals_engine::online::Coin;
use arrivals_engine::scene::Edit;
use arrivals_engine::{BidderId, Trace};
use arrivals_formats::{draft, gallery};

#[test]
fn a_draft_keeps_the_whole_scene() {
    for example in gallery::EXAMPLES {
        let mut scene = gallery::open(example.id).unwrap();
        for edit in [
            Edit::SetSeed("9007199254740991".into()),
            Edit::MoveBidder { bidder: BidderId(1), position: 0 },
            Edit::AddItem,
            Edit::SetCoin(Some(Coin::Tails)),
            Edit::SetRival(Some(Algorithm::OWN)),
            Edit::SetCode("// “\0\r\n".into()),
            Edit::SetRival(None),
        ] {
            scene = scene.apply(edit).unwrap();
            assert_eq!(draft::read(&draft::write(&scene)).unwrap(), scene);
        }
    }
}

/// Drafts as they were stored. They must open, and play the same run, for good.
#[test]
fn stored_drafts_replay() {
    for line in include_str!("stored-drafts.tsv").lines() {
        let (stored, expected) = line.split_once('\t').unwrap();
        let scene = draft::read(stored).unwrap();
        let trace = Trace::record(scene.instance(), &scene.plan().unwrap()).unwrap();
        let steps = trace
            .steps
            .iter()
            .map(|step| format!("{}:{:?}:{}", step.bidder.index(), step.outcome, step.gain()));
        assert_eq!(steps.collect::<Vec<_>>().join(" "), expected, "{stored}");
    }
}

#[test]
fn a_damaged_draft_is_refused() {
    let stored = draft::write(&gallery::open("jobs").unwrap());
    assert!((0..stored.len()).all(|length| draft::read(&stored[..length]).is_err()));
    let short_order = stored.replace("\"seed\"", "\"order\":[0,1],\"seed\"");
    assert!(draft::read(&short_order).unwrap_err().to_string().contains("the order leaves out"));
}
