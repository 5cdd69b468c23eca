// The paper's results with their proofs, in its notation. Where we depart from it, the text says so.

import type { Proof } from "./types";

const tex = String.raw;

export const LEMMA_1: Proof = {
  title: "Lemma 1: what one step gains",
  paragraphs: [
    tex`*Setting.* $L$ is the set of $n$ bidders and $R$ that of the items, and an edge $e$ has the weight $w(e) \ge 0$. The first $k \ge 1$ bidders are the sample. At step $\ell > k$, $L'$ is the set of the first $\ell$, and the local optimum $M^{(\ell)}$ is the heaviest *matching* of $L'$: a set of its edges with no bidder and no item twice, where taken items count too. OPT is the weight of the heaviest matching of $L$. The proposal $e^{(\ell)}$ is the newcomer's edge in it, and counts as 0 if there is none. The gain $A_\ell$ is $w(e^{(\ell)})$ if its item is still free, and else 0. Ties are broken by a fixed key on each bid, so that $M^{(\ell)}$ *depends only on the set* $L'$.`,
    tex`*Statement.* For every step $\ell > k$,`,
    tex`$$\mathbf{E}[A_\ell] \ge \frac{k}{\ell-1}\cdot\frac{\mathrm{OPT}}{n}.$$`,
    tex`*Proof.* Draw the order from its end. First draw the set $L'$. Then draw which of its $\ell$ bidders came last, then which of the other $\ell-1$ came last of those, and so on. Each draw is uniform among those who are left, and the result is a uniformly random order.`,
    tex`*1. The proposal is heavy.* Fix $L'$. That fixes $M^{(\ell)}$, since it depends only on the set. Each of its $\ell$ bidders is the last with chance $1/\ell$, and their edges make up $M^{(\ell)}$. So the proposal averages $w(M^{(\ell)})/\ell$.`,
    tex`Take the heaviest matching of $L$, and keep the edges whose bidders are in $L'$. They are a matching of $L'$, and $M^{(\ell)}$ is at least as heavy. Each bidder is in $L'$ with chance $\ell/n$, so those edges average $\frac{\ell}{n}\,\mathrm{OPT}$. Together,`,
    tex`$$\mathbf{E}[w(e^{(\ell)})] \ge \frac{1}{\ell}\cdot\frac{\ell}{n}\,\mathrm{OPT} = \frac{\mathrm{OPT}}{n}.$$`,
    tex`*2. Its item is often free.* Fix $L'$ and its last bidder. That fixes the proposal and its item $r$, again because only the set counts, and leaves the order of the others uniform. (With no proposal there is nothing to show.) The item can be gone only if some step $j$ with $k < j < \ell$ proposed it.`,
    tex`Go back through $j = \ell-1, \dots, k+1$. Once the places after $j$ are drawn, we know the set of the first $j$ bidders. So we know $M^{(j)}$, and what all later steps propose, while the order of the $j$ is still open. $M^{(j)}$ is a matching, so it gives $r$ to one of the $j$ at most. Step $j$ proposes $r$ only if that one is drawn as the last, which has the chance $1/j$.`,
    tex`So step $j$ spares $r$ with a chance of at least $1-1/j$, *whatever happens at the steps after* $j$. In particular that holds given that they all spare it. Now use the *chain rule*: the chance of $X$ and $Y$ is that of $X$ times that of $Y$ given $X$. It needs no independence. For what we have fixed, and with an empty product counting as 1,`,
    tex`$$\Pr[r \text{ is free}] \ge \prod_{j=k+1}^{\ell-1}\frac{j-1}{j} = \frac{k}{\ell-1}.$$`,
    tex`*3. Both halves.* Part 2 holds for every choice of $L'$ and its last bidder, and that choice fixes $w(e^{(\ell)})$. So, given the choice, $A_\ell$ averages at least $\frac{k}{\ell-1}\,w(e^{(\ell)})$. Now average over the choice, and use part 1. ∎`,
  ],
};

export const THEOREM_2: Proof = {
  title: "Theorem 2: the ratio e",
  paragraphs: [
    tex`An algorithm has the *competitive ratio* $c$, or is $c$-competitive, if on every instance it averages at least $\mathrm{OPT}/c$. A ratio that holds in the limit of large $n$ counts too. The paper gives $c$, so it says $e$. We give the share $1/c$, so we say $1/e$.`,
    tex`*Statement.* With $k = \lfloor n/e \rfloor \ge 1$, the matching $M$ of Algorithm 1 has`,
    tex`$$\mathbf{E}[w(M)] \ge \left(\frac{1}{e}-\frac{1}{n}\right)\mathrm{OPT}.$$`,
    tex`*Proof.* $w(M)$ is the sum of the gains, so by Lemma 1`,
    tex`$$\mathbf{E}[w(M)] \ge \sum_{\ell=k+1}^{n}\frac{k}{\ell-1}\cdot\frac{\mathrm{OPT}}{n}.$$`,
    tex`That is $\frac{k}{n}\,\mathrm{OPT}$ times the sum of $1/j$ from $k$ to $n-1$. This sum is at least the integral of $1/x$ from $k$ to $n$, which is $\ln(n/k) \ge 1$. And $k/n \ge 1/e - 1/n$, which tends to $1/e$. ∎`,
  ],
};

export const LEMMA_3: Proof = {
  title: "Lemma 3: one step with bundles",
  paragraphs: [
    tex`*Setting.* A bid $e = (v, S)$ of bidder $v$ is for a bundle $S$ of at most $d$ items, and each item has $b$ copies. The first $k = pn$ bidders are the sample, for some $0 < p < 1$. At step $\ell > k$, $x^{(\ell)}$ is the optimum of the LP on the set $L'$ of the first $\ell$ bidders. Fixed keys break its ties, so it *depends only on the set*. The LP maximises $\sum w(e)\,x_e$ over shares $x_e \ge 0$ that add up to at most 1 for each bidder, and to at most $b$ on each item. $\mathrm{OPT}_{LP}$ is its value for all $n$ bidders. That is at least OPT, since whole bundles are shares of 0 or 1.`,
    tex`*Algorithm 2* draws the proposal $e^{(\ell)}$ from the newcomer's bids, each with its share as its chance, and with the rest of the chance proposes nothing. The coins that these draws use are independent of each other and of the order, and a draw ignores what is sold. The gain $A_\ell$ is its weight if each of its items has a copy left, and else 0.`,
    tex`*Statement.* For every step $\ell > pn$,`,
    tex`$$\mathbf{E}[A_\ell] \ge \left(1 - d\left(\frac{\mathrm{e}\cdot(1-p)}{p}\right)^b\right)\frac{\mathrm{OPT}_{LP}}{n}.$$`,
    tex`The upright $\mathrm{e}$ is Euler's number, and no bid.`,
    tex`*Proof.* Draw the order from its end, as in Lemma 1, and with each last bidder draw its proposal too.`,
    tex`*1. The proposal is heavy.* Fix $L'$, which fixes $x^{(\ell)}$. If $v$ is the last, the proposal averages $\sum w(e)\,x_e^{(\ell)}$ over the bids of $v$. These $\ell$ sums add up to the value of $x^{(\ell)}$, so the proposal averages an $\ell$-th of that value. The part of the whole LP's optimum that belongs to $L'$ is a solution for $L'$, and averages $\frac{\ell}{n}\,\mathrm{OPT}_{LP}$. So`,
    tex`$$\mathbf{E}[w(e^{(\ell)})] \ge \frac{\mathrm{OPT}_{LP}}{n}.$$`,
    tex`*2. One item, one step.* Fix $L'$, its last bidder and the proposal, and take an item $r$ of its bundle. Take an earlier step $j > k$, and suppose that all steps after it are drawn. They tell the set of the first $j$, which fixes $x^{(j)}$, and leave its order uniform. Each of them is the last with chance $1/j$, and then proposes $r$ with a chance equal to its shares on $r$. All shares on $r$ add up to $b$ at most. So, *whatever happens at the steps after* $j$,`,
    tex`$$\Pr[\text{step } j \text{ proposes } r] \le \frac{b}{j}.$$`,
    tex`*3. One item, all steps.* If $r$ is used up, there is a set $C$ of $b$ steps between $k+1$ and $\ell-1$ that all proposed it. Go through $C$ from its latest step to its first. Part 2 holds given that the later ones proposed $r$, so by the chain rule of Lemma 1 this has a chance of at most $\prod_{j \in C} b/j$ for one $C$. The chance that one of several events happens is at most the sum of their chances (the *union bound*). There are at most $t = (1-p)n$ steps to choose from, so at most $\binom{t}{b}$ sets $C$, and each step has $j > pn$. So`,
    tex`$$\Pr[r \text{ is used up}] \le \binom{t}{b}\left(\frac{b}{pn}\right)^b.$$`,
    tex`Now $\binom{t}{b} \le t^b/b!$, and $b^b/b!$ is one term of the series of $\mathrm{e}^b$. So the chance is at most $(\mathrm{e}\cdot(1-p)/p)^b$.`,
    tex`*4. The bundle.* It is blocked only if one of its at most $d$ items is used up. By a second union bound, it is accepted with a chance of at least $1 - d\,(\mathrm{e}\cdot(1-p)/p)^b$. That holds for every $L'$, last bidder and proposal, so it multiplies with part 1, as in Lemma 1. If the factor is negative, the claim holds because $A_\ell \ge 0$. ∎`,
  ],
};

export const ONE_COPY: Proof = {
  title: "A sharper bound for one copy",
  paragraphs: [
    tex`*Statement.* For $b = 1$, and with $k \ge d - 1$ so that no factor is negative,`,
    tex`$$\mathbf{E}[A_\ell] \ge \prod_{j=k+1}^{\ell-1}\left(1-\frac{d}{j}\right)\cdot\frac{\mathrm{OPT}_{LP}}{n}.$$`,
    tex`*Proof.* Follow all items of the proposal at once. The shares on them add up to $d$ at most, so step $j$ proposes any of them with a chance of at most $d/j$, whatever happens after it. The factors multiply as in Lemma 1. ∎`,
    tex`For $d \ge 2$, large $n$ and $k = pn$, the product is about $(k/\ell)^d$. Over all steps that integrates to the share $(p-p^d)/(d-1)$. Its peak is $d^{-d/(d-1)}$, at $p = d^{-1/(d-1)}$. That is above the share $1/(e\,d)$, which the paper states without giving $p$. Marinkovic, Soto and Verdugo prove this peak too, in “Online combinatorial assignment in independence systems”.`,
  ],
};

export const THEOREM_4: Proof = {
  title: "Theorem 4: the ratio with copies",
  paragraphs: [
    tex`*Statement.* Let $y = e\,(2d)^{1/b}$ and $p = y/(1+y)$, and sample $k = \lfloor pn \rfloor$ bidders. The bids $M$ that Algorithm 2 accepts then have`,
    tex`$$\mathbf{E}[w(M)] \ge \frac{\mathrm{OPT}_{LP}}{2 + 4e\,d^{1/b}},$$`,
    tex`so its competitive ratio is $O(d^{1/b})$: at most a constant times $d^{1/b}$.`,
    tex`*Proof.* This $p$ has $(1-p)/p = 1/y$, so $d\,(e\cdot(1-p)/p)^b = d/(2d) = 1/2$. Rounding $pn$ down does Lemma 3 no harm, as a step still has $j > pn$ and at most $(1-p)n$ earlier decisions. So each step after the sample gains at least $\mathrm{OPT}_{LP}/(2n)$ on average. There are at least $(1-p)n = n/(1+y)$ of them, which gives $\mathrm{OPT}_{LP}/(2+2y)$. Finally $y \le 2e\,d^{1/b}$, since $2^{1/b} \le 2$. ∎`,
  ],
};

export const COROLLARY_5: Proof = {
  title: "Corollary 5: bundles of any size",
  paragraphs: [
    tex`*Statement.* Take $m = |R|$ items and bundles of any size. Flip a fair coin, and run one of the two algorithms below, each with the sample of Theorem 4. That has the competitive ratio $O(m^{1/(b+1)})$.`,
    tex`*Proof.* Call a bundle small if it has at most $d = \lfloor m^{b/(b+1)} \rfloor$ items. Let $\mathrm{OPT}_S$ and $\mathrm{OPT}_L$ be the optima with only small (S) and only large (L) bundles. Any allocation splits into these two kinds, so $\mathrm{OPT} \le \mathrm{OPT}_S + \mathrm{OPT}_L$.`,
    tex`*Heads* runs Algorithm 2 on the small bids. By Theorem 4 it earns $\mathrm{OPT}_S$ up to a factor of $O(d^{1/b})$, which is $O(m^{1/(b+1)})$.`,
    tex`*Tails* keeps each bidder's heaviest bid, and runs Algorithm 2 as if each were for one stand-in item of $b$ copies. At most $b$ win, so no real item is oversold. Theorem 4, for bundles of one item, earns a constant share of $W$, the sum of the $b$ heaviest of those bids.`,
    tex`There are $bm$ copies in all, and a large bundle takes more than $m^{b/(b+1)}$. So $\mathrm{OPT}_L$ has at most $b\,m^{1/(b+1)}$ bids, from different bidders. Split them into groups of $b$. Each group weighs at most $W$, so $\mathrm{OPT}_L \le \lceil m^{1/(b+1)} \rceil\,W$.`,
    tex`Each side has the chance $1/2$, so the algorithm earns $\mathrm{OPT}_S + \mathrm{OPT}_L$ up to a factor of $O(m^{1/(b+1)})$. ∎`,
  ],
};

export const PROPOSITION_6: Proof = {
  title: "Proposition 6: the lines",
  paragraphs: [
    tex`*Statement.* For each prime $q$ there are $q^2$ items and $q^2$ bundles of $q$ items each, such that (1) the bundles fall into $q$ classes $C_i$ of $q$ each, (2) those of one class are disjoint, and (3) any two of different classes share an item.`,
    tex`*Proof.* The items are the cells $v_{[g,h]}$ with $0 \le g, h < q$. Class $C_i$ has the lines of slope $i$, one for each $0 \le a < q$:`,
    tex`$$e_{i,a} = \{\, v_{[g,h]} : h \equiv g \cdot i + a \text{ modulo } q \,\}.$$`,
    tex`That gives (1). Two lines of one class differ by the same nonzero offset in every column $g$, which gives (2). Lines $e_{i,a}$ and $e_{j,c}$ with $i \ne j$ meet in the column with $g\,(i-j) \equiv c-a$ modulo $q$. As $q$ is prime, $i-j$ has an inverse, so there is exactly one such $g$. That gives (3). ∎`,
  ],
};

export const THEOREM_7: Proof = {
  title: "Theorem 7: the lower bound",
  paragraphs: [
    tex`*Setting.* Let $d = q$ and $b = 1$, and give each line of Proposition 6 a bidder of its own. Independently, each line is heavy, with weight 1, by a chance of $1/d$, and otherwise has weight 0.`,
    tex`*Statement.* On average over the weights and the order, every online algorithm earns less than 2. With a chance that tends to 1 as $d$ grows, OPT is at least a constant times $\frac{\ln d}{\ln\ln d}$. So no competitive ratio is below that order, which is written $\Omega\big(\frac{\ln d}{\ln\ln d}\big)$. Theorem 4 reaches $O(d)$.`,
    tex`*Proof, online.* The first line that an algorithm takes weighs at most 1. From then on it can take only lines of that class that are still to come. There are at most $d-1$, and their weights are independent of all that it has seen. So they add at most $(d-1)/d < 1$ on average.`,
    tex`*Proof, offline.* The lines of a class are disjoint, so OPT is at least the count of heavy lines in any class. For $1 \le \lambda \le d$, a class has exactly $\lambda$ of them with the chance`,
    tex`$$\binom{d}{\lambda}\,d^{-\lambda}\left(1-\frac{1}{d}\right)^{d-\lambda} \ge \frac{\lambda^{-\lambda}}{e},$$`,
    tex`because $\binom{d}{\lambda} \ge (d/\lambda)^\lambda$ and $(1-1/d)^{d-1} \ge 1/e$. Take $\lambda = \lfloor \ln d/(2\ln\ln d) \rfloor$ for a large $d$. Then $\lambda \le \ln d$, so $\lambda^\lambda \le (\ln d)^\lambda \le \sqrt{d}$. The $d$ classes are independent, so the chance that none has $\lambda$ heavy lines is at most`,
    tex`$$\left(1-\frac{1}{e\sqrt{d}}\right)^d \le \exp\left(-\frac{\sqrt{d}}{e}\right),$$`,
    tex`as $1-x \le e^{-x}$. That tends to 0.`,
    tex`*The ratio.* A $c$-competitive algorithm earns $\mathrm{OPT}/c$ for each choice of the weights, and so on average over them. Hence $c$ is above half of the average OPT. A $d$ that is not prime has a prime between $d/2$ and $d$. ∎`,
    tex`*A slip in the paper.* It takes $\binom{d}{\lambda}\,d^{-\lambda}$ for the chance of at least $\lambda$ heavy lines. That is only an upper bound: for $d = 3$ and $\lambda = 1$ it is 1, and the chance is $19/27$. The further factor above costs a constant, and the theorem stands.`,
  ],
};

export const PROPOSITION_8: Proof = {
  title: "Proposition 8: a random part of a bundle",
  paragraphs: [
    tex`Write $S+r$ for the set $S$ with the item $r$. A valuation $f$ on sets of items is *normalised* if $f(\emptyset) = 0$, and *monotone* if $f(S) \le f(T)$ whenever $S \subseteq T$. It is *submodular* if $f(S+r)-f(S) \ge f(T+r)-f(T)$ whenever $S \subseteq T$ and $r \notin T$.`,
    tex`*Statement.* Let $f$ be all three. Let $S'$ be a random part of $S$ that has each item of $S$ with a chance of at least $p$, independently or not. Then`,
    tex`$$\mathbf{E}[f(S')] \ge p \cdot f(S).$$`,
    tex`*Proof.* List $S$ in any order, and let $m_i$ be what item $i$ adds to all items before it. The $m_i$ add up to $f(S)$, as $f$ is normalised, and none is negative, as $f$ is monotone.`,
    tex`Build $S'$ in the same order. Each of its items joins only some of those before it, so by submodularity it adds at least $m_i$. Hence $f(S') \ge \sum_{i \in S'} m_i$, and`,
    tex`$$\mathbf{E}[f(S')] \ge \sum_{i \in S} \Pr[i \in S']\,m_i \ge p \cdot f(S).$$`,
    tex`That is the claim. ∎`,
    tex`An XOS valuation is the best of several price lists, with no negative price. It need not be submodular, but the same proof works if the $m_i$ are the prices of the list that is best for $S$.`,
  ],
};

export const THEOREM_9: Proof = {
  title: "Theorem 9: the ratio e again",
  paragraphs: [
    tex`*Statement.* Let every bidder's valuation $w_v$ be normalised, monotone and submodular. Sample $k = \lfloor n/e \rfloor \ge 1$ bidders, draw each proposal from the LP as in Algorithm 2, and hand over the part that is still free. This averages at least $(1/e - 1/n)\,\mathrm{OPT}_{LP}$, for any count of copies. So for large $n$ it is $e$-competitive.`,
    tex`*Proof.* First take one copy of each item. The LP has a share for each bidder and bundle, and as in part 1 of Lemma 3 the proposal of step $\ell$ averages at least $\mathrm{OPT}_{LP}/n$.`,
    tex`Fix the set of the first $\ell$, its last bidder $v$, and the proposed bundle $S$. The shares on an item add up to 1 at most, so an earlier step $j$ proposes it with a chance of at most $1/j$, whatever happens after it. As in Lemma 1, each item of $S$ is then in the free part $S'$ with a chance of at least $k/(\ell-1)$.`,
    tex`By Proposition 8, $w_v(S')$ averages at least $\frac{k}{\ell-1}\,w_v(S)$. Averaging over what was fixed gives`,
    tex`$$\mathbf{E}[A_\ell] \ge \frac{k}{\ell-1}\cdot\frac{\mathrm{OPT}_{LP}}{n}.$$`,
    tex`This is the bound of Lemma 1, and the sum is that of Theorem 2.`,
    tex`With $b$ copies, treat each copy as an item, and value a set of copies as the set of their items. A second copy adds nothing, so that is still monotone and submodular. Spreading each share evenly over the copies shows that $\mathrm{OPT}_{LP}$ stays the same. ∎`,
  ],
};
