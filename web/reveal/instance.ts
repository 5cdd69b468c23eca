// Reads the file that `data-instance` names, for a frame that may fetch nothing from the deck.

function textOfElement(id: string): string {
  const text = document.getElementById(id)?.textContent;
  if (typeof text !== "string") throw new Error(`The deck has no element with the id “${id}”.`);
  // The first line break and the indentation belong to the HTML around the text.
  const lines = text.replace(/^\s*\n/, "").split("\n");
  const indent = /^ */.exec(lines[0] ?? "")?.[0] ?? "";
  return lines
    .map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line))
    .join("\n");
}

/** A file is handed over as bytes, since the engine finds its encoding. */
export async function readInstance(address: string): Promise<string | ArrayBuffer> {
  if (address.startsWith("#")) return textOfElement(address.slice(1));
  // An edit of the file shows at the next reload.
  const response = await fetch(address, { cache: "no-cache" }).catch(() => null);
  if (response?.ok) return response.arrayBuffer();
  if (response) throw new Error(`${address} could not be fetched (error ${response.status}).`);
  if (location.protocol !== "file:") throw new Error(`${address} could not be fetched.`);
  throw new Error(
    `A deck that is opened from a disk may not read ${address}. Serve its folder, or put the text in a <script type="text/plain" id="NAME"> and write data-instance="#NAME".`,
  );
}
