// The messages between the page and the engine.

import type { EngineError } from "../generated/types";
import { toRefusal } from "./refusal";
import type { Service } from "./service";

export interface Request {
  id: number;
  method: keyof Service;
  args: unknown[];
}

/** After a refusal the engine carries on. After a fault its memory cannot be trusted. */
export type Reply = { id: number } & (
  { value: unknown } | { refusal: EngineError } | { fault: string } | { needs: "with-interpreter" }
);

/** The scene has code of the user's, and this engine has no interpreter. */
export class NeedsInterpreter extends Error {}

type Method = (...args: unknown[]) => unknown;

export async function answer(service: Service, { id, method, args }: Request): Promise<Reply> {
  try {
    const call = (service as Record<keyof Service, unknown>)[method] as Method;
    return { id, value: await call(...args) };
  } catch (thrown) {
    if (thrown instanceof NeedsInterpreter) return { id, needs: "with-interpreter" };
    // The module throws its refusals as JSON text.
    return typeof thrown === "string"
      ? { id, refusal: JSON.parse(thrown) as EngineError }
      : { id, fault: toRefusal(thrown).message };
  }
}

/** Makes a worker answer requests in order, so that none runs before the module has started. */
export function answerInTurn(service: Service): void {
  let turn: Promise<void> = Promise.resolve();
  self.onmessage = (event: MessageEvent<Request>) => {
    turn = turn.then(async () => self.postMessage(await answer(service, event.data)));
  };
}
