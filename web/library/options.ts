// Public types. They stand apart from what names the engine's bindings, whose types are not shipped.

import type { SimulateRequest } from "../generated/types.js";

export interface SimulateOptions<Algorithm = string> extends Omit<SimulateRequest, "algorithm"> {
  /** By default, the paper's algorithm for the kind of instance. */
  algorithm?: Algorithm;
  /** Is handed a CSV file with a row for each trial and algorithm, in pieces of whole lines. */
  perTrial?: (csv: string) => void;
}
