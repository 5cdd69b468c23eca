import { type Request, answer } from "./protocol";
import { service } from "./service";

// Requests are answered in order, so that none runs before the module has started.
let turn: Promise<void> = Promise.resolve();

self.onmessage = (event: MessageEvent<Request>) => {
  turn = turn.then(async () => self.postMessage(await answer(service, event.data)));
};
