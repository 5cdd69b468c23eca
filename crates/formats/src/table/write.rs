//! An instance as CSV, with a row for each bid.

use arrivals_engine::{Instance, Kind};

use super::names;

/// Rows without a bid, and the columns for the capacity and the title, appear only where
/// the instance needs them.
pub fn write(instance: &Instance) -> String {
    let is_graph = instance.kind() == Kind::Graph;
    let mut seen = 0;
    let mentioned = instance
        .bidders()
        .iter()
        .flat_map(|bidder| bidder.bids.iter())
        .flat_map(|bid| bid.items.iter());
    let comes_in_order = mentioned.map(|item| item.index()).all(|item| {
        seen += usize::from(item == seen);
        item < seen
    });
    let bundle = |names: Vec<&str>| names::join(&names, !is_graph);
    let mut rows = vec![
        ["bidder", if is_graph { "item" } else { "items" }, "weight"].map(String::from).to_vec(),
    ];
    if !comes_in_order || seen < instance.items().len() {
        rows.extend(
            instance
                .items()
                .iter()
                .map(|item| vec![String::new(), bundle(vec![item]), String::new()]),
        );
    }
    for bidder in instance.bidders() {
        let name = names::join(&[&bidder.name], false);
        rows.extend(
            bidder.bids.is_empty().then(|| vec![name.clone(), String::new(), String::new()]),
        );
        for bid in bidder.bids.iter() {
            let items = bundle(bid.items.iter().map(|&item| instance.item(item)).collect());
            rows.push(vec![name.clone(), items, bid.weight.get().to_string()]);
        }
    }
    let capacity = (instance.capacity() > 1).then(|| ("capacity", instance.capacity().to_string()));
    for (heading, value) in capacity
        .into_iter()
        .chain(instance.title().map(|title| ("title", names::join(&[title], false))))
    {
        rows.resize(rows.len().max(2), vec![String::new(); rows[0].len()]);
        let mut cells = [heading.into(), value].into_iter();
        for row in &mut rows {
            row.push(cells.next().unwrap_or_default());
        }
    }
    let mut writer = csv::Writer::from_writer(Vec::new());
    for row in &rows {
        _ = writer.write_record(row);
    }
    String::from_utf8(writer.into_inner().unwrap_or_default()).unwrap_or_default()
}
