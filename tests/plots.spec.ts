// What leaves the Lab: plots for a paper or in a link, and the value of every trial.

import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { hasTex } from "../scripts/setup.mjs";
import { arrivals, fragmentOf } from "./command";
import { enterLab, seriesOn, openLab, save } from "./lab";
import { compile, inkOn, textsOf } from "./pdf";
import { downloaded, expect, test } from "./playground";

const textOf = (pdf: string) => textsOf(pdf).join(" ").replaceAll("\n", " ");

test("the page writes the command's rows, also past those that it keeps @slow", async ({
  app,
}, info) => {
  const path = info.outputPath("command.csv");
  const rowsOf = async (command: string, ...flags: string[]) => {
    arrivals([command, await app.link(), "--per-trial", path, ...flags]);
    return readFileSync(path, "utf8");
  };
  const pageRows = async () => readFileSync(await app.download("Per-trial CSV"), "utf8");
  await enterLab(app, fragmentOf("hypergraph --weights ties"));
  await app.experiment({ Trials: "17000" });
  const all = ["--algorithm", "hypermatching,bundles,greedy"];
  expect(await pageRows()).toBe(await rowsOf("simulate", "--trials", "17000", ...all));
  await app.button("Sample size").click();
  await app.experiment({ Trials: "40" });
  expect(await pageRows()).toBe(await rowsOf("sweep", "--vary", "k", "--trials", "40"));
  await app.button("Growing instances").click();
  await app.experiment({ Trials: "30", "Up to": "20" });
  expect(await pageRows()).toBe(
    await rowsOf("sweep", "--vary", "bidders", "--up-to", "20", "--trials", "30", ...all),
  );
});

test("a plot's files have its fonts and its caption, and leave out hidden series", async ({
  app,
  page,
}) => {
  await openLab(app);
  await page
    .locator("[data-chart=convergence]")
    .getByRole("checkbox", { name: "Guarantee" })
    .click();
  const svg = await save(page, "SVG", "The mean ratio");
  const words = [...svg.matchAll(/>([^<]+)<\/text>/g)].map(([, text]) => text).join(" ");
  expect(svg).toContain("@font-face");
  expect(words).toMatch(/Applicants and jobs.*n = 7.*10,000 trials.*seed 72.*95% intervals/);
  expect(words).toContain("Mean so far");
  expect(words).not.toContain("Guarantee");

  await page.getByRole("button", { name: "Share: Single runs" }).click();
  await app.button("Download").click();
  const preview = page.getByRole("img", { name: /^Preview: Single runs/ });
  const shape = await preview.evaluate((canvas) => canvas.height / canvas.width);
  const png = readFileSync(await downloaded(page, app.button("PNG")));
  expect(png.readUInt32BE(20) / png.readUInt32BE(16)).toBeCloseTo(shape, 2);
});

test("every kind of plot compiles under pgfplots, alone and in a paper, and users' text stays text @slow", async ({
  app,
  page,
}) => {
  test.skip(!hasTex(), "this needs pdflatex, pgfplots and Poppler's tools");
  await app.open(fragmentOf("graph -n 12"));
  await app.button("Lab").click();
  const inputs = [];
  for (const [topic, fields] of [
    ["Growing instances", { "Up to": "30" }],
    ["Theorem 7", { "Largest q": "7" }],
    ["Sample size", {}],
    ["Inside the proof", {}],
  ] as const) {
    await app.button(topic).click();
    await app.experiment({ Trials: "40", ...fields });
    inputs.push(await app.download("pgfplots"));
  }
  const title = "50% $x_1$ \\b & Łódź";
  await app.button("Playground").click();
  await app.set("Title", title);
  await app.button("Lab").click();
  await app.button("Trials").click();
  await app.experiment({ Trials: "40" });
  for (const plot of ["All algorithms", "Single runs", "The mean ratio"]) {
    await page.getByRole("button", { name: `Share: ${plot}` }).click();
    await app.button("Close").click();
    inputs.push(await app.download("pgfplots"));
  }
  const caption = /50% \$x_1\$ \\b &.*40 trials of Algorithm 1/;
  expect(textOf(compile(inputs.at(-1)))).toMatch(caption);
  const pdf = await app.download("PDF");
  expect(textOf(pdf)).toContain(title);
  expect(inkOn(pdf, 1).across).toBeGreaterThan(0.85);

  const paper = join(dirname(pdf), "paper.tex");
  const body = inputs.map((path) => `\\input{${path}}\\clearpage`).join("");
  writeFileSync(
    paper,
    `\\documentclass{article}\\usepackage{pgfplots}\\begin{document}${body} The end\\end{document}`,
  );
  expect(textsOf(compile(paper))).toHaveLength(8);
});

const FROZEN_LINKS = readFileSync("crates/formats/tests/formats/frozen-links.tsv", "utf8")
  .trim()
  .split("\n")
  .map((line) => {
    const [fragment, expected] = line.split("\t");
    return { fragment, toggled: JSON.parse(expected).view.labChoices?.toggled ?? [] };
  });

/**
 * Each plot was frozen twice: by a release whose links held labels, and with ids. The two keys of
 * `frozenWith` find those links. What they must show is given in ids, which outlast a rewording.
 */
const TOGGLED_PLOTS = [
  {
    frozenWith: ["convergence/Mean so far", "convergence/mean"],
    shown: ["algorithms/measured"],
    hidden: [
      "convergence/mean",
      "convergence/exact",
      "convergence/guarantee",
      "algorithms/exact",
      "algorithms/guarantee",
    ],
  },
  {
    frozenWith: ["offer/Bound of Lemma 1", "offer/bound:submodular"],
    shown: ["gain/bound:submodular", "offer/measured"],
    hidden: ["gain/measured", "offer/bound:submodular", "free/measured", "free/bound:submodular"],
  },
  {
    frozenWith: ["gain/Bound of Lemma 3", "gain/bound:hypermatching"],
    shown: ["gain/measured", "free/measured", "free/bound:hypermatching"],
    hidden: ["gain/bound:hypermatching", "offer/measured", "offer/bound:hypermatching"],
  },
  {
    frozenWith: ["sample/Measured", "sample/measured"],
    shown: ["sample/exact"],
    hidden: ["sample/measured", "sample/guarantee"],
  },
  {
    frozenWith: ["sweep/Algorithm 1", "sweep/measured:matching"],
    shown: ["sweep/measured:ranking"],
    hidden: [
      "sweep/measured:matching",
      "sweep/measured:hypermatching",
      "sweep/measured:bundles",
      "sweep/measured:submodular",
      "sweep/measured:greedy",
      "sweep/measured:sample-and-price",
      "sweep/guarantee:matching",
    ],
  },
  {
    // Greedy's measured mean starts hidden, so its key in the link shows it.
    frozenWith: ["lower-bound/Greedy, measured", "lower-bound/measured:greedy"],
    shown: ["lower-bound/measured:bundles", "lower-bound/measured:greedy"],
    hidden: [
      "lower-bound/measured-optimum",
      "lower-bound/exact-optimum",
      "lower-bound/measured:hypermatching",
      "lower-bound/exact:greedy",
      "lower-bound/bound",
    ],
  },
  {
    frozenWith: ["search/Guarantee", "search/guarantee"],
    shown: ["search/lowest"],
    hidden: ["search/guarantee"],
  },
];

const frozenLinkWith = (key: string) =>
  `#${FROZEN_LINKS.find(({ toggled }) => toggled.includes(key)).fragment}`;

for (const { frozenWith, shown, hidden } of TOGGLED_PLOTS) {
  for (const key of frozenWith) {
    test(`the frozen link with ${key} hides and shows the same series @slow`, async ({ app }) => {
      await app.page.goto(frozenLinkWith(key));
      await expect.poll(() => seriesOn(app.page)).toEqual({ shown, hidden });
    });
  }
}

test("a link with labels is shared on with ids, and its embed can show a series again", async ({
  app,
  page,
}) => {
  const withLabels = frozenLinkWith("sample/Measured");
  const withIds = frozenLinkWith("sample/measured");
  await page.goto(withLabels);
  await app.finished();
  expect(new URL(await app.link()).hash).toBe(withIds);
  await expect
    .poll(() => page.evaluate(() => history.state.lab.toggled))
    .toEqual(["sample/measured", "sample/guarantee"]);

  await page.goto(`?embed${withLabels}`);
  await expect
    .poll(() => seriesOn(page))
    .toEqual({ shown: ["sample/exact"], hidden: ["sample/measured", "sample/guarantee"] });
  await page.locator("[data-toggles=measured]").click();
  await expect
    .poll(() => seriesOn(page))
    .toEqual({ shown: ["sample/measured", "sample/exact"], hidden: ["sample/guarantee"] });
});
