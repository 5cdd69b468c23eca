// Algorithm 2: Algorithm 1 with a longer sample.
function algorithm({ n, capacity, d, optimum }) {
  // Theorem 4 observes this share of the bidders.
  const x = Math.E * (2 * d) ** (1 / capacity);
  let p = x / (1 + x);
  // With one copy, the tight sample is better.
  if (capacity === 1)
    p = d > 1 ? d ** (-1 / (d - 1)) : 1 / Math.E;
  const seen = [];
  return (bidder, left) => {
    seen.push(bidder);
    if (seen.length <= p * n) return null;
    // A lottery: each LP share is a chance.
    return optimum(seen).shares(bidder);
  };
}
