// Finds the imports that go against the layers in docs/architecture.md.

import { readFileSync, readdirSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";

/** By path within the folder, with forward slashes. */
export function sourcesIn(folder: string, ending: RegExp): Record<string, string> {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) =>
    ending.test(path),
  );
  return Object.fromEntries(
    paths.map((path) => [path.replaceAll("\\", "/"), readFileSync(`${folder}/${path}`, "utf8")]),
  );
}

const top = (path: string) => path.split(/[/.]/)[0];

/** A part may use only those of earlier layers. So there can be no cycle. */
function violations(layers: string[][], uses: [file: string, part: string][]) {
  const layerOf = (part: string) => layers.findIndex((layer) => layer.includes(part));
  const found = uses.flatMap(([file, part]) => {
    const unlisted = [top(file), part].find((name) => layerOf(name) < 0);
    if (unlisted) return `${unlisted} is in no layer`;
    return part !== top(file) && layerOf(part) >= layerOf(top(file)) ? `${file} uses ${part}` : [];
  });
  return [...new Set(found)];
}

export function webViolations(layers: string[][], sources: Record<string, string>) {
  const uses = Object.entries(sources).flatMap(([file, text]) =>
    ts
      .preProcessFile(text)
      .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
      .map(({ fileName }) => [file, top(posix.join(posix.dirname(file), fileName))]),
  );
  return violations(layers, uses);
}

/** The paths that start at `at`, with `a::{b, c::d}` spelt out as [a, b] and [a, c, d]. */
function pathsAt(tokens: string[], cursor: { at: number }): string[][] {
  const first = tokens[cursor.at++];
  if (first === "{") {
    const paths = [];
    while (tokens[cursor.at] !== "}") {
      paths.push(...pathsAt(tokens, cursor));
      if (tokens[cursor.at] === ",") cursor.at++;
    }
    cursor.at++;
    return paths;
  }
  if (tokens[cursor.at] === "as") {
    cursor.at += 2;
    return [[first, tokens[cursor.at - 1]]];
  }
  if (tokens[cursor.at] !== "::") return [[first]];
  cursor.at++;
  return pathsAt(tokens, cursor).map((rest) => [first, ...rest]);
}

/** The paths that follow each match of `lead`, outside comments and strings. */
function pathsAfter(lead: RegExp, rust: string) {
  const code = rust.replace(/\/\/.*|'"'|r#"[^]*?"#|"(?:\\[^]|[^"\\])*"/g, " ");
  return [...code.matchAll(lead)].flatMap((match) => {
    const rest = code.slice(match.index + match[0].length).split(";", 1)[0];
    return pathsAt(rest.match(/::|\w+|\S/g) ?? [], { at: 0 });
  });
}

/** The modules of a crate, each of which may use those that lib.rs declares before it. */
export function rustViolations({ "lib.rs": root, ...sources }: Record<string, string>) {
  const modules = [...root.matchAll(/^(?:pub )?mod (\w+)/gm)].map(([, name]) => name);
  // Where a name that lib.rs re-exports is really from, at the root or within an inline module.
  const origins = new Map(pathsAfter(/^pub use /gm, root).map((path) => [path.at(-1), path[0]]));
  for (const [, name, body] of root.matchAll(/^pub mod (\w+) \{([^]*?)^\}/gm))
    for (const path of pathsAfter(/pub use crate::/g, body))
      origins.set(`${name}::${path.at(-1)}`, path[0]);
  const moduleOf = ([first, second]: string[]) =>
    origins.get(`${first}::${second}`) ?? origins.get(first) ?? first;

  const uses = Object.entries(sources).flatMap(([file, text]) => {
    const depth = file.replace(/\/mod\.rs$/, "").split("/").length;
    // Within `mod tests`, `super` is the file itself.
    const code = text.replace("use super::*;", "");
    const paths = pathsAfter(
      new RegExp(`\\bcrate::|(?<!::)(?:super::){${depth}}(?!super)`, "g"),
      code,
    );
    // One level further down, `super` is the module, which may re-export from a later one.
    const siblings = depth === 2 ? pathsAfter(/(?<!::)super::/g, code) : [];
    paths.push(...siblings.map((path) => [top(file), ...path]));
    const used = paths.map(moduleOf).filter((module) => modules.includes(module));
    return [top(file), ...used].map((module) => [file, module]);
  });
  return violations(
    modules.map((module) => [module]),
    uses,
  );
}
