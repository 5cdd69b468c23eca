import { effect } from "@preact/signals";

/** Resolves once a condition on signals holds, and rejects if `signal` is aborted first. */
export async function until(holds: () => boolean, signal?: AbortSignal): Promise<void> {
  let stop: (() => void) | undefined;
  try {
    await new Promise<void>((resolve) => {
      signal?.addEventListener("abort", () => resolve());
      stop = effect(() => {
        if (holds() || signal?.aborted) resolve();
      });
    });
  } finally {
    stop?.();
  }
  signal?.throwIfAborted();
}
