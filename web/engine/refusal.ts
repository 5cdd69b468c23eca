import type { EngineError, Field } from "../generated/types";
import { worded } from "./wording";

/** Why something was not done, in the page's words, and the field of a form that it is about. */
export interface Refusal {
  message: string;
  field: Field | null;
}

/** The engine has refused some input, and says why. */
export class Refused extends Error {
  constructor(readonly error: EngineError) {
    super(worded(error.note));
  }
}

/** Whatever was thrown, as something to show. */
export function toRefusal(thrown: unknown): Refusal {
  const field = thrown instanceof Refused ? thrown.error.field : null;
  return { message: thrown instanceof Error ? thrown.message : String(thrown), field };
}
