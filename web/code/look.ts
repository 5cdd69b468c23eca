// The editor's colours, from the page's theme. It is in a shadow root, where the page's style sheets
// do not reach, and where CodeMirror needs no style element, which the policy would block.

import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const colours = HighlightStyle.define([
  { tag: tags.comment, color: "var(--muted)", fontStyle: "italic" },
  { tag: tags.keyword, color: "var(--class-0)" },
  { tag: [tags.number, tags.bool, tags.null], color: "var(--proposal-text)" },
  { tag: [tags.string, tags.regexp], color: "var(--optimum)" },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.propertyName)],
    color: "var(--local)",
  },
  { tag: tags.function(tags.definition(tags.variableName)), fontWeight: "700" },
]);

const theme = EditorView.theme({
  "&": { height: "100%", color: "var(--ink)" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { font: "inherit" },
  ".cm-content": { caretColor: "var(--ink)", padding: "0.5em 0" },
  ".cm-gutters": { border: "none", background: "var(--paper)", color: "var(--muted)" },
  ".cm-lineNumbers .cm-gutterElement": { padding: "0 0.3em 0 0.6em" },
  ".cm-failed": { background: "var(--blocked-wash)", boxShadow: "inset 3px 0 var(--blocked)" },
  "&.cm-focused .cm-matchingBracket": { background: "var(--local-wash)" },
  ".cm-tooltip": {
    border: "1px solid var(--rule)",
    borderRadius: "0.4em",
    background: "var(--paper)",
    boxShadow: "var(--shadow)",
    overflow: "hidden",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": { font: "inherit" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "0.15em 0.6em" },
  ".cm-tooltip-autocomplete ul li[aria-selected]": {
    background: "var(--local-wash)",
    color: "var(--ink)",
  },
  ".cm-completionDetail": { marginLeft: "1em", color: "var(--muted)", font: "1.05em var(--sans)" },
  ".cm-completionMatchedText": { fontWeight: "700", textDecoration: "none" },
});

export const look: Extension = [theme, syntaxHighlighting(colours)];
