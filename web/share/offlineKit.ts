import { strToU8, zipSync } from "fflate";
import plugin from "../generated/reveal/reveal-plugin.js?raw";
import { singleFile } from "./single";

/** A zip of the two files that a deck needs beside it to run with no network. */
export async function offlineKit(): Promise<Blob> {
  const files = {
    "arrivals.html": strToU8(await singleFile("")),
    "reveal-plugin.js": strToU8(plugin),
  };
  return new Blob([zipSync(files)]);
}
