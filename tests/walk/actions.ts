// All that the walk can do. A new feature gets its actions here.

import { expect } from "@playwright/test";
import type { User } from "./User";
import type { Screen } from "./screen";

export interface Action {
  name: string;
  /** The pages that offer it. Without this, all do. */
  on?: string[];
  /** A look must leave the drafts alone. So must a visit to a trial, which has its own algorithm. */
  kind: "edit" | "look" | "visit" | "reload";
  /** Whether it is an edit that cannot change the draft's algorithm, even on a visit to a trial. */
  keepsAlgorithm?: boolean;
  /** Whether its controls are among the settings, which the walk opens first. */
  inSettings?: boolean;
  /** How much likelier it is than other actions. */
  weight?: number;
  /** It returns false if it has found nothing to act on. */
  run: (user: User, before: Screen) => Promise<unknown>;
}

const PLAYGROUND = ["Playground"];
const LAB = ["Lab"];
const WITH_SETTINGS = ["Playground", "Lab"];
const GAME = ["Play it yourself"];

const role = (user: User, kind, name: RegExp | string) => user.page.getByRole(kind, { name });
const buttonsIn = (user: User, group: string) =>
  user.page.getByRole("group", { name: group, exact: true }).getByRole("button");
const someWeight = (user: User) => String(1 + user.random.below(30));
const someName = (user: User) => `${user.random.pick(["Zoë", "Lot", "x_1 &"])} ${someWeight(user)}`;

/** Presses a button with this name or with one that matches, if one can be pressed. */
const pressing = (name: string | RegExp) => (user: User) =>
  user.pressAny(user.page.getByRole("button", { name, exact: true }));

const switching = (label: string) => async (user: User) =>
  (await user.field(label).isVisible()) && user.pressOnce(user.field(label));

const typing = (label: string, texts: string[]) => async (user: User) =>
  (await user.field(label).isVisible()) && user.type(user.field(label), user.random.pick(texts));

const choosing = (label: string) => async (user: User) => {
  const list = await user.anyOf(role(user, "combobox", new RegExp(`^${label}`)));
  return list !== null && user.choose(list);
};

async function editAs(user: User, mode: string) {
  if ((await user.button(mode).and(user.page.locator("[aria-pressed=true]")).count()) > 0)
    return false;
  await user.setDrawer(true);
  await user.press(mode);
  await user.setDrawer(false);
  await user.tab.settle();
}

async function drawBid(user: User) {
  const bidder = await user.anyOf(role(user, "button", /^Bidder /).locator(".shape"));
  const item = await user.anyOf(role(user, "button", /^Item /).locator(".shape"));
  if (!bidder || !item) return false;
  await user.drag(bidder, item);
  await user.tab.settle();
  if (await user.field("Weight").isVisible())
    await user.type(user.field("Weight"), someWeight(user));
}

async function openCard(user: User) {
  const names = role(user, "button", /^(Bidder|Item) /).locator(".name");
  const isOpen = await user.pressAny(names.or(role(user, "button", / bids .* for /)));
  await user.tab.settle();
  return isOpen;
}

const GENERATORS = {
  "Random graph": { "Bidders n": "6" },
  "Random hypergraph": { "Bidders n": "6" },
  "Submodular auction": { "Bidders n": "5" },
  "Classical secretary": { "Bidders n": "7" },
  "Proposition 6": { "Prime q": "3" },
};

const FILES = [
  "Driver,North,South,East\nAda,3,8,\nBen,5,,2\nCy,7,1,4\nDee,,6,9\n",
  "bidder,item,weight\nAda,A,3\nAda,B,4\nBen,A,5\nCy,B,2.5\nDee,C,1\n",
  "goods 3\nbids 4\ndummy 0\n0 5 0 1 #\n1 4 1 2 #\n2 3 0 #\n3 6 0 2 #\n",
];

/** The ways to an instance. Every walk begins with one of them. */
export const OPENINGS: Action[] = [
  {
    name: "draw an instance",
    on: PLAYGROUND,
    kind: "edit",
    async run(user) {
      await user.press("Draw your own");
      await user.tab.settle();
      for (const part of ["a bidder", "a bidder", "a bidder", "an item", "an item"])
        await user.press(`Add ${part}`);
      for (let bid = 0; bid < 3; bid++) {
        await user.tab.settle();
        await user.tidy();
        await drawBid(user);
      }
    },
  },
  {
    name: "generate an instance",
    on: WITH_SETTINGS,
    kind: "edit",
    inSettings: true,
    weight: 2,
    async run(user) {
      if (!(await pressing("Generate…")(user))) return false;
      const [family, sizes] = user.random.pick(Object.entries(GENERATORS));
      await user.pressOnce(role(user, "radio", family));
      for (const [label, size] of Object.entries(sizes))
        await user.type(user.dialog.getByLabel(label), size, "");
      await user.press("Generate");
      await expect(user.dialog).toBeHidden();
    },
  },
  {
    name: "import an instance",
    kind: "edit",
    weight: 0.6,
    async run(user) {
      await user.press("Import");
      await user.type(user.field("Pasted cells"), user.random.pick(FILES), "");
      await user.press("Use this instance");
      await expect(user.dialog).toBeHidden();
    },
  },
  {
    name: "open an example",
    on: WITH_SETTINGS,
    kind: "edit",
    inSettings: true,
    async run(user) {
      if (!(await pressing("Examples and drafts…")(user))) return false;
      await user.tab.settle();
      await user.pressAny(user.dialog.getByRole("list").first().getByRole("button"));
      await expect(user.dialog).toBeHidden();
    },
  },
];

const EDITING: Omit<Action, "on" | "kind">[] = [
  { name: "add a bidder or an item", run: pressing(/^Add an? (bidder|item)$/) },
  { name: "open Proposition 6", weight: 0.3, run: pressing("Proposition 6") },
  { name: "draw a bid", run: drawBid },
  { name: "undo", weight: 2, run: pressing("Undo") },
  { name: "redo", weight: 2, run: pressing("Redo") },
  {
    name: "drag a bidder to another place",
    async run(user) {
      const names = role(user, "button", /^Bidder /).locator(".name");
      const [from, to] = [await user.anyOf(names), await user.anyOf(names)];
      return from !== null && to !== null && user.drag(from, to);
    },
  },
  {
    name: "edit on a card",
    async run(user) {
      if (!(await openCard(user))) return false;
      if (user.random.below(2)) return pressing(/^(Delete the|Arrive) /)(user);
      const field = await user.anyOf(role(user, "textbox", /^(Weight$|Name of the )/));
      if (field) await user.type(field, someWeight(user));
    },
  },
  {
    name: "edit in Table",
    async run(user) {
      await editAs(user, "Table");
      const cell = await user.anyOf(role(user, "textbox", / for |^Weight of|^Name of/));
      if (cell) await user.type(cell, someWeight(user), user.random.pick(["Enter", "Tab"]));
    },
  },
  {
    name: "edit in Text",
    async run(user) {
      await editAs(user, "Text");
      const file = user.field("Instance file");
      const text = await file.inputValue();
      const weighed = text.replace(/("weight": ?)[\d.]+/, `$1${someWeight(user)}`);
      await user.type(file, user.random.below(4) ? weighed : text.slice(0, -3), "");
    },
  },
  {
    name: "type a title, and leave at once",
    keepsAlgorithm: true,
    async run(user) {
      const title = someName(user);
      await user.type(user.field("Title"), title, "");
      await user.press(user.random.pick(["Lab", "Lessons", "Playground"]));
      const { records } = await user.tab.screen();
      expect(Object.values(records).map((record) => record.title)).toContain(title);
    },
  },
  {
    name: "write code",
    async run(user) {
      await editAs(user, "Draw");
      await user.choose(user.field("Algorithm"), "own");
      await user.tab.settle();
      await user.choose(user.field("Start from"));
      await user.tab.settle();
      await user.field("Your code").press("Control+End");
      await user.page.keyboard.type(`// ${someWeight(user)}`);
    },
  },
];

const SETTING: Omit<Action, "on" | "kind">[] = [
  { name: "set b", weight: 2, run: typing("Copies of each item, b", ["1", "2", "2"]) },
  { name: "set k", run: typing("Sample size, k", ["0", "1", "2", "many"]) },
  { name: "take a preset k", weight: 0.5, run: pressing(/^(Default|Theorem|Tight) \(/) },
  { name: "take a new order", run: pressing("New random order") },
  { name: "choose a rival", run: choosing("Compare with") },
  {
    name: "choose the algorithm",
    weight: 2,
    async run(user) {
      const id = await choosing("Algorithm")(user);
      if (id) expect((await user.tab.screen()).algorithm.id).toBe(id);
      return id;
    },
  },
  {
    name: "open, rename, delete or restore a draft",
    async run(user) {
      if (!(await pressing("Examples and drafts…")(user))) return false;
      await user.tab.settle();
      await user.pressAny(role(user, "region", /drafts$/).getByRole("button"));
      const newName = await user.anyOf(role(user, "textbox", /^New name of /));
      if (newName) await user.type(newName, someName(user));
    },
  },
];

const WATCHING: Omit<Action, "on" | "kind">[] = [
  { name: "step", weight: 2, run: pressing(/^(Step|Back|To the start|Skip the sample)$/) },
  { name: "go to the end", weight: 2, run: pressing("To the end") },
  { name: "set the pace", weight: 0.5, inSettings: true, run: choosing("Pace") },
  { name: "show the optimum", run: switching("Show the optimum") },
  {
    name: "switch the picture",
    run: (user) =>
      user.pressAny(
        buttonsIn(user, "Picture").filter({ hasText: /^(Graph|Grid|Conflicts|Matrix)$/ }),
      ),
  },
  { name: "open a card", run: openCard },
  { name: "go back to drawing", run: (user) => editAs(user, "Draw") },
  { name: "predict", weight: 4, run: (user) => user.pressAny(buttonsIn(user, "Prediction")) },
  {
    name: "play",
    async run(user) {
      if (!(await user.anyOf(user.button("Play")))) return false;
      if (await user.field("Speed").isVisible()) {
        await user.choose(user.field("Speed"), "16");
        return user.pressOnce(user.button("Play"));
      }
      await user.pressOnce(user.button("Play"));
      await user.pressAny(user.button("Pause"));
    },
  },
];

/** Amounts that keep an experiment short. */
const AMOUNTS = { Trials: "60", Moves: "20", "Up to": "8", "Largest q": "3" };

async function runExperiment(user: User) {
  for (const [label, amount] of Object.entries(AMOUNTS))
    if (await user.field(label).isVisible()) await user.type(user.field(label), amount, "Tab");
  await user.press("Run");
  await user.tab.settle();
  const progress = await user.page.getByTestId("progress").textContent();
  expect(progress, "one press of Run runs to the end").not.toContain("Stopped");
}

const STUDYING: Action[] = [
  {
    name: "run a study",
    on: LAB,
    kind: "look",
    weight: 8,
    async run(user) {
      await user.pressAny(buttonsIn(user, "Experiment"));
      await runExperiment(user);
    },
  },
  {
    name: "stop a study",
    on: LAB,
    kind: "look",
    async run(user) {
      const amount = await user.anyOf(role(user, "textbox", /^(Trials|Moves)$/));
      if (!amount) return false;
      await user.type(amount, "20000", "Tab");
      await user.pressOnce(user.button("Run"));
      const progress = user.page.getByTestId("progress");
      await expect(
        progress.filter({ hasText: /\d/ }).or(user.page.getByRole("alert")).first(),
      ).toBeVisible();
      // A study may end by itself at any moment, and a pointer would then wait for Stop in vain.
      await user.button("Stop").evaluateAll((buttons) => buttons[0]?.click());
    },
  },
  {
    name: "open a trial",
    on: LAB,
    kind: "visit",
    weight: 5,
    async run(user) {
      const worst = role(user, "button", "open the worst run of");
      if (!(await user.anyOf(worst))) {
        await user.press(buttonsIn(user, "Experiment").first());
        await runExperiment(user);
      }
      const trial = await user.anyOf(worst);
      if (!trial) return;
      const [, name] = (await trial.getAttribute("aria-label")).split("run of ");
      await user.press(trial);
      expect((await user.tab.screen()).algorithm.name).toContain(name);
    },
  },
  { name: "run more trials", on: LAB, kind: "look", run: pressing("More trials") },
  { name: "vary another size", on: LAB, kind: "look", run: choosing("Vary") },
  { name: "open the hardest instance", on: LAB, kind: "edit", run: pressing(/^Open the hardest/) },
  {
    name: "tick an algorithm",
    on: LAB,
    kind: "look",
    inSettings: true,
    async run(user) {
      const box = await user.anyOf(role(user, "group", "to compare").getByRole("checkbox"));
      return box !== null && user.pressOnce(box);
    },
  },
];

/** The number of the arrival that the game asks about, or null at its end. */
async function arrivalIn(user: User) {
  const [, arrival] =
    /^Arrival (\d+)/.exec(await user.page.getByTestId("turn").textContent()) ?? [];
  return arrival ? Number(arrival) : null;
}

async function decide(user: User) {
  const move = await user.anyOf(role(user, "button", /^(Accept .*|Pass)$/));
  if (!move) return false;
  const before = await arrivalIn(user);
  await user.press(move);
  await user.tab.settle();
  expect([before + 1, null], "one press decides one arrival").toContain(await arrivalIn(user));
}

const LEARNING: Omit<Action, "kind">[] = [
  { name: "switch Predict", on: PLAYGROUND, inSettings: true, run: switching("Predict each step") },
  { name: "open Rewind", on: PLAYGROUND, inSettings: true, run: pressing("Rewind the proof") },
  { name: "open the game", on: PLAYGROUND, inSettings: true, run: pressing("Play it yourself") },
  { name: "open the sheet", on: PLAYGROUND, inSettings: true, run: pressing("Exercise sheet") },
  { name: "step in Rewind", on: ["Rewind"], weight: 5, run: pressing(/^(Step|Draw)$/) },
  { name: "choose ℓ", on: ["Rewind"], weight: 3, run: choosing("Step ℓ") },
  { name: "switch the ties", on: ["Rewind"], run: switching("Ties to the earlier bidder") },
  { name: "decide", on: GAME, weight: 3, run: decide },
  { name: "deal new weights", on: GAME, weight: 2, run: switching("Deal new weights") },
  { name: "play again", on: GAME, weight: 2, run: pressing("Play again") },
  {
    name: "finish the round",
    on: GAME,
    weight: 5,
    async run(user) {
      let moves = 0;
      while (moves < 12 && (await decide(user)) !== false) moves++;
      return moves > 0;
    },
  },
  { name: "switch variants", on: ["Exercise sheet"], weight: 4, run: switching("Variants") },
  { name: "turn the sheet", on: ["Exercise sheet"], run: pressing(/^(Exercise|Solution)$/) },
  { name: "turn a lesson", on: ["Lessons"], weight: 4, run: pressing(/^(Next|Previous|Step$)/) },
  {
    name: "open a lesson",
    on: ["Lessons"],
    weight: 8,
    run: (user) => user.pressAny(user.page.getByRole("listitem").getByRole("button")),
  },
];

/** Checks that `leaveAndReturn` ends on the screen that it began on. */
const returning = (leaveAndReturn) => async (user: User, before: Screen) => {
  if ((await leaveAndReturn(user, before)) === false) return false;
  const after = await user.tab.screen();
  expect(after.linked, "the same screen is back").toEqual(before.linked);
};

const MOVING: Action[] = [
  {
    name: "go to the playground",
    kind: "look",
    on: ["Lab", "Lessons"],
    weight: 3,
    run: pressing("Playground"),
  },
  { name: "leave", kind: "look", weight: 3, run: pressing(/^Leave /) },
  { name: "go to the Lab", kind: "look", on: PLAYGROUND, weight: 4, run: pressing("Lab") },
  { name: "go to the lessons", kind: "look", run: pressing("Lessons") },
  {
    name: "take a lesson's instance",
    kind: "edit",
    on: ["Lessons"],
    weight: 2,
    run: pressing(/^Open this instance/),
  },
  { name: "go Back", kind: "look", run: (user, { canGoBack }) => canGoBack && user.page.goBack() },
  {
    name: "go Forward",
    kind: "look",
    weight: 2,
    run: (user, { canGoForward }) => canGoForward && user.page.goForward(),
  },
  {
    name: "go Back and Forward",
    kind: "look",
    run: returning(async (user, { canGoBack }) => {
      if (!canGoBack) return false;
      await user.page.goBack();
      await user.tab.settle();
      await user.page.goForward();
    }),
  },
  { name: "reload", kind: "reload", weight: 1.5, run: returning((user) => user.page.reload()) },
  {
    name: "share",
    kind: "look",
    async run(user, { address }) {
      await user.press("Share");
      await expect(role(user, "textbox", "Link")).toHaveValue(address);
      await user.pressAny(buttonsIn(user, "What to share"));
      await user.tab.settle();
      await user.press("Close");
    },
  },
];

export const ACTIONS: Action[] = [
  ...OPENINGS,
  ...EDITING.map((action) => ({ ...action, on: PLAYGROUND, kind: "edit" })),
  ...SETTING.map((action) => ({ ...action, on: WITH_SETTINGS, kind: "edit", inSettings: true })),
  ...WATCHING.map((action) => ({ ...action, on: PLAYGROUND, kind: "look" })),
  ...STUDYING,
  ...LEARNING.map((action) => ({ weight: 2, ...action, kind: "look" })),
  ...MOVING,
];
