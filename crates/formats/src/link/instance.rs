//! An instance in the body of a link.

use arrivals_engine::limits::{BIDDERS, ITEMS, MENTIONS};
use arrivals_engine::names::{default_bidder, default_item};
use arrivals_engine::valuations::{self, Element, Form, ValuationKind, Values};
use arrivals_engine::{Bid, Bidder, Error, Instance, ItemId};

use super::bytes::{Reader, Writer};
use super::unknown;

/// A default name is written as the empty one, which no real name is.
fn write_name(out: &mut Writer, name: &str, default: &str) {
    out.text(if name == default { "" } else { name });
}

fn read_name(input: &mut Reader, default: String) -> Result<String, Error> {
    let name = input.text()?;
    Ok(if name.is_empty() { default } else { name })
}

pub fn write(out: &mut Writer, instance: &Instance) {
    out.text(instance.title().unwrap_or_default());
    out.number(instance.capacity().into());
    out.size(instance.items().len());
    for (index, item) in instance.items().iter().enumerate() {
        write_name(out, item, &default_item(index));
    }
    out.size(instance.bidders().len());
    for (index, bidder) in instance.bidders().iter().enumerate() {
        write_name(out, &bidder.name, &default_bidder(index));
        let form = bidder.valuation.as_ref().map(|valuation| valuation.form());
        out.one_of(ValuationKind::ALL, form.map(ValuationKind::of));
        match form {
            Some(Form::Additive(values) | Form::UnitDemand(values)) => write_values(out, values),
            Some(Form::BudgetAdditive(values, budget)) => {
                write_values(out, values);
                out.weight(*budget);
            }
            Some(Form::Coverage(elements)) => out.list(elements, |out, element| {
                out.text(&element.name);
                write_bid(out, &Bid::new(element.items.clone(), element.weight));
            }),
            Some(Form::Xos(clauses)) => out.list(clauses, write_values),
            Some(Form::Table(rows)) => out.list(rows, write_bid),
            _ => out.list(&bidder.bids, write_bid),
        }
    }
}

fn write_bid(out: &mut Writer, bid: &Bid) {
    out.list(&bid.items, |out, item| out.size(item.index()));
    out.weight(bid.weight);
}

fn write_values(out: &mut Writer, values: &Values) {
    out.list(values, |out, &(item, value)| {
        out.size(item.index());
        out.weight(value);
    });
}

/// Counts mentions as it reads, so that a small link cannot make it allocate past the limit.
struct Decoder {
    mentions: usize,
}

impl Decoder {
    /// An empty list counts as one mention, since it takes memory too.
    fn mention(&mut self, count: usize) -> Result<(), Error> {
        self.mentions += count.max(1);
        MENTIONS.check(self.mentions)
    }

    fn bid(&mut self, input: &mut Reader) -> Result<Bid, Error> {
        let items = input.list(ITEMS, |input, _| input.small().map(ItemId))?;
        self.mention(items.len())?;
        Ok(Bid::new(items, input.weight()?))
    }

    fn values(&mut self, input: &mut Reader) -> Result<Values, Error> {
        let values = input.list(ITEMS, |input, _| Ok((ItemId(input.small()?), input.weight()?)))?;
        self.mention(values.len())?;
        Ok(values)
    }

    fn bidder(
        &mut self,
        input: &mut Reader,
        name: String,
        items: &[String],
    ) -> Result<Bidder, Error> {
        let form = match input.one_of(ValuationKind::ALL)? {
            None => {
                return Ok(Bidder::new(name, input.list(MENTIONS, |input, _| self.bid(input))?));
            }
            Some(ValuationKind::Additive) => Form::Additive(self.values(input)?),
            Some(ValuationKind::UnitDemand) => Form::UnitDemand(self.values(input)?),
            Some(ValuationKind::BudgetAdditive) => {
                Form::BudgetAdditive(self.values(input)?, input.weight()?)
            }
            Some(ValuationKind::Coverage) => Form::Coverage(input.list(MENTIONS, |input, _| {
                let name = input.text()?;
                let bid = self.bid(input)?;
                Ok(Element { name, weight: bid.weight, items: bid.items.to_vec() })
            })?),
            Some(ValuationKind::Xos) => {
                Form::Xos(input.list(MENTIONS, |input, _| self.values(input))?)
            }
            Some(ValuationKind::Table) => {
                Form::Table(input.list(MENTIONS, |input, _| self.bid(input))?)
            }
            Some(_) => return Err(unknown()),
        };
        Ok(Bidder::with_valuation(name, valuations::checked(form, items)?))
    }
}

pub fn read(input: &mut Reader) -> Result<Instance, Error> {
    let title = input.text()?;
    let capacity = input.small()?;
    let items = input.list(ITEMS, |input, index| read_name(input, default_item(index)))?;
    let mut decoder = Decoder { mentions: 0 };
    let bidders = input.list(BIDDERS, |input, index| {
        let name = read_name(input, default_bidder(index))?;
        decoder.bidder(input, name, &items)
    })?;
    Instance::new(items, capacity, bidders)?.with_title(Some(title))
}
