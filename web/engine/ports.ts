// The two places where an engine can run.

import { type Reply, type Request, answer } from "./protocol";
import type { Service } from "./service";
import EngineWorker from "./worker?worker&inline";

export interface Port {
  send(request: Request): void;
  close(): void;
}

/** The code around an engine, for a worker and for the page. */
export interface Variant {
  Worker: new () => Worker;
  load(): Promise<{ service: Service }>;
}

export const PLAIN: Variant = { Worker: EngineWorker, load: () => import("./service") };

/** The engine on the page itself. Each request waits for a pause, so that the page can draw. */
export async function pagePort(variant: Variant, receive: (reply: Reply) => void): Promise<Port> {
  const { service } = await variant.load();
  let turn: Promise<void> = Promise.resolve();
  let isOpen = true;
  return {
    send(request) {
      turn = turn.then(async () => {
        await new Promise((resolve) => setTimeout(resolve));
        if (isOpen) receive(await answer(service, request));
      });
    },
    close() {
      isOpen = false;
    },
  };
}

/** The engine in a new worker. This throws where there can be none. */
export function workerPort(
  variant: Variant,
  receive: (reply: Reply) => void,
  onError: (cause: string) => void,
): Port {
  const worker = new variant.Worker();
  worker.onmessage = (event: MessageEvent<Reply>) => receive(event.data);
  worker.onerror = (event) => {
    event.preventDefault();
    onError(event.message);
  };
  return {
    send: (request) => worker.postMessage(request),
    close() {
      worker.onmessage = null;
      worker.onerror = null;
      worker.terminate();
    },
  };
}
