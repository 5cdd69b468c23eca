// The engine's service, with an interpreter for the user's own code.

import { service as plain, useHosts } from "../service";
import { Sandbox } from "./Sandbox";

export const service: typeof plain = {
  ...plain,
  async start(engine, interpreter = new ArrayBuffer(0)) {
    const [module] = await Promise.all([WebAssembly.compile(interpreter), plain.start(engine)]);
    useHosts((code) => Sandbox.open(module, code));
  },
};
