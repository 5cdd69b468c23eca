import { signal } from "@preact/signals";
import { X } from "lucide-preact";
import type { FunctionComponent, JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { IconButton } from "./IconButton";
import { sentence } from "./format";
import "./notice.css";

/** Counts the presses of "Try again". One press is for all the parts that are missing. */
const retries = signal(0);

function Missing({ reason, onClose }: { reason: Error; onClose?: () => void }): JSX.Element {
  return (
    <div class="notice" role="alert">
      <p>
        {sentence(reason.message)}{" "}
        <button type="button" class="link" onClick={() => retries.value++}>
          Try again
        </button>
      </p>
      {onClose && <IconButton icon={X} label="Dismiss" class="quiet" onClick={onClose} />}
    </div>
  );
}

/** A component whose code is fetched when it is shown, until that has succeeded once. */
export function lazy<Props extends object>(
  load: () => Promise<{ default: FunctionComponent<Props> }>,
): FunctionComponent<Props> {
  const loaded = signal<FunctionComponent<Props> | null>(null);
  return (props: Props & { onClose?: () => void }): JSX.Element | null => {
    const [failure, setFailure] = useState<Error | null>(null);
    const Loaded = loaded.value;
    useLayoutEffect(() => {
      if (Loaded) return;
      setFailure(null);
      load().then((module) => {
        loaded.value = module.default;
      }, setFailure);
    }, [retries.value]);
    if (Loaded) return <Loaded {...props} />;
    return failure && <Missing reason={failure} onClose={props.onClose} />;
  };
}
