// Algorithm 1, with a second choice for a
// bidder who would be blocked.
function algorithm({ n, optimum }) {
  const k = Math.floor(n / Math.E);
  const seen = [];
  return (bidder, left) => {
    seen.push(bidder);
    if (seen.length <= k) return null;
    const lottery = optimum(seen).shares(bidder);
    // An auction trims a bundle, and blocks less.
    if (!bidder.bids) return lottery;
    const fits = (bid) =>
      bid.items.every((item) => left[item] > 0);
    // The heaviest bid that still fits, if any.
    const [second = null] = bidder.bids
      .filter(fits)
      .sort((a, b) => b.weight - a.weight);
    return lottery.map((share) =>
      fits(share.bid) ? share : { ...share, bid: second }
    );
  };
}
