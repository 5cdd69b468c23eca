//! Scenes and their edits, the story of a run, the replay of a game and the Lab's experiments. Links
//! and drafts store scenes and experiments, and the command tells stories, so these lie below
//! `arrivals-formats`. Whatever only the page needs is in `arrivals-page`.

pub mod experiment;
pub mod game;
pub mod scene;
pub mod story;
