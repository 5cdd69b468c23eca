// The lessons on bundles and valuations.

import { Phase } from "../state/timeline";
import { generated } from "../engine/edits";
import {
  COROLLARY_5,
  LEMMA_3,
  ONE_COPY,
  PROPOSITION_6,
  PROPOSITION_8,
  THEOREM_4,
  THEOREM_7,
  THEOREM_9,
} from "./proofs";
import type { Lesson } from "./types";

export const bundles: Lesson = {
  id: "bundles",
  title: "Bundles and the LP",
  summary: "Algorithm 2: plan in fractions, then draw.",
  proofs: [LEMMA_3, ONE_COPY],
  screens: [
    {
      figure: "bundle-bids",
      title: "All or nothing",
      example: "spectrum",
      text: ({ d, opt }) => [
        `A phone company wants two regions together, and one alone is useless. Each fork is a bid on a *bundle* of $d = ${d}$ items.`,
        `The best allocation here is worth ${opt}. But finding the best allocation of bundles is NP-hard: no quick method is known. So we cannot ask for it at every arrival.`,
      ],
    },
    {
      figure: "lp-shares",
      title: "Plan in fractions",
      example: "spectrum",
      at: [5, Phase.solve],
      text: ({ who, local, lp, opt }) => [
        "Allow a bid $e$ to win a *share* $x_e$ between 0 and 1. The shares of one bidder, and those on one item, add up to 1 at most. This is a linear program, or *LP*, and it is quick to solve.",
        `When ${who(5)} arrives, the LP takes half of each of three bids that exclude each other. With the one bid that it takes whole, that makes ${local(5)}.`,
        `With everyone it is worth ${lp}, which is more than the ${opt} that whole bundles allow. It is never less.`,
      ],
    },
    {
      figure: "lp-draw",
      title: "Then draw",
      example: "spectrum",
      at: [5, Phase.propose],
      text: ({ who, offer }) => [
        `Half a bundle cannot be handed over, so treat the share as a *chance*. ${who(5)}'s bid of ${offer(5)} is proposed or not on the toss of a coin.`,
        "On average the proposal is worth exactly the newcomer's share of the LP, so the first half of the proof still holds.",
        "Press *Step*: as before, the bundle must still be free. That is *Algorithm 2*.",
      ],
    },
    {
      figure: "bundles-sample-size",
      title: "The price of bundles",
      example: "spectrum",
      edits: [{ "set-sample": "3" }],
      plot: [{ study: "sample" }, "sample"],
      algorithms: ["hypermatching"],
      marks: ["best-bound"],
      text: ({ guarantee, k }) => [
        "A bundle is blocked if any one of its $d$ items is gone, so the second half gets weaker: each earlier step $j$ blocks it with a chance of up to $d/j$.",
        String.raw`For the worst case, the cure is a longer sample. The guarantee, which is the dashed line, peaks here at $k = ${k}$ with ${guarantee}. For large $n$ its peak tends to $d^{-d/(d-1)}$ of the LP optimum, which is above $\frac{1}{e\,d}$.`,
        "This instance is kinder than the worst, so its own average, the dots, is highest with no sample at all.",
      ],
    },
    {
      figure: "bundles-rewind",
      title: "The proof with shares",
      example: "spectrum",
      edits: [{ "set-sample": "4" }],
      rewind: { step: 6 },
      text: ({ k }) => [
        `Draw the order backwards again, here with a sample of ${k}. The set fixes the LP's solution, and each bidder's proposal averages its own part of that.`,
        "Going back, an item may now be wanted by several bidders. But their shares on it add up to at most $b$, its count of copies, which is 1 here.",
        "So step $j$ proposes it with a chance of at most $b/j$. That is the heart of *Lemma 3*.",
      ],
    },
  ],
};

export const copies: Lesson = {
  id: "copies",
  title: "What more copies buy",
  summary: "Theorem 4, and Corollary 5 for bundles of any size.",
  proofs: [LEMMA_3, THEOREM_4, COROLLARY_5],
  screens: [
    {
      figure: "copies-run",
      title: "Sold twice",
      example: "seats",
      text: ({ b, who, n }) => [
        `Each day of this festival has $b = ${b}$ passes. The LP may now fill an item up to ${b}, and a bundle is blocked only when the last copy of an item is gone.`,
        `Press *Play*. Nobody is blocked until ${who(n)}, the last to arrive.`,
      ],
    },
    {
      figure: "more-copies",
      title: "Blocking gets rare",
      example: "seats",
      edits: [
        generated("hypergraph", { bidders: 60, items: 8, bids: 2, size: 3 }),
        { "set-sample": "theorem" },
      ],
      plot: [{ study: "sweep", parameter: "capacity", largest: 6, trials: 500 }, "sweep"],
      algorithms: ["hypermatching"],
      text: ({ d }) => [
        String.raw`To use up an item, some $b$ of the $t$ earlier decisions must all propose it, each with a chance of at most $b/(k+1)$ whoever came later, so that these multiply. A bundle has $d$ items. So the share of the LP optimum is at least`,
        String.raw`$$\frac{1}{n}\sum_{t=0}^{n-k-1}\left(1 - d\binom{t}{b}\Big(\frac{b}{k+1}\Big)^b\right)$$`,
        `With a negative term counted as 0, that sum is the dashed line for bundles of ${d}. At $b = 1$ the line has the sharper bound of the last lesson.`,
        String.raw`With a suitable $k$, Theorem 4 shows that it is at least $1/(2 + 4e\,d^{1/b})$, which stays above a constant once $b \ge \log d$. Its long sample is what keeps the share low.`,
      ],
    },
    {
      figure: "coin-heads",
      title: "Bundles of any size",
      example: "freight",
      text: ({ m }) => [
        `A bundle may have nearly all $m = ${m}$ items, and then a bound in $d$ says little. Corollary 5 flips a coin.`,
        "*Heads*: run Algorithm 2 on the small bundles, of at most $m^{b/(b+1)}$ items. The others are struck out.",
      ],
    },
    {
      figure: "coin-tails",
      title: "The other side of the coin",
      example: "freight",
      edits: [{ "set-seed": "18" }],
      text: ({ average }) => [
        "*Tails*: few large bundles fit together anyway, so just try to catch the $b$ heaviest bids, as in the secretary problem. All of them compete for one *stand-in* item.",
        `One of the two sides holds half of the optimum, so the algorithm earns a share of the order of $m^{-1/(b+1)}$. Over both sides and all orders it averages ${average} here.`,
      ],
    },
    {
      figure: "union-bounds",
      title: "Lemma 3, step by step",
      example: "seats",
      edits: [{ "set-sample": "4" }],
      rewind: { step: 7, part: ["fix", "gain"] },
      text: ({ b, d, k }) => [
        `Back at the festival, with a sample of ${k}, follow one day of the last bidder's proposal.`,
        `The shares on it add up to at most $b = ${b}$, so step $j$ proposes it with a chance of at most $${b}/j$. It is used up only if ${b} steps all do.`,
        `Add that up over all sets of ${b} steps, and then over the up to ${d} days of a bundle. These two *union bounds* are the rest of Lemma 3.`,
      ],
    },
  ],
};

export const lowerBound: Lesson = {
  id: "lower-bound",
  title: "The lower bound",
  summary: "Why no online algorithm has a constant ratio on bundles.",
  proofs: [PROPOSITION_6, THEOREM_7],
  screens: [
    {
      figure: "lines-on-a-grid",
      title: "Lines on a grid",
      example: "lower-bound",
      edits: [generated("lower-bound", { q: 5 })],
      picked: [5, 2],
      text: ({ d, m }) => [
        `Take a prime $q = ${d}$ and a grid of ${m} items. Each bidder wants one line across it, which wraps round at the border. The lines of one slope form a *class*, and each class is drawn on its own copy of the grid.`,
        "Parallel lines never meet. Two lines of different slopes share exactly one cell, because $q$ is prime. The rings show where one line of class 1 meets all the others.",
        "Pick any line to check.",
      ],
    },
    {
      figure: "one-line-decides",
      title: "One choice decides everything",
      example: "lower-bound",
      at: [7, Phase.settle],
      playsOn: true,
      text: ({ value, opt, d }) => [
        `Here is a smaller grid, with $q = ${d}$. Give each line weight 1 with a chance of $1/q$, and otherwise 0.`,
        `By accepting one line, the algorithm has shut out every other class. Press *Play*: it ends with ${value}, while the best class is worth ${opt}.`,
      ],
    },
    {
      figure: "gap-grows",
      title: "The gap grows",
      example: "lower-bound",
      plot: [{ study: "lower-bound", trials: 300, largest: 43 }, "lower-bound"],
      text: () => [
        String.raw`After its first line, any algorithm can hope only for the other $q-1$ of that class, each worth $1/q$ on average. So on average over the weights and the order, it earns less than 2.`,
        String.raw`With hindsight you pick the luckiest of $q$ classes, and its count of heavy lines grows slowly, but without end. The plot has its exact average.`,
        String.raw`Theorem 7 puts the growth at the order of $\frac{\ln q}{\ln\ln q}$. That describes only large $q$: the expression itself falls until $q = e^e$, about 15.`,
      ],
    },
  ],
};

export const submodular: Lesson = {
  id: "submodular",
  title: "Submodular bidders",
  summary: "When part of a bundle is worth having, 1/e comes back.",
  proofs: [PROPOSITION_8, THEOREM_9],
  screens: [
    {
      figure: "valuations",
      title: "Diminishing returns",
      example: "streaming",
      text: ({ n }) => [
        `These ${n} channels will take any set of rights. The numbers say what each right is worth alone, and a set may be worth less than their sum.`,
        "A valuation is *monotone* if an item never lowers it, and *submodular* if an item never adds more to a larger set:",
        String.raw`$$v(S+r)-v(S) \ge v(T+r)-v(T)$$`,
        String.raw`whenever $S \subseteq T$.`,
        "Under each name is its kind: values that add up, perhaps only to a budget; a wish for one item (unit-demand); audiences that overlap (coverage); or the best of several price lists (XOS, for which the proof works too).",
      ],
    },
    {
      figure: "prices-and-demand",
      title: "Prices and demand",
      example: "streaming",
      at: [3, Phase.propose],
      isAboutPrices: true,
      text: ({ who, offer }) => [
        "There are too many bundles to list. So the LP puts a *shadow price* on each item, its dual value, and asks every bidder which bundle is best at those prices, until nobody wants anything new. Nobody pays them.",
        `${who(3)} demands a bundle worth ${offer(3)}. But one of its items is already sold.`,
      ],
    },
    {
      figure: "trimmed-bundle",
      title: "Trim, do not block",
      example: "streaming",
      at: [3, Phase.settle],
      text: ({ who }) => [
        `${who(3)} gets the part that is still free.`,
        "With diminishing returns this loses little, by *Proposition 8*. If each item of a bundle is free with a chance of at least $p$, the free part averages at least $p$ times the value of the whole.",
      ],
    },
    {
      figure: "submodular-gains",
      title: "The same proof again",
      example: "streaming",
      plot: [{ study: "trials" }, "gain"],
      text: ({ guarantee, average }) => [
        String.raw`Each single item is still free with a chance of at least $\frac{k}{\ell-1}$, just as in Lemma 1. So the size of the bundle no longer matters, and for large $n$ Theorem 9 earns $1/e$.`,
        `Here the guarantee is ${guarantee} of the LP optimum, and the true average is ${average}.`,
      ],
    },
  ],
};
