//! PrefLib's orders. A line `2: 3,1,{2,4}` stands for two voters who rank 3 first, then 1, and tie
//! 2 and 4. The older files list the alternatives first, and have a comma in place of the colon.

use arrivals_engine::words::quoted;
use arrivals_engine::{Error, limits, refuse};

use crate::builder::Builder;

/// The value of a line such as `# NUMBER VOTERS: 4`.
fn field<'a>(line: &'a str, name: &str) -> Option<&'a str> {
    line.strip_prefix('#')?
        .trim_start()
        .strip_prefix(name)
        .map(|rest| rest.trim_start_matches(':').trim())
}

/// The lines that are not blank, each with its number.
fn lines(text: &str) -> impl Iterator<Item = (&str, usize)> + Clone {
    text.lines().map(str::trim).zip(1..).filter(|(line, _)| !line.is_empty())
}

/// The names of an old file: a count, a line `i,name` for each, and then three counts.
fn old_names(text: &str) -> Option<Vec<&str>> {
    let mut lines = lines(text).map(|(line, _)| line);
    let count: usize = lines.next()?.parse().ok()?;
    let mut names = Vec::new();
    for id in 1..=count {
        names.push(lines.next()?.strip_prefix(&format!("{id},"))?.trim());
    }
    let counts: Vec<usize> =
        lines.next()?.split(',').map(|count| count.trim().parse().ok()).collect::<Option<_>>()?;
    let has_orders = lines.next().is_some();
    (counts.len() == 3 && count > 0 && has_orders).then_some(names)
}

/// Whether the text has PrefLib's header, new or old, and an order below it.
pub fn recognises(text: &str) -> bool {
    let lines = lines(text).map(|(line, _)| line);
    let has_header = lines.clone().take_while(|line| line.starts_with('#')).any(|line| {
        field(line, "DATA TYPE").is_some() || field(line, "NUMBER ALTERNATIVES").is_some()
    });
    let has_orders =
        lines.clone().find(|line| !line.starts_with('#')).is_some_and(|line| line.contains(':'));
    (has_header && has_orders) || old_names(text).is_some()
}

fn whole(word: &str) -> Result<usize, Error> {
    word.trim()
        .parse()
        .map_err(|_| Error::new(format!("{} is not a whole number", quoted(word.trim()))))
}

/// The count in a line of the header, if there is such a line.
fn announced(text: &str, name: &str) -> Result<Option<usize>, Error> {
    lines(text).find_map(|(line, _)| field(line, name)).map(whole).transpose()
}

/// One line of the body: a ranking, and how many voters have it.
struct Order {
    line: usize,
    voters: usize,
    choices: Vec<Choice>,
}

struct Choice {
    /// The alternative's id in the file.
    id: usize,
    /// How many alternatives are ranked strictly above it.
    above: usize,
}

impl Order {
    fn parse(text: &str, line: usize) -> Result<Self, Error> {
        let (voters, ranking) = text.split_once([':', ',']).unwrap_or((text, ""));
        let mut choices = Vec::new();
        // Between braces, this is the count of the choices above the tie.
        let mut above_tie = None;
        for part in ranking.split(',').map(str::trim) {
            if above_tie.is_none() && part.starts_with('{') {
                above_tie = Some(choices.len());
            }
            let id = part.trim_matches(['{', '}', ' ']);
            if !id.is_empty() {
                choices.push(Choice { id: whole(id)?, above: above_tie.unwrap_or(choices.len()) });
            }
            if part.ends_with('}') {
                above_tie = None;
            }
        }
        Ok(Self { line, voters: whole(voters)?, choices })
    }

    /// Adds a bidder for each voter, whose first choice weighs `top_weight`. The items have the
    /// ids from `first_id` on.
    fn add_to(
        &self,
        builder: &mut Builder,
        first_id: usize,
        top_weight: usize,
    ) -> Result<(), Error> {
        let items = builder.items.names.len();
        let start = builder.bidders.names.len();
        let end = start.saturating_add(self.voters);
        builder.bidders.number_up_to(end as u64, "v")?;
        for bidder in start..end {
            for &Choice { id, above } in &self.choices {
                let Some(item) = id.checked_sub(first_id).filter(|&item| item < items) else {
                    refuse!("there is no alternative {id} among the {items}")
                };
                builder.bid(bidder, [item], (top_weight - above) as f64)?;
            }
        }
        Ok(())
    }
}

/// The names of `count` alternatives. One that the header does not name goes by its id.
fn item_names(text: &str, old_names: &[&str], first_id: usize, count: usize) -> Vec<String> {
    let mut names: Vec<String> = (first_id..first_id + count).map(|id| id.to_string()).collect();
    let named = lines(text).filter_map(|(line, _)| {
        let (id, name) = field(line, "ALTERNATIVE NAME")?.split_once(':')?;
        Some((whole(id).ok()?.checked_sub(first_id)?, name.trim()))
    });
    for (item, name) in named.chain(old_names.iter().copied().enumerate()) {
        if item < count && !name.is_empty() {
            names[item] = name.into();
        }
    }
    names
}

pub fn read(text: &str, builder: &mut Builder) -> Result<(), Error> {
    let old_names = old_names(text);
    let old_header_lines = old_names.as_ref().map_or(0, |names| names.len() + 2);
    let in_line = |error: Error, line: usize| error.at(format!("line {line}"));
    let mut orders = Vec::new();
    for (content, line) in lines(text).skip(old_header_lines) {
        if !content.starts_with('#') {
            orders.push(Order::parse(content, line).map_err(|error| in_line(error, line))?);
        }
    }

    // The ids count from 1, unless some order has a 0.
    let ids = orders.iter().flat_map(|order| &order.choices).map(|choice| choice.id);
    let first_id = if ids.clone().min() == Some(0) { 0 } else { 1 };
    let declared = announced(text, "NUMBER ALTERNATIVES")?.or(old_names.as_ref().map(Vec::len));
    let items =
        declared.unwrap_or_else(|| ids.max().map_or(0, |last| last.saturating_add(1) - first_id));
    limits::ITEMS.check(items)?;
    for name in item_names(text, &old_names.unwrap_or_default(), first_id, items) {
        builder.items.add(&name)?;
    }

    let longest = orders.iter().map(|order| order.choices.len()).max().unwrap_or(0);
    for order in &orders {
        order.add_to(builder, first_id, longest).map_err(|error| in_line(error, order.line))?;
    }
    let voters = builder.bidders.names.len();
    if let Some(announced) = announced(text, "NUMBER VOTERS")?
        && announced != voters
    {
        refuse!("{announced} voters are announced, but there are {voters}");
    }
    builder.bidders.origin = Some("from the voters".into());
    builder.items.origin = Some("from the alternatives".into());
    builder.weights_origin = Some(format!("the first choice weighs {longest}"));
    Ok(())
}
