import { signal } from "@preact/signals";
import type { FunctionComponent, JSX } from "preact";
import { Problem } from "./Problem";

/** A component whose code is fetched when it is first shown. */
export function lazy<Props extends object>(
  load: () => Promise<{ default: FunctionComponent<Props> }>,
): FunctionComponent<Props> {
  const state = signal<{ default: FunctionComponent<Props> } | "failed" | null>(null);
  let loading: Promise<unknown> | undefined;
  return (props): JSX.Element | null => {
    loading ??= load().then(
      (module) => {
        state.value = module;
      },
      () => {
        state.value = "failed";
      },
    );
    if (state.value === "failed")
      return (
        <Problem message="this part of Arrivals could not be fetched; check the network and reload" />
      );
    const Loaded = state.value?.default;
    return Loaded ? <Loaded {...props} /> : null;
  };
}
