// CodeMirror, kept in step with the code of a session's draft.

import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { javascriptLanguage, localCompletionSource } from "@codemirror/lang-javascript";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { type Signal, signal } from "@preact/signals";
import type { Session } from "../state/Session";
import type { Version } from "../state/Work";
import { clamp } from "../ui/geometry";
import { completeContract } from "./completions";
import { failedLine, markLine } from "./failedLine";
import { look } from "./look";

/** A burst of keys is one edit, and one step of Undo. */
const PAUSE_MILLISECONDS = 250;
/** Typing with no pause is stored after this long all the same. */
const LONGEST_BURST_MILLISECONDS = 1500;

const EXTENSIONS: Extension = [
  javascriptLanguage,
  javascriptLanguage.data.of({ autocomplete: completeContract }),
  javascriptLanguage.data.of({ autocomplete: localCompletionSource }),
  autocompletion({ icons: false }),
  lineNumbers(),
  history(),
  indentOnInput(),
  bracketMatching(),
  closeBrackets(),
  keymap.of([
    { key: "Tab", run: acceptCompletion },
    ...closeBracketsKeymap,
    ...defaultKeymap,
    ...historyKeymap,
    indentWithTab,
  ]),
  EditorView.contentAttributes.of({
    tabindex: "0",
    "aria-label": "Your code",
    "aria-description": "Tab indents. To leave the editor, press Escape and then Tab.",
  }),
  failedLine,
  look,
];

export class CodeEditor {
  /** Why what is typed could not be taken. */
  readonly refusal: Signal<string | null> = signal(null);

  private readonly view: EditorView;
  /** The draft that was on the stage when the typing began, and the pause that will end it. */
  private typing: { version: Version; began: number; timer: ReturnType<typeof setTimeout> } | null =
    null;
  /** How many of its own edits are under way. Until they are done, the draft's code is behind. */
  private sent = 0;
  /** The session's count of loads when the editor last took over a draft's code. */
  private loads: number;

  constructor(
    element: HTMLElement,
    private readonly session: Session,
    private readonly isReadOnly: boolean,
  ) {
    const root = element.attachShadow({ mode: "open" });
    this.loads = session.loads.peek();
    this.view = new EditorView({ root, parent: root, state: this.freshState() });
    addEventListener("beforeunload", this.holdPage);
  }

  /** Takes over the draft's code, as after an Undo, unless the user is ahead of it. */
  follow(): void {
    const { view, session } = this;
    if (this.loads !== session.loads.peek()) {
      this.commit();
      this.loads = session.loads.peek();
      this.refusal.value = null;
      return view.setState(this.freshState());
    }
    const code = session.scene.peek().code;
    const isAhead = this.typing !== null || this.sent > 0 || this.refusal.peek() !== null;
    if (isAhead || code === null || view.state.toText(code).eq(view.state.doc)) return;
    this.replace(code);
    this.forgetTyping();
  }

  /** Replaces all the code with a starter, as one step of Undo. */
  start(code: string): void {
    this.commit();
    this.replace(code);
    this.commit();
  }

  mark(line: number | null): void {
    this.view.dispatch({ effects: markLine.of(line) });
  }

  /** Moves the caret to a line and a column, from 1. */
  goTo([number, column]: [number, number]): void {
    const { doc } = this.view.state;
    const line = doc.line(clamp(number, 1, doc.lines));
    const anchor = clamp(line.from + column - 1, line.from, line.to);
    this.view.dispatch({ selection: { anchor }, scrollIntoView: true });
    this.view.focus();
  }

  close(): void {
    this.commit();
    this.view.destroy();
    removeEventListener("beforeunload", this.holdPage);
  }

  /** Makes the browser ask before it leaves the page, which gives time to store the last keys. */
  private readonly holdPage = (event: Event): void => {
    if (this.typing) event.preventDefault();
    this.commit();
  };

  private freshState(): EditorState {
    const ofThisEditor = [
      EditorView.editable.of(!this.isReadOnly),
      EditorState.readOnly.of(this.isReadOnly),
      EditorView.updateListener.of(({ docChanged }) => {
        if (docChanged) this.noteTyping();
      }),
      EditorView.domEventObservers({ blur: () => this.commit() }),
    ];
    return EditorState.create({
      doc: this.session.scene.peek().code ?? "",
      extensions: [EXTENSIONS, ofThisEditor],
    });
  }

  private replace(code: string): void {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert: code } });
  }

  private noteTyping(): void {
    const began = this.typing?.began ?? performance.now();
    const version = this.forgetTyping() ?? this.session.work.version;
    const wait = Math.min(
      PAUSE_MILLISECONDS,
      began + LONGEST_BURST_MILLISECONDS - performance.now(),
    );
    this.typing = { version, began, timer: setTimeout(() => this.commit(), wait) };
  }

  /** Ends the burst of keys without an edit, and returns the version on which it began. */
  private forgetTyping(): Version | undefined {
    const { typing } = this;
    clearTimeout(typing?.timer);
    this.typing = null;
    return typing?.version;
  }

  private commit(): void {
    const version = this.forgetTyping();
    if (!version) return;
    this.sent++;
    void this.session.work
      .edit({ "set-code": this.view.state.doc.toString() }, version)
      .then((refusal) => {
        this.sent--;
        this.refusal.value = refusal && `this code has not been run or saved: ${refusal.message}`;
        this.follow();
      });
  }
}
