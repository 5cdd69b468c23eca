import { Playground, expect, test } from "./playground";

const DEATHS = {
  throws: () => {
    setTimeout(() => {
      throw new Error("gone");
    });
  },
  "runs out of memory": () => {
    TextDecoder.prototype.decode = () => {
      throw new RangeError("out of memory");
    };
  },
};

/**
 * Lists the page's workers. One that is sent "die" runs `death` at once, and one that is sent the
 * name of a request runs it when that comes. A new worker is sent `window.fatal`.
 */
function plant(death: string) {
  const hook = `let fatal;
    addEventListener("message", (event) => {
      if (typeof event.data === "string") {
        fatal = event.data;
        event.stopImmediatePropagation();
      }
      if (event.data === "die" || (fatal && event.data.method === fatal)) (${death})();
    });`;
  window.workers = [];
  window.Blob = new Proxy(Blob, {
    construct: (Real, [parts, options]) => new Real([hook, ...parts], options),
  });
  window.Worker = new Proxy(Worker, {
    construct: (Real, args) => {
      const worker = new Real(...args);
      window.workers.push(worker);
      if (window.fatal) worker.postMessage(window.fatal);
      return worker;
    },
  });
}

for (const [how, die] of Object.entries(DEATHS)) {
  test(`a worker that ${how} is restarted with a message`, async ({ app, page }) => {
    await page.addInitScript(plant, `${die}`);
    await app.open();
    await app.blank(2, 1);
    await page.evaluate(
      (when) => window.workers[0].postMessage(when),
      how === "throws" ? "die" : "edit",
    );
    if (how !== "throws") await app.button("New random order").click();
    await expect(page.getByRole("alert")).toContainText("has been restarted; your work is kept");
    await app.button("Add an item").click();
    await expect(app.sizes).toContainText("n = 2, m = 2");
  });
}

/** Parts of the page, each with what it asks the engine, and the way there. */
const OPENINGS = {
  "the game": ["open", (app) => app.button("Play it yourself").click()],
  "a lesson": [
    "open",
    async (app) => {
      await app.button("Lessons").click();
      await app.page.locator(".lesson-list button").first().click();
    },
  ],
  "the address": ["link", (app) => app.button("Step").click()],
  "the text": ["text", (app) => app.button("Text").click()],
  "a valuation": [
    "sheet",
    async (app) => {
      await app.name("Bidder Ada").click();
      await app.button("Valuation of bundles…").click();
    },
  ],
};

for (const [part, [request, open]] of Object.entries(OPENINGS)) {
  test(`a worker that dies while serving ${part} gets a message`, async ({ app, page }) => {
    await page.addInitScript(plant, `${DEATHS["runs out of memory"]}`);
    await app.open();
    await app.openSettings();
    await page.evaluate((fatal) => {
      window.workers[0].postMessage(fatal);
      window.fatal = fatal;
    }, request);
    await open(app);
    await expect(page.getByRole("alert")).toContainText("has been restarted; your work is kept");
  });
}

test("the engine runs in a worker, and on the page where there is none @slow", async ({
  app,
  page,
}) => {
  await app.open();
  expect(page.workers().length).toBeGreaterThan(0);

  await page.addInitScript(() => delete window.Worker);
  await app.open();
  await app.playToTheEnd();
  await expect(app.narration).toContainText("76% of OPT (25)");
  await app.example("Spectrum");
  await app.playToTheEnd();
  await app.button("Lab").click();
  await app.experiment();
  await expect(page.getByTestId("progress")).toContainText("10,000 trials in");
  expect(page.workers()).toEqual([]);
});

const STORAGES = {
  full: () => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  },
  refused: () => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    });
  },
};

for (const [state, fault] of Object.entries(STORAGES)) {
  test(`storage that is ${state} leaves the page working, and says that the draft is not saved`, async ({
    app,
    page,
  }) => {
    await page.addInitScript(fault);
    await app.open();
    await app.blank(1, 1);
    await app.bid("Ada", "A", "3");
    await expect(page.getByText("This draft is not saved")).toBeVisible();
    await app.playToTheEnd();
    await expect(app.score("committed")).toHaveText("3");
  });
}

test("corrupt drafts are reported and left in place", async ({ app, page }) => {
  const slots = {
    "arrivals.draft.a": "{not json",
    "arrivals.draft.b": '{"saved":1,"draft":"{\\"cut"}',
    "arrivals.theme": "constructor",
  };
  await page.addInitScript((all) => Object.assign(localStorage, all), slots);
  await app.open();
  await expect(page.getByRole("alert")).toContainText("could not be opened");
  await app.blank(1, 1);
  expect(await page.evaluate(() => ({ ...localStorage }))).toMatchObject(slots);
});

test("two tabs do not overwrite each other's draft", async ({ app, page, context }) => {
  await app.open();
  await app.blank(2, 1);
  const other = new Playground(await context.newPage());
  await other.open();
  await other.button("Add an item").click();
  await expect(other.sizes).toContainText("n = 2, m = 2");
  await app.button("Add a bidder").click();
  await expect(app.sizes).toContainText("n = 3, m = 1");
  await Promise.all([page.reload(), other.page.reload()]);
  await expect(other.sizes).toContainText("n = 2, m = 2");
  await expect(app.sizes).toContainText("n = 3, m = 1");
});

test("a draft that is taken up again is stored once", async ({ app, page }) => {
  await app.open();
  await app.blank(2, 1);
  await page.reload();
  await app.button("Add an item").click();
  await expect(app.sizes).toContainText("n = 2, m = 2");
  await expect.poll(() => page.evaluate(() => localStorage.length)).toBe(1);
  await page.reload();
  await expect(app.sizes).toContainText("n = 2, m = 2");
});

test("a reload that loses the history's state still opens the draft, not an older address", async ({
  app,
  page,
}) => {
  await app.open();
  const old = await app.link();
  await app.blank(2, 1);
  await page.evaluate((address) => {
    history.replaceState(null, "", address);
    history.replaceState = () => undefined;
  }, old);
  await page.reload();
  await expect(app.sizes).toContainText("n = 2, m = 1");
});

const FAILURES = {
  "is damaged": (page) => page.route("**/*.wasm", (route) => route.fulfill({ body: "<html>" })),
  "is switched off": (page) =>
    page.addInitScript(() => {
      delete window.Worker;
      delete window.WebAssembly;
    }),
};

for (const [how, fail] of Object.entries(FAILURES)) {
  test(`WebAssembly that ${how} gets an explanation`, async ({ page }) => {
    await fail(page);
    await page.goto("");
    await expect(page.getByRole("heading", { name: "Arrivals could not start" })).toBeVisible();
    await expect(page.getByRole("alert")).toContainText("It needs WebAssembly");
  });
}
