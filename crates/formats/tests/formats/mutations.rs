//! No input causes a panic.

use arrivals_engine::scene::Scene;
use arrivals_engine::{Trace, optimum};
use arrivals_formats::link::{self, View};
use arrivals_formats::{Format, ReadOptions, layout, read, write};
use fastrand::Rng;

const SPLICES: [&str; 16] = [
    "\"",
    "\n",
    ",",
    ";",
    "\t",
    "#",
    "%",
    "-",
    "0",
    "9999999999",
    "1e400",
    "é",
    " ",
    "|",
    "sep=",
    "\r",
];

pub fn mutated(rng: &mut Rng, original: &[u8]) -> Vec<u8> {
    let mut bytes = original.to_vec();
    for _ in 0..rng.usize(1..5) {
        let start = rng.usize(0..=bytes.len());
        let end = (start + rng.usize(0..12)).min(bytes.len());
        match rng.u8(0..8) {
            0 => bytes.truncate(start),
            1 | 2 => drop(bytes.drain(start..end)),
            3 => bytes.insert(start, rng.u8(..)),
            _ => drop(bytes.splice(start..start, SPLICES[rng.usize(0..SPLICES.len())].bytes())),
        }
    }
    bytes
}

fn plays(scene: &Scene) -> bool {
    let is_small = scene.instance().bidders().len() + scene.instance().items().len() < 500;
    is_small
        && Trace::record(scene.instance(), &scene.plan().unwrap()).is_ok()
        && optimum(scene.instance(), Default::default()).is_ok()
}

#[test]
fn mutated_files_are_read_or_refused() {
    let mut files: Vec<String> = [
        ",A,B\nAda,1,2\nBen,3,\n",
        "c = np.array([[1, inf],\n [3, 4]])",
        "| | A |\n|-|-|\n| a | 1 |\n",
        "     [,1] [,2]\n[1,] 7 5\n",
        "# a b\n2 2\n1 2\n3 4\n",
        "Name,1st,2nd\nAva,X,Y\n",
        "# DATA TYPE: toc\n2: 1,{2,3}\n",
        "3\n1 2 3\n4 5 6\n7 8 9\n",
        "% bip\n1 2 3\n2 1\n",
        "p asn 4 2\nn 1\nn 4\na 1 2 7\na 4 3 8\n",
        "%%MatrixMarket matrix array real symmetric\n2 2\n1\n2\n3\n",
    ]
    .map(String::from)
    .into();
    for instance in crate::generated() {
        files.extend(
            [Format::Json, Format::Csv, Format::Cats, Format::Mtx]
                .into_iter()
                .filter_map(|format| write(&instance, format).ok()),
        );
    }
    let mut played = 0;
    for seed in 0..20_000 {
        let rng = &mut Rng::with_seed(seed);
        let bytes = mutated(rng, files[seed as usize % files.len()].as_bytes());
        let mut options = ReadOptions::default();
        options.format = Format::ALL.get(rng.usize(0..40)).copied();
        options.transpose = rng.u8(0..6) == 0;
        options.costs = rng.u8(0..6) == 0;
        layout(&bytes);
        played += usize::from(read(&bytes, &options).is_ok_and(|reading| plays(&reading.scene)));
    }
    assert!(played > 1000, "only {played} files were still readable");
}

#[test]
fn mutated_link_bodies_are_read_or_refused() {
    let bodies: Vec<Vec<u8>> = crate::generated()
        .map(|instance| link::unpacked(&Scene::new(instance), &View::default()))
        .collect();
    let opens = |seed: u64| {
        let body = mutated(&mut Rng::with_seed(seed), &bodies[seed as usize % bodies.len()]);
        link::read(&link::seal(&body)).is_ok_and(|(scene, _)| plays(&scene))
    };
    assert!((0..20_000).filter(|&seed| opens(seed)).count() > 50);
}
