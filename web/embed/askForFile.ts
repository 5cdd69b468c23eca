import type { Command } from "../reveal/messages";
import { post } from "./post";

/** The bytes of the instance file that the host hands over. */
export function askForFile(): Promise<Uint8Array> {
  return new Promise((resolve) => {
    const hear = ({ source, data }: MessageEvent<Command | null>): void => {
      if (source !== parent || data?.arrivals !== "instance") return;
      removeEventListener("message", hear);
      const { file = "" } = data;
      resolve(typeof file === "string" ? new TextEncoder().encode(file) : new Uint8Array(file));
    };
    addEventListener("message", hear);
    post({ arrivals: "waiting" });
  });
}
