// What the editor offers for the names of the contract.

import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";

type Name = [label: string, type: string, detail: string];

const SETTING: Name[] = [
  ["n", "variable", "how many bidders will come"],
  ["items", "variable", "the names of all items"],
  ["capacity", "variable", "b, the copies of each item"],
  ["d", "variable", "the size of the largest bundle"],
  ["random", "function", "() → a seeded number in [0, 1)"],
  ["optimum", "function", "(bidders, { items }?) → their LP optimum"],
];
const ARRIVAL: Name[] = [
  ["bidder", "variable", "the newcomer"],
  ["left", "variable", "left[item] is its copies left"],
  ["console", "variable", "console.log shows at the step"],
];
const BIDDER: Name[] = [
  ["bids", "property", "[{ items, weight }]"],
  ["name", "property", "a string"],
  ["items", "property", "in an auction: the items it values"],
  ["value", "method", "in an auction: (items) → their worth"],
];
const BID: Name[] = [
  ["items", "property", "of a bid: its bundle"],
  ["weight", "property", "of a bid: its worth"],
];
const OPTIMUM: Name[] = [
  ["shares", "method", "(bidder) → [{ bid, probability }]"],
  ["value", "property", "of an optimum: its weight"],
  ["prices", "property", "of an optimum: { item: price }"],
];
const SHARE: Name[] = [
  ["bid", "property", "of a lottery's entry"],
  ["probability", "property", "of a lottery's entry"],
];

const methods = (names: string): Name[] => names.split(" ").map((name) => [name, "method", ""]);
const LIST: Name[] = [
  ...methods("every filter find flatMap includes map push reduce slice some toSorted"),
  ["length", "property", ""],
];

/** The members to offer, by what stands before the dot. The code has no types, so the usual names decide. */
const MEMBERS: [RegExp, Name[]][] = [
  [/\bbidder$/, BIDDER],
  [/\bbid$/, BID],
  [/\boptimum\([^()]*\)$/, OPTIMUM],
  [/\b(bids|items|seen|shares\([^()]*\))$/, LIST],
  [/\bconsole$/, methods("log")],
  [/\bMath$/, [["E", "constant", ""], ...methods("abs ceil exp floor log max min round sqrt")]],
  [/\bleft$|\d$/, []],
  [/./, [...BID, ...OPTIMUM, ...SHARE, ...BIDDER.slice(0, 2)]],
];

/** So many characters before the caret are enough to hold the expression before a dot. */
const LOOK_BEHIND = 200;

const offered = (names: Name[]): Completion[] =>
  names.map(([label, type, detail]) => ({ label, type, detail, boost: 1 }));

export function completeContract(context: CompletionContext): CompletionResult | null {
  const word = context.matchBefore(/[\w$]*/);
  const { name } = syntaxTree(context.state).resolveInner(context.pos, -1);
  if (!word || /Comment|String|VariableDefinition/.test(name)) return null;
  const before = context.state.sliceDoc(Math.max(0, word.from - LOOK_BEHIND), word.from);
  const owner = /^([^]*[^.?])\??\.$/.exec(before)?.[1]?.trimEnd();
  if (owner === undefined && word.text === "" && !context.explicit) return null;
  const names =
    owner === undefined
      ? [...SETTING, ...ARRIVAL]
      : (MEMBERS.find(([pattern]) => pattern.test(owner))?.[1] ?? []);
  return { from: word.from, options: offered(names), validFor: /^[\w$]*$/ };
}
