import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "./playground";

test("the single file and its download work from a disk, and make no request @slow", async ({
  app,
  page,
}) => {
  const requests = [];
  page.on("request", (request) => {
    if (!/^(blob|data):/.test(request.url())) requests.push(request.url());
  });
  const single = pathToFileURL("dist/arrivals.html").href;
  await app.open(single);
  await app.example("Spectrum");
  await app.playToTheEnd();
  const ending = await app.narration.textContent();
  const saved = pathToFileURL(await app.download("Download as HTML")).href;
  await app.open(saved);
  await expect(app.narration).toHaveText(ending);
  await app.button("Lab").click();
  await app.experiment();
  await expect(page.getByTestId("progress")).toContainText("10,000 trials in");
  expect(requests).toEqual([single, saved]);
});

test("the site saves its state as a file, and its own page opens from a disk @slow", async ({
  app,
}) => {
  await app.open();
  await app.example("Festival");
  await app.open(pathToFileURL(await app.download("Download as HTML")).href);
  await expect(app.field("Title")).toHaveValue("Festival passes");
  await app.page.goto(pathToFileURL("dist/index.html").href, { waitUntil: "commit" });
  await expect(app.button("Play")).toBeVisible();
});

for (const file of ["", "arrivals.html"]) {
  test(`the policy of ${file || "the site"} names no origin, and the page keeps to it`, async ({
    app,
    page,
  }) => {
    await page.addInitScript(() => {
      window.violations = [];
      addEventListener("securitypolicyviolation", (event) =>
        window.violations.push(event.violatedDirective),
      );
    });
    await app.open(file);
    const policy = await page
      .locator("meta[http-equiv=Content-Security-Policy]")
      .getAttribute("content");
    expect(policy).toContain("default-src 'none'");
    for (const source of policy.split("; ").flatMap((rule) => rule.split(" ").slice(1)))
      expect(source).toMatch(/^('(none|self|wasm-unsafe-eval|sha256-.*)'|blob:|data:)$/);
    await app.download("PNG");
    await app.button("Lessons").click();
    await page.getByRole("button", { name: /Why 1.e/ }).click();
    await expect(page.locator("math").first()).toBeVisible();
    expect(await page.evaluate("violations")).toEqual([]);
    // The policy is in force: it stops a script that is not ours.
    await page.evaluate(() =>
      document.body.append(
        Object.assign(document.createElement("script"), { text: "window.ran = true" }),
      ),
    );
    await expect
      .poll(() => page.evaluate("[violations.length, window.ran]"))
      .toEqual([1, undefined]);
  });
}

for (const file of ["", "arrivals.html"]) {
  test(`an old browser is told what it needs, by ${file || "the site"}`, async ({ page }) => {
    await page.addInitScript(() => {
      CSS.supports = () => false;
    });
    await page.goto(file, { waitUntil: "networkidle" });
    await expect(page.locator("body")).toHaveText(/^Arrivals needs .*Safari 16.4 or later.$/, {
      useInnerText: true,
    });
  });

  test(`${file || "the site"} has the licences of what it contains`, async ({ app, page }) => {
    await app.open(file);
    await app.button("Theme and keys").click();
    await page.getByText("Licences").click();
    const text = await page.locator(".licences").textContent();
    for (const part of ["microlp 0", "preact 1", "source-serif-4", "calamine", "quickjs", "jszip"])
      expect(text).toContain(part);
    expect(text).toMatch(/SIL OPEN FONT LICENSE/i);
    expect(text).toBe(readFileSync("dist/licences.txt", "utf8"));
  });
}
