// The lessons on graphs.

import { Phase } from "../state/timeline";
import { generated } from "../engine/edits";
import { LEMMA_1, THEOREM_2 } from "./proofs";
import type { Lesson } from "./types";

export const secretary: Lesson = {
  id: "secretary",
  title: "The secretary problem",
  summary: "One job, no second chances, and a rule that works.",
  screens: [
    {
      figure: "secretary-problem",
      title: "Hire now, or never",
      example: "secretary",
      text: ({ n, opt }) => [
        `${n} applicants want one job. The number on each line says how good the applicant is. They come in *random order*, and you learn an applicant's number only at the interview.`,
        "After each interview you must say yes or no at once, and you cannot call anyone back.",
        `If you knew everyone in advance, you would hire the ${opt}. That best value in hindsight is called *OPT*. How close can you get without hindsight?`,
      ],
    },
    {
      figure: "secretary-rule",
      title: "Look first, then leap",
      example: "secretary",
      at: [2, Phase.settle],
      playsOn: true,
      text: ({ k, local, n }) => [
        `Turn the first ${k} away, however good they are. They are the *sample*, and they teach you what good looks like: the best of them is ${local(k)}.`,
        `Then hire the first of the other ${n - k} who beats everyone before.`,
        "Press *Play*. The blue line follows the best applicant so far, which the stage calls the *local optimum*.",
      ],
    },
    {
      figure: "secretary-outcomes",
      title: "It can go wrong",
      example: "secretary",
      plot: [{ study: "trials" }, "histogram"],
      algorithms: ["matching"],
      marks: ["mean"],
      text: ({ average }) => [
        "That order was lucky. If the best applicant falls into the sample, nobody is hired. If the sample is weak, you leap too early.",
        `So a rule is judged by its *average over all orders*. The plot, which calls our rule Algorithm 1, tries thousands of them. On average this rule earns ${average} of OPT here.`,
      ],
    },
    {
      figure: "secretary-sample-size",
      title: "How long should you look?",
      example: "secretary",
      edits: [generated("one-star", { bidders: 30 })],
      plot: [{ study: "sample", trials: 3000 }, "sample"],
      algorithms: ["matching"],
      marks: ["n-over-e"],
      text: ({ n, k, average }) => [
        `Here only the very best of $n = ${n}$ applicants matters, which is the hardest case. The plot tries every size $k$ of the sample.`,
        `Too short a look sets a low bar, and too long a look wastes the best applicant. The peak is near $k = n/e$, with Euler's number $e = 2.718\\ldots$; here that is ${k}, and it earns ${average}.`,
        "For large $n$ the peak is $1/e$, about 37%. In the worst case over the weights, no rule does better.",
      ],
    },
  ],
};

export const greedy: Lesson = {
  id: "greedy",
  title: "Why greedy fails",
  summary: "Taking the best on offer is good on typical instances, and can be terrible.",
  screens: [
    {
      figure: "greedy-run",
      title: "Many items",
      example: "ads",
      edits: [{ "set-rival": null }, { "set-algorithm": "greedy" }],
      text: ({ m, value, opt }) => [
        `Now there are ${m} *items*, and each arriving *bidder* bids for some of them. A bidder gets one item at most, and an item is sold once.`,
        "The obvious rule is *greedy*: give each newcomer the best item that is still free.",
        `Press *Play*. Greedy earns ${value}, where OPT is ${opt}.`,
      ],
    },
    {
      figure: "waiting-pays",
      title: "Waiting pays",
      example: "ads",
      at: "end",
      text: ({ value, rivalValue, average, rivalAverage }) => [
        `*Algorithm 1* meets the same order. It is the secretary rule for many items, and the next lesson explains it. It lets the light bidders go and earns ${value}; greedy earns ${rivalValue}.`,
        `Over all orders they average ${average} and ${rivalAverage} of OPT.`,
      ],
    },
    {
      figure: "greedy-has-no-floor",
      title: "There is no floor",
      example: "ads",
      edits: [generated("greedy-trap", { bidders: 12 })],
      plot: [{ study: "sweep", trials: 1500, largest: 150 }, "sweep"],
      algorithms: ["matching", "greedy"],
      text: () => [
        "Add more light bidders, and one of them almost surely comes before the heavy one. Greedy's share falls toward 0.",
        "Algorithm 1 never averages less than the dashed line, on this instance or any other. That is what a *guarantee* is. A measured mean can stray a little below it, by the luck of the orders tried.",
      ],
    },
    {
      figure: "greedy-wins",
      title: "To be fair to greedy",
      example: "jobs",
      plot: [{ study: "trials" }, "algorithms"],
      algorithms: ["matching", "greedy"],
      text: ({ n, m, weights, average, guarantee }) => [
        `This plot is for the ${n} applicants and ${m} jobs that the next lesson draws. Their bids run only from ${weights}, so there is no heavy one to wait for.`,
        `A wasted sample then costs more than a hasty sale, and greedy wins. Algorithm 1 averages ${average} here.`,
        `Its merit is not that it is best on a typical instance, but that it has at least ${guarantee} on every instance of this size.`,
      ],
    },
  ],
};

export const algorithm1: Lesson = {
  id: "algorithm-1",
  title: "Algorithm 1",
  summary: "The secretary rule for many jobs at once.",
  screens: [
    {
      figure: "local-optimum",
      title: "The best plan so far",
      example: "jobs",
      at: [2, Phase.settle],
      text: ({ k, local }) => [
        "With many jobs, “better than everyone before” needs a new meaning. Ask instead: *if I could assign everyone seen so far from scratch, would the newcomer get a job?*",
        `That imaginary best assignment is the *local optimum*, drawn in blue. After the sample of ${k} it is worth ${local(k)}. Nobody in it has been hired: it is only a plan.`,
      ],
    },
    {
      figure: "proposal",
      title: "Follow the plan",
      example: "jobs",
      at: [3, Phase.solve],
      text: ({ who, local, offer }) => [
        `${who(3)} arrives, and the local optimum rises to ${local(3)}. It gives ${who(3)} the job worth ${offer(3)}, although there is a higher bid, because that leaves the other job to someone else.`,
        "The newcomer's edge in the plan is the *proposal*. If its job is still free, it is *committed*, and drawn as a thick solid line.",
        "Press *Step* twice to see it.",
      ],
    },
    {
      figure: "blocked",
      title: "Plans change, commitments do not",
      example: "jobs",
      at: [7, Phase.settle],
      text: ({ who, offer }) => [
        `The local optimum ignores what has been committed, and it changes its mind freely. Now it wants to give ${who(7)} the job that ${who(6)} already has, for ${offer(7)} in place of ${offer(6)}.`,
        `It is too late: ${who(7)} is *blocked*, and gets no second choice.`,
        "That is the whole algorithm: sample, solve, propose, and commit if the item is free.",
      ],
    },
    {
      figure: "practice-run",
      title: "Your turn",
      example: "projects",
      edits: [{ "set-seed": "2" }],
      asks: true,
      text: ({ n }) => [
        `Here are ${n} students and their projects. Press *Step*, and before each decision say what will happen.`,
        "Work out the best assignment of everyone seen so far, as if nothing were taken. Then check whether the newcomer's project is still free.",
      ],
    },
  ],
};

export const proof: Lesson = {
  id: "one-over-e",
  title: "Why 1/e",
  summary: "The proof, by drawing the order backwards.",
  proofs: [LEMMA_1, THEOREM_2],
  screens: [
    {
      figure: "who-came-last",
      title: "Who came last?",
      example: "jobs",
      rewind: { step: 6, part: ["freeze", "subset"] },
      text: () => [
        String.raw`Draw the order *backwards*: first the set of the first $\ell$ bidders, then who of them came last.`,
        "The set fixes the local optimum. *Pick each bidder* as the last: only the proposal changes.",
        String.raw`So it averages an $\ell$-th of the local optimum, and that averages at least $\ell/n$ of OPT:`,
        String.raw`$$\mathbf{E}[\text{proposal}] \ge \frac{\mathrm{OPT}}{n}$$`,
      ],
    },
    {
      figure: "still-free",
      title: "Is its item still free?",
      example: "jobs",
      rewind: { step: 6, part: ["fix", "product"] },
      text: () => [
        "Fix the last bidder and its item, and go on backwards.",
        "At step $j$, the local optimum gives the item to one bidder at most. That one was last with a chance of $1/j$, *whoever came later*.",
        "That is why the chances of surviving multiply:",
        String.raw`$$\frac{\ell-2}{\ell-1}\;\cdots\;\frac{k+1}{k+2}\,\cdot\,\frac{k}{k+1} = \frac{k}{\ell-1}$$`,
      ],
    },
    {
      figure: "lemma-1-gains",
      title: "Both halves: Lemma 1",
      example: "jobs",
      plot: [{ study: "trials" }, "gain"],
      text: ({ guarantee, average }) => [
        String.raw`The set and its last bidder fix the proposal's weight. The chance of $k/(\ell-1)$ held for *every* such choice, heavy or light. So the gain $A_\ell$ of step $\ell$ has`,
        String.raw`$$\mathbf{E}[A_\ell] \ge \frac{k}{\ell-1}\cdot\frac{\mathrm{OPT}}{n}$$`,
        `The plot measures each step over many orders. The dashed bounds add up to ${guarantee} of OPT, and the true gains to ${average}.`,
      ],
    },
    {
      figure: "best-sample-size",
      title: "Add up, and choose k",
      example: "secretary",
      edits: [generated("one-star", { bidders: 40 })],
      plot: [{ study: "sample", trials: 3000 }, "sample"],
      algorithms: ["matching"],
      marks: ["n-over-e"],
      text: ({ n, finely: [guarantee, average] }) => [
        "Over all steps after the sample, the share of OPT is at least",
        String.raw`$$\frac{k}{n}\left(\frac{1}{k}+\dots+\frac{1}{n-1}\right) \approx \frac{k}{n}\,\ln\frac{n}{k}$$`,
        String.raw`The curve $x\ln(1/x)$ peaks at $x = 1/e$, with the value $1/e$. So for large $n$, sample $n/e$ bidders and earn $1/e$ of OPT.`,
        "The worst case of OPT ÷ average is called the *competitive ratio*. So the paper says $e$ where we say $1/e$.",
        `With one star among ${n} applicants the guarantee is ${guarantee} and the truth is ${average}: the proof has next to no slack.`,
      ],
    },
  ],
};

export const ties: Lesson = {
  id: "ties",
  title: "Why ties matter",
  summary: "A harmless-looking rule that earns nothing.",
  screens: [
    {
      figure: "ties-run",
      title: "Everyone is equally good",
      example: "ties",
      text: ({ n, m }) => [
        `${n} volunteers would each take either of ${m} shifts. All weights are 1, so there are many best assignments, and something must choose among them.`,
        "In the second picture, a tie goes to whoever came first, as it does in an ordinary solver. Press *Play*, and watch its blue lines.",
      ],
    },
    {
      figure: "ties-stuck",
      title: "The sample never lets go",
      example: "ties",
      at: [8, Phase.settle],
      text: ({ value, rivalValue, k }) => [
        `In the second picture the ${k} sampled volunteers hold both shifts in every local optimum. No newcomer is ever proposed, and the result is ${rivalValue}.`,
        `In the first, every bid has a fixed random key that breaks ties, whenever its bidder arrives. That earns ${value}.`,
      ],
    },
    {
      figure: "ties-averages",
      title: "Which step of the proof broke?",
      example: "ties",
      plot: [{ study: "trials" }, "algorithms"],
      algorithms: ["matching", "first-come"],
      text: ({ average, guarantee }) => [
        "The proof said: any of the bidders seen is equally likely to have come last, so the newcomer gets a fair share of the local optimum.",
        "That, like the bound of $1/j$, needs a local optimum that depends only on the *set* of bidders seen, and never on their order.",
        `With fixed keys the average is ${average}, above the guarantee of ${guarantee}. With ties by arrival it is nothing, on every order.`,
      ],
    },
    {
      figure: "ties-rewind",
      title: "Watch it break",
      example: "ties",
      rewind: { step: 5, tiesByArrival: true },
      text: () => [
        "Ask “who came last?” again, now with ties going to the earlier bidder.",
        "Pick one of the two who have a shift. As soon as that one is last, the local optimum *moves*, and drops them.",
        "So nobody proposes their part of it, and the proposals no longer add up to its weight.",
      ],
    },
  ],
};
