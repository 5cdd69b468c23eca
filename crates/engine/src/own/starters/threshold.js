// A fixed threshold: sell at a posted price.
function algorithm() {
  const price = 6; // For each item. Try others.
  return (bidder, left) => {
    const isFree = (item) => left[item] > 0;
    // In an auction, offer the items one by one.
    if (!bidder.bids)
      return bidder.items
        .filter(isFree)
        .filter((i) => bidder.value([i]) >= price);
    const surplus = (bid) =>
      bid.weight - price * bid.items.length;
    const [best] = bidder.bids
      .filter((bid) => bid.items.every(isFree))
      .sort((a, b) => surplus(b) - surplus(a));
    if (best && surplus(best) >= 0) return best;
    return null;
  };
}
