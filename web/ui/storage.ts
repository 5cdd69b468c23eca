// localStorage that never throws. It can be full, switched off, or forbidden in a sandbox.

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

export const storage: KeyValues = {
  get: (key: string): string | null => attempt(() => localStorage.getItem(key), null),
  set: (key: string, value: string): boolean =>
    attempt(() => {
      localStorage.setItem(key, value);
      return true;
    }, false),
  remove: (key: string): void => attempt(() => localStorage.removeItem(key), undefined),
  keys: (): string[] => attempt(() => Object.keys(localStorage), []),
};
