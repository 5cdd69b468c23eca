// What the address says, and the addresses that are shared.

/** A frame that a deck has made from a Blob cannot have a query, and has that as its name. */
export const queryNow = (): URLSearchParams =>
  new URLSearchParams(location.protocol === "blob:" ? window.name : location.search);

/** The options that the page was opened with. docs/teaching.md lists them. */
export const options = queryNow();

/** A switch is on if it is there, unless it says otherwise. */
export function isOn(name: string): boolean {
  return options.has(name) && !["0", "false", "no"].includes(options.get(name) ?? "");
}

export function wholeOption(name: string): number | undefined {
  const value = Number(options.get(name) || NaN);
  return Number.isSafeInteger(value) && value >= 0 ? value : undefined;
}

/** The link that the page was opened with, or that was saved into it. */
export function linkedFragment(): string | null {
  const saved = document.querySelector<HTMLMetaElement>('meta[name="arrivals-link"]')?.content;
  return location.hash || (location.href.endsWith("#") ? "#" : saved || null);
}

export type Query = Record<string, string | number | undefined>;

/** A switch in a query, which is left out when it is off. */
export const flag = (isSet: boolean): 1 | undefined => (isSet ? 1 : undefined);

/** This page, or another, with these options and this fragment. */
export function addressOf(
  query: Query,
  fragment: string,
  page = location.href.replace(/[?#].*/, ""),
): string {
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, String(value)]],
  );
  const search = new URLSearchParams(pairs).toString();
  return page + (search && `?${search}`) + (fragment && `#${fragment}`);
}

/** Whether the address means nothing on anyone else's computer. */
export function isLocal(): boolean {
  return (
    location.protocol === "file:" ||
    /^(localhost|.*\.localhost|127\.[\d.]+|\[::1\]|0\.0\.0\.0)$/.test(location.hostname)
  );
}
