// What leaves the Lab: plots for a paper, and the value of every trial.

import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { hasTex } from "../scripts/setup.mjs";
import { arrivals, fragmentOf } from "./command";
import { enterLab, openLab, save } from "./lab";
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
  const own = async () => readFileSync(await app.download("Per-trial CSV"), "utf8");
  await enterLab(app, fragmentOf("hypergraph --weights ties"));
  await app.experiment({ Trials: "17000" });
  const all = ["--algorithm", "hypermatching,bundles,greedy"];
  expect(await own()).toBe(await rowsOf("simulate", "--trials", "17000", ...all));
  await app.button("Sample size").click();
  await app.experiment({ Trials: "40" });
  expect(await own()).toBe(await rowsOf("sweep", "--vary", "k", "--trials", "40"));
  await app.button("Growing instances").click();
  await app.experiment({ Trials: "30", "Up to": "20" });
  expect(await own()).toBe(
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

test("nine algorithms stay distinct, and their legend does not collide", async ({ app, page }) => {
  // With two that are not offered, as the scene's own and as its rival, there are nine.
  const draft = {
    draft: 1,
    recipe: { family: "graph", values: {}, weights: "uniform", seed: 1 },
    algorithm: "first-come",
    rival: "old-sample-and-price",
    sample: "theorem",
    seed: 1,
  };
  const record = { draft: JSON.stringify(draft), title: "Nine", saved: 1, isEdited: true };
  await page.addInitScript(
    (text) => localStorage.setItem("arrivals.draft.nine", text),
    JSON.stringify(record),
  );
  await app.open();
  await app.button("Lab").click();
  await app.button("Growing instances").click();
  for (const name of ["Algorithm 2", "Theorem 9"]) await app.field(name).check();
  await app.experiment({ Trials: "20", "Up to": "6" });
  const entries = await page.locator(".plot [role=checkbox]").evaluateAll((all) =>
    all.map((entry) => {
      const { fill, stroke } = getComputedStyle(entry.querySelector(".marker, .curve"));
      const marker = entry.querySelector(".marker");
      return {
        box: entry.getBoundingClientRect().toJSON(),
        look: [fill, stroke, marker && getComputedStyle(marker).fill].join(),
      };
    }),
  );
  expect(new Set(entries.map(({ look }) => look)).size).toBe(9);
  const meet = (a, b) =>
    a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 2 && b.top < a.bottom - 2;
  expect(
    entries.filter((one) => entries.some((other) => one !== other && meet(one.box, other.box))),
  ).toEqual([]);
});
