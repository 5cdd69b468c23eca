// The files that a deck needs beside it to run with no network, as zips.

import { strToU8, zipSync } from "fflate";
import plugin from "../generated/reveal/reveal-plugin.js?raw";
import manifest from "../quarto/_extension.yml?raw";
import shortcode from "../quarto/arrivals.lua?raw";
import { pageScript } from "../quarto/pageScript.mjs";
import { singleFile } from "./single";

function zipOf(folder: string, texts: Record<string, string>): Blob {
  const files = Object.entries(texts).map(
    ([name, text]) => [folder + name, strToU8(text)] as const,
  );
  return new Blob([zipSync(Object.fromEntries(files))]);
}

export async function offlineKit(): Promise<Blob> {
  return zipOf("", { "arrivals.html": await singleFile(""), "reveal-plugin.js": plugin });
}

/** The same files as the build puts in dist/quarto. */
export async function quartoExtension(): Promise<Blob> {
  return zipOf("_extensions/arrivals/", {
    "_extension.yml": manifest,
    "arrivals.lua": shortcode,
    "page.js": pageScript(await singleFile("")),
    "reveal-plugin.js": plugin,
  });
}
