// Algorithm 1, but on the free items only.
// Nobody is blocked. Does that earn more?
// Earlier winners still compete for those
// items. Try leaving them out as well.
function algorithm({ n, items, optimum }) {
  const k = Math.floor(n / Math.E);
  const seen = [];
  return (bidder, left) => {
    seen.push(bidder);
    if (seen.length <= k) return null;
    const free = items.filter((i) => left[i] > 0);
    const best = optimum(seen, { items: free });
    return best.shares(bidder);
  };
}
