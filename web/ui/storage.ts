// The browser's storage, in a form that never throws. It can be full, switched off, or forbidden in a sandbox.

function attempt<T>(action: () => T, otherwise: T): T {
  try {
    return action();
  } catch {
    return otherwise;
  }
}

export interface KeyValues {
  get(key: string): string | null;
  /** Whether it was stored. */
  set(key: string, value: string): boolean;
  remove(key: string): void;
  keys(): string[];
}

/** Even naming the storage can throw, so `area` is called anew each time. */
function guarded(area: () => Storage): KeyValues {
  return {
    get: (key) => attempt(() => area().getItem(key), null),
    set: (key, value) =>
      attempt(() => {
        area().setItem(key, value);
        return true;
      }, false),
    remove: (key) => attempt(() => area().removeItem(key), undefined),
    keys: () => attempt(() => Object.keys(area()), []),
  };
}

export const storage: KeyValues = guarded(() => localStorage);

/** This tab's own, which ends with it. */
export const tabStorage: KeyValues = guarded(() => sessionStorage);
