import { expect, test } from "@playwright/test";
import { rustViolations, sourcesIn, webViolations } from "./structure";

const FEATURES = [
  "editor",
  "code",
  "player",
  "settings",
  "files",
  "lab",
  "lessons",
  "game",
  "rewind",
  "sheet",
  "share",
  "embed",
];
const WEB = [
  ["generated", "contract", "quarto"],
  ["ui", "engine", "library", "reveal"],
  ["figure"],
  ["state"],
  ["stage"],
  FEATURES,
  ["slide"],
  ["app"],
  ["main"],
];

const web = () => sourcesIn("web", /^(?!generated).*\.tsx?$/);
const engine = () => sourcesIn("crates/engine/src", /\.rs$/);

test("each folder of web/ imports only from lower layers", () => {
  expect(webViolations(WEB, web())).toEqual([]);
});

test("each module of the engine uses only those before it", () => {
  expect(rustViolations(engine())).toEqual([]);
});

for (const [file, line, violation] of [
  ["stage/new.ts", 'import type { Editor } from "../editor/Editor";', "stage/new.ts uses editor"],
  ["lab/a/new.ts", 'void import("../../player/Panel");', "lab/a/new.ts uses player"],
  ["other/new.ts", 'export * from "../ui/keys";', "other is in no layer"],
]) {
  test(`the check of web/ catches ${line}`, () => {
    expect(webViolations(WEB, { ...web(), [file]: line })).toEqual([violation]);
  });
}

for (const [file, line, module] of [
  ["online/new.rs", "use crate::{Bid, exact::{expectation, MOST_SETS}};", "exact"],
  ["online/new.rs", "fn new(_: crate::Trace) {}", "trace"],
  ["online/new.rs", "use super::super::catalog::Entry;", "catalog"],
  ["algorithms/new.rs", "use crate::algorithms::Algorithm;", "catalog"],
  ["algorithms/new.rs", "use super::Algorithm;", "catalog"],
  ["catalog/new.rs", "use crate::story::Narrator as Teller;", "playground"],
]) {
  test(`the check of the engine catches ${line}`, () => {
    expect(rustViolations({ ...engine(), [file]: line })).toEqual([`${file} uses ${module}`]);
  });
}
