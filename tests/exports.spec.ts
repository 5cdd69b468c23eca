import { readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "vite";
import { hasTex } from "../scripts/setup.mjs";
import { arrivals, fragmentOf } from "./command";
import { compile, textsOf } from "./pdf";
import { expect, test } from "./playground";

const NAMES = ["</script><b>", "50% & $x_1$", "=1+1", "\\def{~^#}"];
const FILE = {
  title: "</title><b>& 100%",
  items: ["<i>A", "@B_"],
  bidders: NAMES.map((name, index) => ({
    name,
    bids: [{ items: [index % 2 ? "<i>A" : "@B_"], weight: index + 1 }],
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
    const frames = textsOf(compile(await app.download("Beamer", { "Figure only": false })));
    expect(frames).toHaveLength(
      Number(await app.field("Position in the run").getAttribute("max")) + 1,
    );
    expect(frames.at(-1)).toContain("Everyone has arrived");
  });

  test("a figure is as wide as the line, and leaves its document as it was", async ({ app }) => {
    await app.open(fragmentOf({ ...FILE, items: [...FILE.items, "Đễ"] }));
    const figure = await app.download("TikZ");
    const document = join(dirname(figure), "measure.tex");
    writeFileSync(
      document,
      String.raw`\documentclass{article}\usepackage{tikz}\begin{document}\makeatletter
\setbox2\hbox{\csname @@input\endcsname "${basename(figure)}" }
\ifdim\wd2>\dimexpr\linewidth+0.1pt\relax wider\else\ifdim\wd2<0.99\linewidth narrower\else fits\fi\fi,
\the\catcode64\end{document}`,
    );
    expect(textsOf(compile(document))[0]).toContain("fits, 11");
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

test.describe("capture", () => {
  let script: string;
  test.beforeAll(async () => {
    const [{ output }] = await build({
      configFile: false,
      logLevel: "silent",
      build: {
        write: false,
        lib: { entry: "web/figure/capture.ts", name: "figure", formats: ["iife"] },
      },
    });
    script = output[0].code;
  });

  async function captured(page, markup: string) {
    await page.setContent(`<svg viewBox="0 0 90 90">${markup}</svg>`);
    return page.evaluate(`${script}; figure.capture(document.querySelector("svg")).shapes`);
  }

  test("reads moved shapes and upright text, without tooltips and areas to hit", async ({
    page,
  }) => {
    const markup = `<g transform="translate(10 20)">
      <title>Ada</title><ellipse class="hit" rx="9" ry="5"/>
      <rect x="1" y="2" width="3" height="4"/><circle r="5"/>
      <path d="M0 0 L1e1,-2C1 2 3 4 5 6Z"/><text transform="rotate(-90)">sample</text></g>`;
    expect(await captured(page, markup)).toMatchObject([
      { kind: "box", x: 11, y: 22, w: 3, h: 4, radius: 0 },
      { kind: "box", x: 5, y: 15, w: 10, h: 10, radius: 5 },
      {
        kind: "path",
        commands: [
          ["M", [10, 20]],
          ["L", [20, 18]],
          ["C", [11, 22, 13, 24, 15, 26]],
          ["Z", []],
        ],
      },
      { kind: "text", text: "sample", x: 10, y: 20, isUpright: true },
    ]);
  });

  test("throws on an element, a path command or a transform that it does not know", async ({
    page,
  }) => {
    for (const [markup, what] of [
      ...["line", "ellipse", "polygon", "polyline", "use", "image", "svg", "clipPath"].map(
        (tag) => [`<g><${tag}/></g>`, `<${tag}>`],
      ),
      ["<text>a<tspan>b</tspan></text>", "<tspan> inside a text"],
      ['<path d="M0 0H5"/>', 'the path command "H5"'],
      ['<path d="M0 0l5 5"/>', 'the path command "l5 5"'],
      ['<path d="M0 0A5 5 0 0 0 9 9"/>', 'the path command "A5 5 0 0 0 9 9"'],
      ['<path d="M0 0 5 5"/>', 'the path command "M0 0 5 5"'],
      ['<path d="M0 0L5-5 1"/>', 'the path command "L5-5 1"'],
      [
        '<g transform="scale(2)"><circle r="5"/></g>',
        "a <circle> that is turned, scaled or skewed",
      ],
      ['<rect transform="rotate(-90)"/>', "a <rect> that is turned"],
      ['<text transform="rotate(-45)">a</text>', "a <text> that is turned"],
      ['<g style="translate: 5px"/>', 'the style "translate: 5px"'],
      ['<rect style="transform: scale(2)"/>', 'the style "transform: '],
    ])
      await expect(captured(page, markup), markup).rejects.toThrow(`an export cannot draw ${what}`);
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
