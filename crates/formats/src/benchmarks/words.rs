//! A file as words between spaces, each of which knows where it stands.

use arrivals_engine::Error;
use arrivals_engine::words::quoted;

#[derive(Clone, Copy)]
pub(super) struct Word<'a> {
    pub text: &'a str,
    pub line: usize,
    /// Its position among the words of its line, from 1.
    pub column: usize,
}

impl Word<'_> {
    /// Adds this word's line and column to an error.
    pub fn blame(self, error: Error) -> Error {
        error.at(format!("line {}, column {}", self.line, self.column))
    }

    /// A new error at this word's line and column.
    pub fn complain(self, cause: impl std::fmt::Display) -> Error {
        self.blame(Error::new(cause))
    }

    /// The word as a whole number. One too large for `u64` saturates, so that the caller's check
    /// names the limit that it passes.
    pub fn count(self) -> Result<u64, Error> {
        match self.text.parse() {
            Ok(count) => Ok(count),
            Err(_) if self.text.bytes().all(|byte| byte.is_ascii_digit()) => Ok(u64::MAX),
            Err(_) => Err(self.complain(format!("{} is not a whole number", quoted(self.text)))),
        }
    }

    /// A number from 1 to `most`, as an index from 0.
    pub fn index(self, most: u64) -> Result<usize, Error> {
        match self.count()? {
            number if (1..=most).contains(&number) => Ok(number as usize - 1),
            number => Err(self.complain(format!("{number} is not between 1 and {most}"))),
        }
    }

    /// The word as a number, which may be infinite but not NaN.
    pub fn number(self) -> Result<f64, Error> {
        // Fortran writes 1.0D+00.
        let number = self.text.parse().or_else(|_| self.text.replace(['D', 'd'], "e").parse());
        let number = number.ok().filter(|number: &f64| !number.is_nan());
        number.ok_or_else(|| self.complain(format!("{} is not a number", quoted(self.text))))
    }
}

/// The words of each line that has some, up to a `%`.
pub(super) fn lines(text: &str) -> impl Iterator<Item = Vec<Word<'_>>> + Clone {
    lines_up_to(text, &['%'])
}

/// The words of each line that has some, up to any of the `marks` that start a remark.
pub(super) fn lines_up_to<'a>(
    text: &'a str,
    marks: &'static [char],
) -> impl Iterator<Item = Vec<Word<'a>>> + Clone {
    let lines = text.lines().zip(1..).map(move |(content, line)| {
        let words = content.split(marks).next().unwrap_or_default().split_whitespace();
        words.zip(1..).map(|(text, column)| Word { text, line, column }).collect::<Vec<_>>()
    });
    lines.filter(|words| !words.is_empty())
}
