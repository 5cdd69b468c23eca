//! Names: the default ones of bidders and items, and looking typed ones up.
//!
//! Links leave default names out, so those must never change.

use std::collections::BTreeMap;

use crate::words::{choices, quoted};
use crate::{Error, limits, refuse};

const PEOPLE: [&str; 26] = [
    "Ada", "Ben", "Cy", "Dee", "Eli", "Fay", "Gus", "Hana", "Ivo", "Jo", "Kai", "Lea", "Max",
    "Nia", "Omar", "Pia", "Quin", "Ravi", "Sue", "Tao", "Uma", "Vic", "Wen", "Xia", "Yara", "Zoe",
];

/// Ada, Ben, …, Zoe, v27, v28, …
pub fn default_bidder(index: usize) -> String {
    PEOPLE.get(index).map_or_else(|| format!("v{}", index + 1), |name| (*name).to_owned())
}

/// A, B, …, Z, r27, r28, …
pub fn default_item(index: usize) -> String {
    ('A'..='Z').nth(index).map_or_else(|| format!("r{}", index + 1), String::from)
}

/// The one of `all` whose id was typed. If there is none, the error starts with `absent`, such as
/// "there is no format", and lists the ids.
pub fn by_id<T: Copy>(
    all: &[T],
    id: fn(T) -> &'static str,
    typed: &str,
    absent: &str,
) -> Result<T, Error> {
    all.iter().copied().find(|&known| id(known) == typed).ok_or_else(|| {
        let ids = choices(all.iter().map(|&known| id(known)));
        Error::new(format!("{absent} {}; use {ids}", quoted(typed)))
    })
}

/// The distinct, well-formed names of one side of an instance.
#[derive(Debug)]
pub struct Directory<'a> {
    noun: &'static str,
    places: BTreeMap<&'a str, usize>,
}

impl<'a> Directory<'a> {
    /// Checks `names`. `noun` is "bidder" or "item".
    pub fn new(
        noun: &'static str,
        names: impl IntoIterator<Item = &'a str>,
    ) -> Result<Self, Error> {
        let mut places = BTreeMap::new();
        for (place, name) in names.into_iter().enumerate() {
            if name.trim().is_empty() {
                refuse!("{noun} {} needs a name", place + 1);
            }
            limits::NAME.check(name.chars().count()).map_err(|error| error.at(quoted(name)))?;
            if places.insert(name, place).is_some() {
                refuse!("two {noun}s are named {}; each needs a name of its own", quoted(name));
            }
        }
        Ok(Self { noun, places })
    }

    /// The place of the name.
    pub fn find(&self, name: &str) -> Result<usize, Error> {
        match self.places.get(name) {
            Some(&place) => Ok(place),
            None => {
                refuse!("there is no {} named {}{}", self.noun, quoted(name), self.advice(name))
            }
        }
    }

    /// The end of the message about an unknown name. It is empty if nothing comes close.
    fn advice(&self, unknown: &str) -> String {
        let folded = unknown.trim().to_lowercase();
        if let Some(alike) = self.places.keys().find(|known| known.trim().to_lowercase() == folded)
        {
            return format!("; did you mean {}?", quoted(alike));
        }
        let is_list = unknown.contains(' ')
            && unknown.split_whitespace().all(|word| self.places.contains_key(word));
        if is_list { "; put commas between names".into() } else { String::new() }
    }

    /// The places of names typed with commas between them. A name that holds a comma goes in
    /// double quotes, in which `""` stands for one.
    pub fn find_all(&self, typed: &str) -> Result<Vec<usize>, Error> {
        let mut in_quotes = false;
        let ends_name = |character| {
            in_quotes ^= character == '"';
            character == ',' && !in_quotes
        };
        let mut places = Vec::new();
        for name in typed.split(ends_name).map(str::trim).filter(|name| !name.is_empty()) {
            // Quotes that are part of a known name stay.
            let place = match name.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
                Some(inner) if !self.places.contains_key(name) => {
                    self.find(&inner.replace("\"\"", "\""))?
                }
                _ => self.find(name)?,
            };
            places.push(place);
        }
        Ok(places)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn typed_lists_may_quote_names() {
        let names = Directory::new("item", ["A", "B", "A, B", "5\" nail"]).unwrap();
        assert_eq!(names.find_all(r#" B ,A, "A, B","5"" nail","#).unwrap(), [1, 0, 2, 3]);
        let message = names.find_all("A, b").unwrap_err().to_string();
        assert_eq!(message, "there is no item named “b”; did you mean “B”?");
    }
}
