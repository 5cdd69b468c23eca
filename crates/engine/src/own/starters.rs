//! Code to start from.

/// What a scene has until its code is edited.
pub const FIRST: &str = include_str!("starters/algorithm-1.js");

/// Each with its name.
pub const ALL: &[(&str, &str)] = &[
    ("Algorithm 1", FIRST),
    ("Algorithm 2", include_str!("starters/algorithm-2.js")),
    ("Greedy", include_str!("starters/greedy.js")),
    ("Optimum on the free items", include_str!("starters/free-items.js")),
    ("Second choice when blocked", include_str!("starters/second-choice.js")),
    ("Fixed threshold", include_str!("starters/threshold.js")),
];
