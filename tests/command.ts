import { execFileSync } from "node:child_process";
import { join } from "node:path";

/** What the native command prints. `cargo test` has built it. */
export function arrivals(args: string[], input = "") {
  const program = join(process.env.CARGO_TARGET_DIR ?? "target", "debug", "arrivals");
  return execFileSync(program, args, {
    input,
    encoding: "utf8",
    maxBuffer: 1 << 28,
    stdio: "pipe",
  });
}

/** The fragment of a link to an instance, which is an object or the arguments of `generate`. */
export function fragmentOf(instance: object | string, ...options: string[]) {
  const file =
    typeof instance === "string"
      ? arrivals(["generate", ...instance.split(" ")])
      : JSON.stringify({ arrivals: 1, ...instance });
  return new URL(arrivals(["convert", "-", "--to", "link", ...options], file)).hash;
}

export const arrivalsJson = (args: string[], input = "") =>
  JSON.parse(arrivals([...args, "--json"], input));
