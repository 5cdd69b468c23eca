//! PrefLib's orders. A line `2: 3,1,{2,4}` stands for two voters who rank 3 first, then 1, and tie
//! 2 and 4. The older files list the alternatives first, and have a comma in place of the colon.

use arrivals_engine::words::quoted;
use arrivals_engine::{Error, limits};

use crate::builder::Builder;

/// The value of a line such as `# NUMBER VOTERS: 4`.
fn field<'a>(line: &'a str, name: &str) -> Option<&'a str> {
    line.strip_prefix('#')?
        .trim_start()
        .strip_prefix(name)
        .map(|rest| rest.trim_start_matches(':').trim())
}

fn lines(text: &str) -> impl Iterator<Item = (&str, usize)> + Clone {
    text.lines().map(str::trim).zip(1..).filter(|(line, _)| !line.is_empty())
}

/// The names of an old file: a count, a line `i,name` for each, and then three counts.
fn old_names(text: &str) -> Option<Vec<&str>> {
    let mut lines = lines(text).map(|(line, _)| line);
    let count: usize = lines.next()?.parse().ok()?;
    let name = |place: usize| lines.next()?.strip_prefix(&format!("{place},")).map(str::trim);
    let names: Vec<&str> = (1..=count).map(name).collect::<Option<_>>()?;
    let counts: Vec<usize> =
        lines.next()?.split(',').map(|count| count.trim().parse().ok()).collect::<Option<_>>()?;
    (counts.len() == 3 && count > 0 && lines.next().is_some()).then_some(names)
}

pub fn is_one(text: &str) -> bool {
    let mut remarks = lines(text).map_while(|(line, _)| line.starts_with('#').then_some(line));
    let has_orders = lines(text)
        .find(|(line, _)| !line.starts_with('#'))
        .is_some_and(|(line, _)| line.contains(':'));
    (has_orders
        && remarks
            .any(|line| field(line, "DATA TYPE").or(field(line, "NUMBER ALTERNATIVES")).is_some()))
        || old_names(text).is_some()
}

fn whole(word: &str) -> Result<usize, Error> {
    word.trim()
        .parse()
        .map_err(|_| Error::new(format!("{} is not a whole number", quoted(word.trim()))))
}

/// The count of voters, and each alternative with the count of those ranked above it.
fn order(line: &str) -> Result<(usize, Vec<(usize, usize)>), Error> {
    let (voters, ranking) = line.split_once([':', ',']).unwrap_or((line, ""));
    let mut ranked = Vec::new();
    let mut tie = None;
    for part in ranking.split(',').map(str::trim) {
        tie = tie.or(part.starts_with('{').then_some(ranked.len()));
        let id = part.trim_matches(['{', '}', ' ']);
        if !id.is_empty() {
            ranked.push((whole(id)?, tie.unwrap_or(ranked.len())));
        }
        tie = tie.filter(|_| !part.ends_with('}'));
    }
    Ok((whole(voters)?, ranked))
}

pub fn read(text: &str, builder: &mut Builder) -> Result<(), Error> {
    let old = old_names(text);
    let header = |name| lines(text).find_map(|(line, _)| field(line, name)).map(whole).transpose();
    let bodies = lines(text).skip(old.as_ref().map_or(0, |names| names.len() + 2));
    let orders = bodies.filter(|(line, _)| !line.starts_with('#')).map(|(line, place)| {
        order(line).map(|order| (order, place)).map_err(|error| error.at(format!("line {place}")))
    });
    let orders: Vec<_> = orders.collect::<Result<_, _>>()?;
    let ids = orders.iter().flat_map(|((_, ranked), _)| ranked).map(|&(id, _)| id);
    let declared = header("NUMBER ALTERNATIVES")?.or(old.as_ref().map(Vec::len));
    let first = usize::from(ids.clone().min() != Some(0));
    let items =
        declared.unwrap_or_else(|| ids.max().map_or(0, |last| last.saturating_add(1) - first));
    limits::ITEMS.check(items)?;

    let mut names: Vec<String> = (first..first + items).map(|id| id.to_string()).collect();
    let named =
        lines(text).filter_map(|(line, _)| field(line, "ALTERNATIVE NAME")?.split_once(':'));
    let named =
        named.filter_map(|(id, name)| Some((whole(id).ok()?.checked_sub(first)?, name.trim())));
    for (place, name) in named.chain(old.into_iter().flatten().enumerate()) {
        if let Some(slot) = names.get_mut(place).filter(|_| !name.is_empty()) {
            *slot = name.into();
        }
    }
    names.iter().try_for_each(|name| builder.items.add(name).map(drop))?;

    let longest = orders.iter().map(|((_, ranked), _)| ranked.len()).max().unwrap_or(0);
    for ((voters, ranked), place) in &orders {
        let mut add = || {
            let start = builder.bidders.names.len();
            builder.bidders.number_up_to(start.saturating_add(*voters) as u64, "v")?;
            for (bidder, &(id, above)) in (start..start + voters)
                .flat_map(|bidder| ranked.iter().map(move |own| (bidder, own)))
            {
                let item = id.checked_sub(first).filter(|&item| item < items);
                let item = item.ok_or_else(|| {
                    Error::new(format!("there is no alternative {id} among the {items}"))
                })?;
                builder.bid(bidder, [item], (longest - above) as f64)?;
            }
            Ok(())
        };
        add().map_err(|error: Error| error.at(format!("line {place}")))?;
    }
    let voters = builder.bidders.names.len();
    if let Some(announced) = header("NUMBER VOTERS")?.filter(|&announced| announced != voters) {
        return Err(Error::new(format!(
            "{announced} voters are announced, but there are {voters}"
        )));
    }
    builder.bidders.origin = Some("from the voters".into());
    builder.items.origin = Some("from the alternatives".into());
    builder.weights_origin = Some(format!("the first choice weighs {longest}"));
    Ok(())
}
