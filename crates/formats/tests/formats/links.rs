use arrivals_engine::catalog::Algorithm;
use arrivals_engine::generators::{Family, Parameter, Recipe};
use arrivals_engine::lab::{Experiment, Study};
use arrivals_engine::names::{default_bidder, default_item};
use arrivals_engine::online::Coin;
use arrivals_engine::scene::{Edit, LARGEST_SEED, Scene};
use arrivals_engine::{Bid, Bidder, BidderId, Instance, ItemId, Trace, Weight};
use arrivals_formats::link::{self, Position, View};
use arrivals_formats::report::RunReport;
use arrivals_formats::{draft, gallery, json};

fn busy_view() -> View {
    let choices = r#"{"labChoices": {"algorithms": ["ranking", "own", "sample-and-price"], "toggled": ["sweep/Ranking"],
        "goal": {"kind": "precision", "amount": 0.25}, "reached": [3000000000, 0]}}"#;
    let mut view: View = serde_json::from_str(choices).unwrap();
    view.at = Position::Beat(40_003);
    view.optimum = true;
    view.picked = Some((10_200, 100));
    view.picture = Some("graph".into());
    view
}

#[test]
fn a_link_keeps_the_scene_and_the_view() {
    let mut view = busy_view();
    view.lab = Some((
        Experiment { study: Study::Sweep, trials: 1 << 31, parameter: Parameter::Size, largest: 9 },
        "ratio".into(),
    ));
    let awkward = Scene::new(json::read(crate::files::FILE).unwrap());
    let examples = gallery::EXAMPLES.iter().map(|example| gallery::open(example.id).unwrap());
    for scene in crate::generated().map(Scene::new).chain(examples).chain([awkward]) {
        let reordered = scene.apply(Edit::MoveBidder { bidder: BidderId(1), position: 0 }).unwrap();
        let reordered = reordered.apply(Edit::SetCoin(Some(Coin::Heads))).unwrap();
        let coded = scene.apply(Edit::SetAlgorithm(Algorithm::OWN)).unwrap();
        let rival = scene.clone().with_rival(Some(Algorithm::OWN)).with_code("“\0”").unwrap();
        for (scene, view) in [
            (scene, View::default()),
            (coded, view.clone()),
            (rival, view.clone()),
            (reordered, view.clone()),
        ] {
            let fragment = link::write(&scene, &view);
            assert!(fragment.bytes().all(|byte| byte.is_ascii_alphanumeric()));
            assert_eq!(
                link::read(&format!("https://example.org/a/?embed#{fragment}")).unwrap(),
                (scene, view)
            );
        }
    }
}

#[test]
fn links_are_short() {
    let mut recipe = Recipe::new(Family::LowerBound).with(Parameter::Q, 101);
    recipe.seed = LARGEST_SEED;
    let grid =
        Scene::generated(recipe).unwrap().apply(Edit::SetSeed(LARGEST_SEED.to_string())).unwrap();
    assert!(link::write(&grid, &busy_view()).len() <= 120);

    let rng = &mut fastrand::Rng::with_seed(1);
    let bidder = |index: usize| {
        let items = rng.choose_multiple(0..8, 2 + index % 2);
        let bid = |item| {
            Bid::new([ItemId(item)], Weight::new(f64::from(rng.u32(1..1_000_000)) / 100.0).unwrap())
        };
        Bidder::new(default_bidder(index), items.into_iter().map(bid).collect::<Vec<_>>())
    };
    let drawn = Scene::new(
        Instance::new((0..8).map(default_item).collect(), 1, (0..8).map(bidder).collect()).unwrap(),
    );
    let drawn = drawn.apply(Edit::MoveBidder { bidder: BidderId(1), position: 0 }).unwrap();
    assert!(link::write(&drawn, &busy_view()).len() <= 300);
}

#[test]
fn a_link_that_is_cut_or_altered_anywhere_says_so() {
    for id in ["jobs", "lower-bound"] {
        let fragment = link::write(&gallery::open(id).unwrap(), &busy_view());
        for place in 0..fragment.len() {
            let (before, after) = (&fragment[..place], &fragment[place + 1..]);
            let wrong_letter = if fragment.as_bytes()[place] == b'A' { "B" } else { "A" };
            for damaged in [
                before.to_owned(),
                [before, wrong_letter, after].concat(),
                [before, after].concat(),
            ] {
                assert!(
                    link::read(&format!("#{damaged}")).unwrap_err().to_string().contains("altered"),
                    "{damaged}"
                );
            }
        }
    }
}

#[test]
fn a_link_that_inflates_past_the_limit_is_refused() {
    let bomb = [vec![1], miniz_oxide::deflate::compress_to_vec(&vec![0; 65 << 20], 1)].concat();
    assert!(link::read(&link::seal(&bomb)).unwrap_err().to_string().contains("64 MB"));
}

/// So many of the frozen links are from the first release.
const FIRST_RELEASE: usize = 21;

/// Links as they were shared, each with its view and whole run. Add lines; never change one.
#[test]
fn frozen_links_replay() {
    let lines: Vec<_> = include_str!("frozen-links.tsv").lines().collect();
    assert!(lines.len() >= 12);
    let mut played = Vec::new();
    for (index, line) in lines.into_iter().enumerate() {
        let (fragment, expected) = line.split_once('\t').unwrap();
        let (scene, view) = link::read(fragment).unwrap();
        let report = |plan: &_| {
            RunReport::new(scene.instance(), plan, &Trace::record(scene.instance(), plan).unwrap())
        };
        let runs: Vec<_> = scene.plans().unwrap().iter().map(report).collect();
        let now = serde_json::json!({ "view": view, "runs": runs });
        // These lines are the first release's, whose rule for prices has had another id since.
        let expected = if index < FIRST_RELEASE {
            expected.replace("\"sample-and-price\"", "\"old-sample-and-price\"")
        } else {
            expected.into()
        };
        let frozen: serde_json::Value = serde_json::from_str(&expected).unwrap();
        assert!(
            frozen["runs"].is_array() && holds(&now, &frozen),
            "today's line is:\n{fragment}\t{now}"
        );
        played.extend(runs.iter().map(|run| run.algorithm));
    }
    for algorithm in Algorithm::ALL {
        assert!(
            played.contains(&algorithm.id),
            "{algorithm} needs a frozen link; see docs/formats.md"
        );
    }
}

/// Whether `now` has all that was `frozen`. It may have gained fields.
fn holds(now: &serde_json::Value, frozen: &serde_json::Value) -> bool {
    use serde_json::Value::{Array, Number, Object};
    match (now, frozen) {
        (Array(now), Array(frozen)) => {
            now.len() == frozen.len() && now.iter().zip(frozen).all(|(a, b)| holds(a, b))
        }
        (_, Object(fields)) => fields.iter().all(|(name, value)| holds(&now[name], value)),
        (_, Number(number)) => now.as_f64() == number.as_f64(),
        _ => now == frozen,
    }
}

#[test]
fn a_link_keeps_its_activity() {
    let scene = gallery::open("jobs").unwrap();
    let rewind = r#"{"rewind": {"step": 7, "tiesByArrival": true, "tried": [4, 0], "lasts": [5],
        "item": 0, "draws": 300, "stop": 12}}"#;
    for activity in [r#""predict""#, r#"{"game": true}"#, r#"{"sheet": 4}"#, rewind] {
        let view: View = serde_json::from_str(&format!(r#"{{"activity": {activity}}}"#)).unwrap();
        assert_ne!(view, View::default());
        assert_eq!(link::read(&link::write(&scene, &view)).unwrap(), (scene.clone(), view));
    }
}

#[test]
fn a_generated_instance_keeps_its_recipe_under_any_title() {
    let graph =
        Recipe::new(Family::Graph).with(Parameter::Bidders, 1000).with(Parameter::Items, 500);
    for recipe in [graph, Recipe::new(Family::LowerBound).with(Parameter::Q, 7)] {
        let plain = Scene::generated(recipe.clone()).unwrap();
        let short = link::write(&plain, &View::default());
        for title in ["Week 3 <b>", ""] {
            let titled = plain.apply(Edit::SetTitle(title.into())).unwrap();
            assert_eq!(titled.recipe(), Some(&recipe));
            assert_eq!(titled.instance().title().unwrap_or_default(), title);
            let fragment = link::write(&titled, &View::default());
            assert!(fragment.len() <= short.len() + 2 * title.len() + 4, "{fragment}");
            assert_eq!(link::read(&fragment).unwrap().0, titled);
            assert_eq!(draft::read(&draft::write(&titled)).unwrap(), titled);

            let larger = titled.with_parameter(*recipe.values.keys().next().unwrap(), 11).unwrap();
            assert_eq!(larger.instance().title(), titled.instance().title());
            let back = titled.apply(Edit::SetTitle(plain.instance().title().unwrap().into()));
            assert_eq!(link::write(&back.unwrap(), &View::default()), short);
            assert_eq!(titled.apply(Edit::AddItem).unwrap().recipe(), None);
        }
    }
}

#[test]
fn the_frozen_link_and_draft_of_a_titled_recipe_have_their_title() {
    let stored = |lines: &'static str| lines.lines().map(|line| line.split_once('\t').unwrap().0);
    let linked = stored(include_str!("frozen-links.tsv")).map(|link| link::read(link).unwrap().0);
    let drafted = stored(include_str!("stored-drafts.tsv")).map(|text| draft::read(text).unwrap());
    let titled = linked.chain(drafted).filter(|scene| scene.given_title() == Some("Week 3"));
    assert_eq!(titled.count(), 2);
}
