// Greedy: the best that is still available.
function algorithm() {
  return (bidder, left) => {
    const isFree = (item) => left[item] > 0;
    // In an auction, answer with a list of items.
    if (!bidder.bids)
      return bidder.items.filter(isFree);
    const [best] = bidder.bids
      .filter((bid) => bid.items.every(isFree))
      .sort((a, b) => b.weight - a.weight);
    return best ?? null;
  };
}
