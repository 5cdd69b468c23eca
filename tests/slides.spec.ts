// A whole run as slides, and the pace that they share with the player.

import { strFromU8, unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { hasTex } from "../scripts/setup.mjs";
import { arrivalsJson, fragmentOf } from "./command";
import { compile, inkOn, leastFontSize, pagesOf, textsOf } from "./pdf";
import { expect, test } from "./playground";

const square = (side: number) => (app) => app.open(fragmentOf(`graph -n ${side} -m ${side}`));
const WHOLE_SENTENCES = { "Figure only": false };
const ALL = { Pseudocode: true, Legend: true, "Close with the optimum": true };

/** Each bidder bids for the item of the same place, and all arrive with no sample. */
function named(title: string, bidders: string[], items: string[]) {
  const bids = (index) => [{ items: [items[index % items.length]], weight: index + 1 }];
  const file = {
    title,
    items,
    bidders: bidders.map((name, index) => ({ name, bids: bids(index) })),
  };
  return fragmentOf(file, "--sample", "0");
}
const ODD = ["</a:t>&", "50% $x_1$", "\\def{~^#}"];
const LATIN = [
  "Dąbrowa",
  "Yıldız",
  "Ștefan",
  "Nguyễn",
  "Đorđe",
  "Œuvre",
  "Þóra",
  "Ħaġar",
  "Çağrı",
  "Łucja",
];

test("the player's pace shows every beat, each arrival, or the decisions", async ({ app }) => {
  const link = fragmentOf("lower-bound --q 7", "--sample", "tight");
  const { steps, sample } = arrivalsJson(["run", link]);
  await app.open(link);
  const position = app.field("Position in the run");
  await app.openSettings();
  await app.field("Pace").selectOption("arrivals");
  await expect(position).toHaveAttribute("max", `${steps.length + 1}`);
  await app.field("Pace").selectOption("decisions");
  await expect(position).toHaveAttribute("max", `${steps.length - sample + 2}`);
  await app.button("Step").click();
  await expect(app.narration).toContainText(`The first ${sample} lines have arrived`);
  const outcomes = { accepted: "Accepted", blocked: "Blocked", unassigned: "No proposal" };
  for (const [index, { outcome }] of [...steps.entries()].slice(sample)) {
    await app.button("Step").click();
    await expect(app.page.locator(".caption .beat")).toHaveText(
      `Step ${index + 1} · ${outcomes[outcome]}`,
    );
  }
});

test("PowerPoint has a 16:9 slide for each beat, with its sentence, a picture and its link", async ({
  app,
  page,
}) => {
  await app.open(named("<p:sld>& \u0007", ODD, ["A&B", "<r>"]));
  const sentences = [];
  for (
    let beats = Number(await app.field("Position in the run").getAttribute("max"));
    beats >= 0;
    beats--
  ) {
    await expect(app.score("optimum")).not.toHaveText("…");
    sentences.push(await app.narration.textContent());
    await page.keyboard.press("PageDown");
  }
  const brief = unzipSync(readFileSync(await app.download("PowerPoint")));
  expect(strFromU8(brief["ppt/slides/slide1.xml"])).toContain(
    "3 bidders will arrive, one at a time.",
  );
  expect(strFromU8(brief["ppt/slides/slide1.xml"])).not.toContain("OPT");
  expect(strFromU8(brief["ppt/notesSlides/notesSlide1.xml"])).toContain(sentences[0]);

  const files = unzipSync(readFileSync(await app.download("PowerPoint", WHOLE_SENTENCES)));
  const xml = Object.fromEntries(
    Object.entries(files)
      .filter(([name]) => /\.(xml|rels)$/.test(name))
      .map(([name, bytes]) => [name, strFromU8(bytes)]),
  );
  // By file, the runs of text that an XML parser finds, or null if it finds an error.
  const texts = await page.evaluate(
    (all) =>
      Object.fromEntries(
        Object.entries(all).map(([name, text]) => {
          const tree = new DOMParser().parseFromString(text, "text/xml");
          const runs = [...tree.getElementsByTagName("a:t")].map((run) => run.textContent);
          return [name, tree.querySelector("parsererror") ? null : runs];
        }),
      ),
    xml,
  );
  expect(Object.keys(texts).filter((name) => texts[name] === null)).toEqual([]);
  // PowerPoint offers to repair a file that names a missing part, or has a background without effects.
  const partsNamed = Object.entries(xml).flatMap(([name, text]) =>
    [...text.matchAll(/<(?:Override|Relationship)\b[^>]*(?:PartName|Target)="([^"]*)"/g)].map(
      ([, target]) => new URL(target, `file:///${name.replace("_rels/", "")}`).pathname.slice(1),
    ),
  );
  expect(partsNamed).toContain("ppt/slideMasters/slideMaster1.xml");
  expect(partsNamed.filter((name) => !files[name])).toEqual([]);
  expect(Object.values(xml).join()).not.toMatch(/<p:bgPr>(?:(?!<a:effectLst).)*<\/p:bgPr>/);
  const [, width, height] = /sldSz cx="(\d+)" cy="(\d+)"/.exec(xml["ppt/presentation.xml"]);
  expect(width / height).toBeCloseTo(16 / 9);
  expect(Object.keys(xml).filter((name) => /^ppt\/slides\/slide/.test(name))).toHaveLength(
    sentences.length,
  );
  for (const [index, sentence] of sentences.entries())
    expect(texts[`ppt/slides/slide${index + 1}.xml`]).toContain(sentence);
  const pictures = Object.entries(files).filter(([name]) => name.endsWith(".png"));
  expect(pictures).toHaveLength(sentences.length);
  expect(Buffer.from(pictures[0][1]).readUInt32BE(16)).toBeGreaterThan(2400);
  await app.open(/http\S+/.exec(texts["ppt/notesSlides/notesSlide5.xml"].join(" "))[0]);
  await expect(app.narration).toHaveText(sentences[4]);
});

test("the single file exports numbered pictures, as many as the preview has @slow", async ({
  app,
  page,
}) => {
  await app.open(pathToFileURL("dist/arrivals.html").href);
  const choices = { Pace: "decisions", "To step": "4", ...ALL };
  await app.chooseSlides(choices);
  // The start, the sample, two decisions and the optimum.
  await expect(page.getByTestId("slide-count")).toHaveText("1 of 5");
  await app.button("Close").click();
  const pictures = unzipSync(readFileSync(await app.download("Pictures (zip)", choices)));
  expect(Object.keys(pictures)).toEqual(["01.png", "02.png", "03.png", "04.png", "05.png"]);
  const all = Object.values(pictures).map((bytes) => Buffer.from(bytes));
  expect(all.map((png) => [png.readUInt32BE(16), png.readUInt32BE(20)])).toEqual(
    Array(5).fill([2560, 1440]),
  );
  expect(new Set(all.map((png) => png.toString("base64"))).size).toBe(5);
  for (const name of ["PowerPoint", "PDF"])
    expect(readFileSync(await app.download(name, choices)).length).toBeGreaterThan(10_000);
});

test("a long export shows its progress and can be cancelled, and no library loads unasked @slow", async ({
  app,
  page,
}) => {
  const fetched = [];
  const downloads = [];
  page.on("request", (request) => fetched.push(request.url()));
  page.on("download", (download) => downloads.push(download));
  await app.open(fragmentOf("graph -n 40 -m 12"));
  await app.chooseSlides({});
  await expect(page.getByRole("img", { name: /^Preview: 40 bidders/ })).toBeVisible();
  expect(fetched.join()).not.toMatch(/powerpoint|pdf|fonts/);
  await app.button("PowerPoint").click();
  await expect(page.getByText(/Slide \d+ of 1\d\d/)).toBeVisible();
  expect(fetched.join()).toMatch(/powerpoint/);
  await app.button("Cancel").click();
  await app.button("Close").click();
  await app.download("PDF", { "To step": "1" });
  expect(downloads.map((download) => download.suggestedFilename())).toEqual([
    expect.stringMatching(/\.pdf$/),
  ]);
});

test.describe("read back by Poppler", () => {
  test.skip(!hasTex(), "this needs pdflatex, Beamer and Poppler's tools");

  test("an export has up to 500 slides @slow", async ({ app, page }) => {
    await app.open(fragmentOf("secretary -n 600"));
    await app.chooseSlides({ Pace: "arrivals", "To step": "500" });
    await app.button("PDF").click();
    await expect(page.getByRole("alert")).toContainText("501 slides, and the limit is 500");
    await app.button("Close").click();
    expect(textsOf(await app.download("PDF", { Pace: "arrivals", "To step": "499" }))).toHaveLength(
      500,
    );
  });

  for (const format of ["PDF", "Beamer"]) {
    const exported = async (app, choices) => {
      const path = await app.download(format, choices);
      return format === "PDF" ? path : compile(path);
    };

    test(`in ${format}, odd names stay text and every Latin letter prints`, async ({ app }) => {
      await app.open(named("Ærø & Co", [...ODD, ...LATIN], ["Piña", "ẞƏŋ"]));
      const pdf = await exported(app, { Pace: "arrivals" });
      // Poppler guesses the spaces between letters of different fonts.
      const squeezed = (text) => text.normalize("NFC").replace(/\s/g, "");
      const text = squeezed(textsOf(pdf).join(""));
      for (const name of ["Ærø & Co", ...ODD, ...LATIN, "Piña", "ẞƏŋ"])
        expect(text).toContain(squeezed(name));
      expect(text).not.toContain("[U+");
    });
  }

  test("a letter that TeX lacks leaves ink on the page @slow", async ({ app }) => {
    const inks = [];
    for (const title of ["Đễą".repeat(10), "."]) {
      await app.open(named(title, ["Ada"], ["A"]));
      inks.push(inkOn(compile(await app.download("Beamer", { Pace: "arrivals" })), 1).ink);
    }
    expect(inks[0] - inks[1]).toBeGreaterThan(0.01);
  });

  test("the PDF links each page to its step @slow", async ({ app }) => {
    await app.open();
    const pages = pagesOf(await app.download("PDF", { "From step": "7", ...ALL }));
    expect(pages.map(({ text }) => /Step 7 · \w+|Result(, with)?/.exec(text)[0])).toEqual([
      ...["Revealed", "Local", "Proposal", "Blocked"].map((beat) => `Step 7 · ${beat}`),
      "Result",
      "Result, with",
    ]);
    await app.open(pages[5].links[0]);
    await expect(app.page.getByLabel("Show the optimum")).toBeChecked();
  });

  for (const [name, open, given] of [
    ["the figure alone", (app) => app.open(), { "Figure only": true }],
    ["the first example with every part", (app) => app.open(), ALL],
    [
      "two algorithms side by side",
      (app) => app.open().then(() => app.example("Ads")),
      { Pace: "arrivals", ...ALL },
    ],
    ["q = 7", (app) => app.open(fragmentOf("lower-bound --q 7", "--sample", "tight")), {}],
    ["q = 11", (app) => app.open(fragmentOf("lower-bound --q 11")), { "From step": "121" }],
    ["20 a side", square(20), { Pace: "decisions" }],
    [
      "17 a side with the legend",
      square(17),
      { Pace: "decisions", Legend: true, "Close with the optimum": true },
    ],
    ["12 a side with every part", square(12), { Pace: "decisions", ...ALL }],
    [
      "8 a side with a rival",
      (app) => square(8)(app).then(() => app.field("Compare with").selectOption("greedy")),
      { Pace: "decisions" },
    ],
    ["a 20 × 12 graph", (app) => app.open(fragmentOf("graph -n 20 -m 12")), {}],
  ]) {
    test(`Beamer compiles ${name}, fills each frame, and has no text under 9 pt @slow`, async ({
      app,
      page,
    }) => {
      test.slow();
      const choices = { ...WHOLE_SENTENCES, ...given };
      await open(app);
      await app.chooseSlides(choices);
      await expect(page.locator(".preview")).toHaveAttribute("aria-busy", "false");
      const count = Number(await app.field("Slide in the preview").getAttribute("max"));
      await app.button("Close").click();
      const pdf = compile(await app.download("Beamer", choices));
      const texts = textsOf(pdf);
      expect(texts).toHaveLength(count);
      expect(texts.at(-1)).toContain(
        choices["Figure only"] ? "The result is 76%" : "Everyone has arrived",
      );
      expect(leastFontSize(pdf)).toBeGreaterThanOrEqual(9);
      const { across, down } = inkOn(pdf, count);
      expect(Math.min(across, down)).toBeGreaterThan(0.85);
    });
  }
});
