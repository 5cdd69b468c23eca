import { readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { hasTex } from "../scripts/setup.mjs";
import { arrivals, fragmentOf } from "./command";
import { compile, textsOf } from "./pdf";
import { expect, test } from "./playground";

const NAMES = ["</script><b>", "50% & $x_1$", "=1+1", "\\def{~^#}"];
const FILE = {
  title: "</title><b>& 100%",
  items: ["<i>A", "@B_"],
  bidders: NAMES.map((name, at) => ({
    name,
    bids: [{ items: [at % 2 ? "<i>A" : "@B_"], weight: at + 1 }],
  })),
};

/** Compiles a document that takes in a figure, and returns its text. */
function compileFigure(path: string) {
  const document = join(dirname(path), "document.tex");
  writeFileSync(
    document,
    `\\documentclass{article}\\usepackage{tikz}\\begin{document}\\noindent\\input{${basename(path)}}\\end{document}`,
  );
  return textsOf(compile(document));
}

test("names stay text in the page, the saved page, SVG and CSV @slow", async ({ app, page }) => {
  await app.open(fragmentOf(FILE));
  await app.playToTheEnd();
  const [html, svg, csv, png] = [
    await app.download("Download as HTML"),
    await app.download("SVG"),
    await app.download("CSV"),
    await app.download("PNG"),
  ];
  expect((await app.order()).sort()).toEqual([...NAMES].sort());
  await app.open(pathToFileURL(html).href);
  expect((await app.order()).sort()).toEqual([...NAMES].sort());

  await page.goto(pathToFileURL(svg).href);
  await expect(page.locator("parsererror, script, b, i")).toHaveCount(0);
  expect(await page.locator("text").allTextContents()).toEqual(expect.arrayContaining(NAMES));

  expect(readFileSync(csv, "utf8")).not.toMatch(/(^|,)"?[=@]/m);
  expect(JSON.parse(arrivals(["convert", csv, "--to", "json"])).bidders).toEqual(FILE.bidders);

  await page.goto(pathToFileURL(png).href);
  const colours = await page.locator("img").evaluate((image) => {
    const context = new OffscreenCanvas(image.naturalWidth, image.naturalHeight).getContext("2d");
    context.drawImage(image, 0, 0);
    return new Set(
      new Uint32Array(
        context.getImageData(0, 0, image.naturalWidth, image.naturalHeight).data.buffer,
      ),
    ).size;
  });
  expect(colours).toBeGreaterThan(100);
});

test.describe("TeX", () => {
  test.skip(!hasTex(), "this needs pdflatex, Beamer and pdftotext");

  test("a step and a whole run compile, with names as text", async ({ app }) => {
    await app.open(fragmentOf(FILE));
    await app.button("Step").press("End");
    const [figure, ...more] = compileFigure(await app.download("TikZ"));
    expect(more).toEqual([]);
    for (const text of ["</script><b>", "50% & $x_1$", "=1+1", "def{"])
      expect(figure).toContain(text);
    const frames = textsOf(compile(await app.download("Beamer")));
    expect(frames).toHaveLength(
      Number(await app.field("Position in the run").getAttribute("max")) + 1,
    );
    expect(frames.at(-1)).toContain("Everyone has arrived");
  });

  for (const example of ["Spectrum", "Proposition 6", "Streaming"]) {
    test(`the picture of ${example} compiles`, async ({ app }) => {
      await app.open();
      await app.example(example);
      await app.button("Step").press("End");
      expect(compileFigure(await app.download("TikZ"))[0]).toContain("Everyone has arrived");
    });
  }

  test("the Beamer snippet links to the very address", async ({ app, page }, info) => {
    await app.open();
    const link = await app.link();
    await app.button("Share").click();
    await app.button("Embed").click();
    await app.button("Beamer").click();
    const snippet = await page.getByRole("textbox", { name: "Snippet" }).inputValue();
    const path = info.outputPath("deck.tex");
    writeFileSync(
      path,
      `\\pdfobjcompresslevel=0\\documentclass{beamer}\\begin{document}\\begin{frame}${snippet}\\end{frame}\\end{document}`,
    );
    compile(path);
    expect(readFileSync(join(dirname(path), "out.pdf"), "latin1")).toContain(`/URI(${link})`);
  });
});

test("Share keeps its choices, but not a range for another draft @slow", async ({ app, page }) => {
  await app.open();
  const field = (label) => page.getByRole("dialog").getByLabel(label);
  await app.chooseSlides({ Pace: "decisions", Legend: true, "From step": "3" });
  await app.button("Close").click();
  await app.chooseSlides({});
  await expect(field("From step")).toHaveValue("3");
  await app.button("Close").click();
  await app.example("Spectrum");
  await app.chooseSlides({});
  await expect(field("Legend")).toBeChecked();
  await expect(field("Pace")).toHaveValue("decisions");
  await expect(field("From step")).toHaveValue("");
});
