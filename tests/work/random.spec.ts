// Two tabs do random things while their engines lag. After every answer of an engine, the stages
// and the store must be as the model says: no edited draft is lost, doubled or changed.

import { expect, test } from "@playwright/test";
import { deepStrictEqual } from "node:assert";
import { generated } from "../../web/engine/edits";
import { seeded } from "../seeded";
import { Draft, ModelTab, Records, instanceOf, keyOf } from "./model";
import { Tab, sceneOf, service, startEngine, storeOver, turn } from "./rig";

const SEEDS = Number(process.env.ARRIVALS_WORK_SEEDS ?? 60);
const ACTIONS = 120;

test.beforeAll(startEngine);

class World {
  store = storeOver();
  records = new Records();
  /** How often a tab has said that it goes on with a copy. */
  forksTold = 0;
  tabs = [];
  /** Outcomes that the model did not expect. */
  surprises = [];
  private serial = 1000;
  private keys = new Map();

  constructor(
    readonly random,
    readonly counts,
  ) {
    this.tabs = [this.openTab({ example: "jobs" })];
  }

  /** A number that no instance has yet. */
  fresh = () => ++this.serial;
  count = (event) => {
    this.counts[event] = (this.counts[event] ?? 0) + 1;
  };
  unedited = (draft) =>
    new Draft(this.records, { instance: instanceOf(sceneOf(draft)), isEdited: false });

  keyOfStored({ draft, typed }) {
    const text = JSON.stringify([draft, typed?.text]);
    if (!this.keys.has(text)) this.keys.set(text, keyOf(sceneOf(draft), typed?.text));
    return this.keys.get(text);
  }

  /** The model's record for one in the store, unless two are equal. */
  recordOf(stored) {
    const key = this.keyOfStored(stored);
    const alike = [...this.records].filter((record) => record.isEdited && record.key === key);
    return alike.length === 1 ? alike[0] : undefined;
  }

  /** `record` is the model's for a `source` that is stored. */
  openTab(source, record = null) {
    const real = new Tab(this.store, source);
    real.work.fork.subscribe((fork) => {
      if (fork?.hasCopy) this.forksTold++;
    });
    const draft = record ? Draft.from(this.records, record) : this.unedited(real.draft);
    return { real, model: new ModelTab(draft), starting: 0, queue: Promise.resolve() };
  }

  /** A draft from the list. */
  listed() {
    const all = this.store.all().filter((stored) => stored.isEdited && this.recordOf(stored));
    return this.random.pick(
      all.sort((a, b) => this.keyOfStored(a).localeCompare(this.keyOfStored(b))),
    );
  }

  check() {
    deepStrictEqual(this.forksTold, this.records.forks);
    for (const { real, model } of this.tabs)
      deepStrictEqual(keyOf(real.scene, real.work.typed.value?.text), model.shown.key);
    const stored = this.store.all().filter(({ isEdited }) => isEdited);
    const expected = [...this.records].filter(({ isEdited }) => isEdited);
    deepStrictEqual(
      stored.map((record) => `${this.keyOfStored(record)} ${Boolean(record.isDeleted)}`).sort(),
      expected.map(({ key, isDeleted }) => `${key} ${isDeleted}`).sort(),
    );
  }
}

/** An edit as the page makes it, by places, and as the user means it, by identity. */
function randomEdit(world, instance) {
  const { below, pick } = world.random;
  const title = `Title ${world.fresh()}`;
  const bidder = below(instance.bidders.length);
  const chosenBidder = instance.bidders[bidder];
  const retitle = { edit: { "set-title": title }, onModel: (old) => ({ ...old, title }) };
  if (!chosenBidder) return retitle;
  const bid = below(chosenBidder.bids.length);
  const chosenBid = chosenBidder.bids[bid];
  const replace = (all, { id }, change) =>
    all.some((entry) => entry.id === id) &&
    all.flatMap((entry) => (entry.id === id ? change(entry) : entry));
  const onBidder = (change) => (old) => {
    const bidders = replace(old.bidders, chosenBidder, change);
    return bidders && !bidders.includes(false) && { ...old, bidders };
  };
  const onBid = (change) =>
    onBidder((old) => {
      const bids = replace(old.bids, chosenBid, change);
      return bids && { ...old, bids };
    });
  const name = `Name ${world.fresh()}`;
  const weight = world.fresh();
  const ofBidder = [
    retitle,
    { edit: { "rename-bidder": { bidder, name } }, onModel: onBidder((old) => ({ ...old, name })) },
    { edit: { "delete-bidder": bidder }, onModel: onBidder(() => []) },
  ];
  if (!chosenBid) return pick(ofBidder);
  const setBid = { bidder, bid, items: chosenBid.items, typed: "", weight: String(weight) };
  return pick([
    ...ofBidder,
    { edit: { "delete-bid": { bidder, bid } }, onModel: onBid(() => []) },
    { edit: { "set-bid": setBid }, onModel: onBid((old) => ({ ...old, weight })) },
  ]);
}

/**
 * Each act asks the real tab for something. An act that takes time returns `[outcome, finish, begin]`:
 * the tab's outcome, what the model does once that has settled, and optionally what the model does
 * when the act's turn in the queue comes. `finish` returns "refused" if the model expects a refusal.
 */
const ACTS = {
  edit(world, tab) {
    const { real, model } = tab;
    const seen = model.shown;
    const { jumps, version } = seen;
    const { edit, onModel } = randomEdit(world, version.instance);
    const hasPlaces = !("set-title" in edit);
    const followsStart = tab.starting > 0 && !hasPlaces;
    return [
      real.work.edit(edit),
      () => {
        const draft = followsStart ? model.shown : seen;
        const meant = !(hasPlaces && draft.jumps !== jumps) && onModel(draft.version.instance);
        if (!meant) return "refused";
        if (draft !== model.shown) world.count("an edit off the stage");
        if (draft === seen && draft.version !== version) world.count("an edit that missed others");
        model.edit(draft, meant);
      },
    ];
  },
  undo: (_, { real, model }) => [real.work.travel("undo"), () => model.travel("undo")],
  redo: (_, { real, model }) => [real.work.travel("redo"), () => model.travel("redo")],
  generate(world, tab) {
    const edit = generated("graph", { bidders: 5, items: 3 }, world.fresh());
    const { draft } = service.edit(tab.real.draft, edit);
    tab.starting++;
    return [
      tab.real.work.edit(edit),
      () => {
        tab.starting--;
        tab.model.open(world.unedited(draft));
      },
    ];
  },
  import(world, { real, model }) {
    const file = `bidder,item,weight\nAda,A,${world.fresh()}\nAda,B,2\nBen,A,3\nCy,B,4\n`;
    const [, draft] = service.preview(new TextEncoder().encode(file), {});
    const isMended = world.random.below(2) === 0;
    const finish = () => {
      const opened = world.unedited(draft);
      opened.version.isEdited = isMended;
      if (isMended) opened.store();
      model.open(opened);
    };
    return [real.work.open({ draft }, false, isMended), finish];
  },
  example(world, { real, model }) {
    const source = { example: world.random.pick(["jobs", "spectrum"]) };
    return [real.work.open(source), () => model.open(world.unedited(service.open(source).draft))];
  },
  open(world, { real, model }) {
    const stored = world.listed();
    if (!stored) return;
    const record = world.recordOf(stored);
    let draft;
    return [
      real.work.resume(stored.id),
      () => (draft ? model.open(draft) : "refused"),
      () => {
        if (world.records.has(record)) draft = model.draftOf(record);
      },
    ];
  },
  rename(world, { real, model }) {
    const stored = world.listed();
    if (!stored) return;
    const record = world.recordOf(stored);
    const title = `Renamed ${world.fresh()}`;
    let draft;
    return [
      real.work.rename(stored.id, title),
      () => (draft ? model.edit(draft, { ...draft.version.instance, title }) : "refused"),
      () => {
        if (world.records.has(record)) draft = model.draftOf(record);
      },
    ];
  },
  deleteOrRestore(world, { real, model }) {
    const stored = world.listed();
    if (!stored) return;
    const record = world.recordOf(stored);
    const finish = () => {
      if (!world.records.has(record)) return "refused";
      record.isDeleted = !stored.isDeleted;
      model.shown.hearOfOtherTabs();
    };
    return [real.work.setDeleted(stored.id, !stored.isDeleted), finish];
  },
  /** What was still waiting is dropped, which the page warns of. */
  reload(world, tab) {
    ACTS.hear(world, tab);
    const stored = world.store.get(tab.real.work.storedId.value ?? "");
    const reloaded =
      stored && !stored.isDeleted
        ? world.openTab(stored, tab.model.shown.record)
        : world.openTab({ link: service.link(tab.real.draft, {}) });
    world.tabs[world.tabs.indexOf(tab)] = reloaded;
  },
  /** It opens on the draft of the first, as a new tab does, if that is stored. */
  secondTab(world) {
    const first = world.store.get(world.tabs[0].real.work.storedId.value ?? "");
    const stored = first?.isEdited && world.recordOf(first) ? first : world.listed();
    if (!stored) return;
    world.tabs[1] = world.openTab(stored, world.recordOf(stored));
  },
  type(world, { real, model }) {
    model.shown.typed = `{ "title": ${world.fresh()}`;
    model.shown.store();
    real.work.type({ text: model.shown.typed, isBehind: false });
  },
  hear(world, { real, model }) {
    const told = world.forksTold;
    real.work.reconcile();
    if (world.forksTold > told) world.count("a copy for the overwritten tab");
    model.shown.hearOfOtherTabs();
  },
};

const MIX = [
  ...Object.keys(ACTS),
  ...Array(9).fill("edit"),
  "undo",
  "undo",
  "open",
  ...Array(4).fill("secondTab"),
];

async function play(world) {
  const { below, pick } = world.random;
  for (let action = 0; action < ACTIONS; action++) {
    const tab = pick(world.tabs);
    // A tab mostly hears of the other's writes before its user acts again, but not always.
    if (below(3) > 0) ACTS.hear(world, tab);
    const name = pick(MIX);
    const [outcome, finish, begin] = ACTS[name](world, tab) ?? [];
    if (outcome)
      tab.queue = tab.queue.then(begin).then(async () => {
        const refusal = await outcome;
        const isRefused = finish() === "refused";
        if (isRefused) world.count("a refusal");
        if (isRefused !== (refusal !== null)) world.surprises.push([name, refusal]);
      });
    for (let answers = pick([0, 0, 1, 2, 4, 12]); answers >= 0; answers--) {
      if (answers > 0) await pick(world.tabs).real.answerOne();
      else await turn();
      deepStrictEqual(world.surprises, []);
      world.check();
    }
  }
  for (const { real } of world.tabs) await real.settle();
  deepStrictEqual(world.surprises, []);
  world.check();
}

test("random work in two tabs on a slow engine loses, doubles and changes no draft", async () => {
  const counts = {};
  for (let seed = 1; seed <= SEEDS; seed++) {
    await play(new World(seeded(seed), counts)).catch((error) => {
      throw new Error(`seed ${seed}: ${error.message}`, { cause: error });
    });
  }
  // The hard cases did come up.
  for (const event of [
    "an edit off the stage",
    "an edit that missed others",
    "a refusal",
    "a copy for the overwritten tab",
  ])
    expect(counts[event], event).toBeGreaterThan(SEEDS / 2);
});
