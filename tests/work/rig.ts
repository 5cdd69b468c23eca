// The page's state without a browser: the real engine, which answers only when the test lets it.

import { readFileSync } from "node:fs";
import { answer } from "../../web/engine/protocol";
import { Refused } from "../../web/engine/refusal";
import { service } from "../../web/engine/service";
import { contentOf } from "../../web/state/Slot";
import { Work } from "../../web/state/Work";
import { DraftStore } from "../../web/state/drafts";

export { service };

export const startEngine = () => service.start(readFileSync("web/generated/engine_bg.wasm"));
export const sceneOf = (draft: string) => JSON.parse(service.open({ draft }).scene);

/** Lets every promise that can be settled run. */
export const turn = () => new Promise((resolve) => setImmediate(resolve));

export function storeOver(values = new Map<string, string>()) {
  return new DraftStore({
    get: (key) => values.get(key) ?? null,
    set: (key, value) => {
      values.set(key, value);
      return true;
    },
    remove: (key) => {
      values.delete(key);
    },
    keys: () => [...values.keys()],
  });
}

export class Tab {
  work: Work;
  /** What is on the stage. */
  scene;
  draft: string;
  private requests: (() => void)[] = [];

  /** `source` is a stored record, or else what the engine opens. */
  constructor(store: DraftStore, source) {
    const packed = service.open(source);
    this.scene = JSON.parse(packed.scene);
    this.draft = packed.draft;
    const record = "id" in source ? source : null;
    const wait = () => new Promise<void>((resolve) => this.requests.push(resolve));
    const call = async (method, ...args) => {
      await wait();
      const reply = await answer(service, { id: 0, method, args });
      if ("value" in reply) return reply.value;
      throw "refusal" in reply ? new Refused(reply.refusal) : new Error(reply.fault);
    };
    const prepare = async ({ draft, scene: json }) => {
      await wait();
      const scene = JSON.parse(json);
      return { scene, show: () => Object.assign(this, { scene, draft }), discard() {} };
    };
    const first = contentOf(packed.draft, this.scene, record?.isEdited ?? false);
    this.work = new Work({ engine: { call }, prepare, store }, first, record);
  }

  /** Lets the engine answer one request. */
  async answerOne() {
    await turn();
    this.requests.shift()?.();
    await turn();
  }

  async settle() {
    while (this.work.pending.value > 0) await this.answerOne();
  }

  /** Waits for a change that has been asked for, and returns its outcome. */
  async done(change) {
    await this.settle();
    return change;
  }
}
