// Every file that the page asks for after its first script is fetched here.

/** A file of the site did not come: the network is down, or a new version has replaced the file. */
export class Unfetched extends Error {
  constructor() {
    super(
      "a part of Arrivals could not be fetched; check the network, or reload the page for its newest version",
    );
  }
}

/** The bytes of a script, a style sheet or a WebAssembly module. */
export async function fetchPart(address: URL | string): Promise<ArrayBuffer> {
  try {
    const response = await fetch(address);
    // Some hosts answer for a missing file with their front page.
    const isPage = response.headers.get("content-type")?.startsWith("text/html");
    if (response.ok && !isPage) return await response.arrayBuffer();
  } catch {
    // Each browser has other words for a failure of the network, and none says what to do.
  }
  throw new Unfetched();
}

async function addStyleSheet(href: string): Promise<void> {
  const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href });
  await new Promise((resolve, reject) => {
    link.onload = resolve;
    link.onerror = () => {
      link.remove();
      reject(new Unfetched());
    };
    document.head.append(link);
  });
}

/** By address, the scripts and style sheets that have come or are on their way. */
const parts = new Map<string, Promise<unknown>>();

/** Whether the page's own HTML has brought this file. */
function isInPage(address: string): boolean {
  const tags = document.querySelectorAll<HTMLScriptElement | HTMLLinkElement>("[crossorigin]");
  return [...tags].some((tag) => ("src" in tag ? tag.src : tag.href) === address);
}

function need(address: string): Promise<unknown> {
  const part =
    parts.get(address) ?? (address.endsWith(".css") ? addStyleSheet(address) : fetchPart(address));
  parts.set(address, part);
  // After a failure, the next request tries again.
  part.catch(() => parts.delete(address));
  return part;
}

/**
 * The site's build sends every `import()` through this, with the `files` that it needs. A browser
 * never repeats an import that has failed, so none is begun until all its files have come.
 */
export async function importPart<Module>(
  load: () => Promise<Module>,
  files: string[] = [],
  importer?: string,
): Promise<Module> {
  const addresses = files.map((file) => new URL(file, importer).href);
  await Promise.all(addresses.filter((address) => !isInPage(address)).map(need));
  return load().catch((thrown) => {
    // A failed import is a TypeError. It happens here only if a file has gone since it was fetched.
    throw thrown instanceof TypeError ? Object.assign(new Unfetched(), { cause: thrown }) : thrown;
  });
}
