// A worker from a Blob can load no more code under the single file's policy. So the interpreter
// comes in a worker of another kind.

import type { Variant } from "../ports";
import Worker from "./worker?worker&inline";

export const variant: Variant = { Worker, load: () => import("./service") };
