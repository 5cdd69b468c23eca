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
  { value: unknown } | { refusal: EngineError } | { fault: string }
);

type Method = (...args: unknown[]) => unknown;

export async function answer(service: Service, { id, method, args }: Request): Promise<Reply> {
  try {
    const call = (service as Record<keyof Service, unknown>)[method] as Method;
    return { id, value: await call(...args) };
  } catch (thrown) {
    // The module throws its refusals as JSON text.
    return typeof thrown === "string"
      ? { id, refusal: JSON.parse(thrown) as EngineError }
      : { id, fault: toRefusal(thrown).message };
  }
}
