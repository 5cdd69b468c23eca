// Algorithm 1. This is called once for each run.
function algorithm({ n, optimum }) {
  const k = Math.floor(n / Math.E);
  const seen = [];
  // This is called at each arrival.
  return (bidder, left) => {
    seen.push(bidder);
    // Only observe the first k bidders.
    if (seen.length <= k) return null;
    // Propose the newcomer's part of the
    // optimum on all items, taken or not.
    return optimum(seen).shares(bidder);
  };
}
