// "Download as HTML": the single-file build, with a link saved in it.

import { Unfetched } from "../engine/fetching";

/** In the single file, the page as it was before its styles were unpacked and anything was drawn. */
const pristine =
  import.meta.env.MODE === "single"
    ? `<!doctype html>\n${document.documentElement.outerHTML.replace(/<style>[^]*?<\/style>/, "")}`
    : null;

async function fetchPage(): Promise<string> {
  try {
    return await (await fetch("arrivals.html")).text();
  } catch {
    throw new Unfetched();
  }
}

export async function singleFile(fragment: string): Promise<string> {
  const page = pristine ?? (await fetchPage());
  // A fragment has only letters and digits, so it needs no escaping.
  const slot = /(<meta name="arrivals-link" content=")\w*/;
  if (!slot.test(page) || !page.includes('id="engine"'))
    throw new Error("this copy of Arrivals has no arrivals.html beside it");
  return page.replace(slot, `$1${fragment}`);
}
