/** Mulberry32: numbers in [0, 1) from a seed. */
export function seeded(seed: number) {
  const fraction = () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), seed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const below = (bound: number) => Math.floor(fraction() * bound);
  return { fraction, below, pick: <T>(all: T[]) => all[below(all.length)] };
}
