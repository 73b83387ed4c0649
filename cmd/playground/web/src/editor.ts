import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { type Diagnostic, linter, lintKeymap } from "@codemirror/lint";
import { highlightSelectionMatches, searchKeymap } from "@codemirror/search";
import { EditorState, type Extension, type Text } from "@codemirror/state";
import { drawSelection, EditorView, highlightActiveLine, highlightSpecialChars, keymap, placeholder } from "@codemirror/view";
import { breakpointLines, debugging, setPaused } from "./breakpoints";
import { colouring, reread, spanAt } from "./colouring";
import { completion, type Manual } from "./completion";
import { lineNumbers, setLineNumbers } from "./linenumbers";
import type { Findings, Mark, Place } from "./protocol";

/** What the editor needs from the rest of the page. Each concerns the text as it now is. */
export interface Services extends Manual {
  spans(): Promise<number[]>;
  check(): Promise<Findings>;
  edited(): void;
  breakpointsChanged(lines: number[]): void;
  /** The cursor has come to a keyword. */
  keywordReached(keyword: string): void;
  /** Is offered what is pasted, and returns true if it has dealt with it. */
  pasted(text: string): boolean;
}

function positionOf(doc: Text, { line, column }: Place): number {
  const { from, to } = doc.line(Math.min(Math.max(line, 1), doc.lines));
  return Math.min(from + column, to);
}

/** Underlines the word at a mark, or the one before it at the end of a line. */
function toDiagnostic(doc: Text, mark: Mark): Diagnostic {
  const at = positionOf(doc, mark);
  const line = doc.lineAt(at);
  const after = /^\s*([\w$%]+|\S)/.exec(doc.sliceString(at, line.to))?.[0].length ?? 0;
  const before = after ? 0 : (/([\w$%]+|\S)\s*$/.exec(doc.sliceString(line.from, at))?.[0].length ?? 0);
  return { from: at - before, to: at + after, severity: mark.severity, message: mark.message };
}

export class Editor {
  private readonly view: EditorView;
  private readonly extensions: Extension;
  /** The error that ended the last run, until the text changes. */
  private error: Mark | undefined;

  constructor(parent: HTMLElement, services: Services) {
    const check = async (view: EditorView) => {
      const { state } = view;
      const { marks, numbers } = await services.check().catch(() => ({ marks: [], numbers: [] }));
      if (view.state.doc === state.doc) view.dispatch({ effects: setLineNumbers.of(numbers) });
      const { error } = this;
      const others = marks.filter((mark) => mark.line !== error?.line || mark.severity !== "error");
      return [...(error ? [error] : []), ...others].map((mark) => toDiagnostic(state.doc, mark));
    };
    this.extensions = [
      history(),
      drawSelection(),
      highlightActiveLine(),
      highlightSpecialChars(),
      highlightSelectionMatches(),
      placeholder('PRINT "Hello"'),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Program" }),
      colouring(() => services.spans()),
      completion(services),
      debugging((lines) => services.breakpointsChanged(lines)),
      lineNumbers,
      linter(check, { delay: 300, needsRefresh: ({ transactions }) => transactions.some((t) => t.effects.some((e) => e.is(reread))) }),
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
      EditorView.domEventHandlers({
        paste: (event) => services.pasted(event.clipboardData?.getData("text/plain") ?? ""),
        drop: (event) => Boolean(event.dataTransfer?.files.length), // the page opens files
      }),
      EditorView.updateListener.of(({ docChanged, state, view }) => {
        if (docChanged) {
          this.error = undefined;
          services.edited();
        }
        const span = view.hasFocus ? spanAt(state, state.selection.main.head) : undefined;
        if (span?.kind === "keyword") services.keywordReached(span.text);
      }),
    ];
    this.view = new EditorView({ parent, extensions: this.extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  get breakpoints(): number[] {
    return breakpointLines(this.view.state);
  }

  /** Starts on another program, with no history and no breakpoints. */
  open(text: string): void {
    this.error = undefined;
    this.view.setState(EditorState.create({ doc: text, extensions: this.extensions }));
    this.reread();
  }

  reread(): void {
    this.view.dispatch({ effects: reread.of(null) });
  }

  showError(error: Mark | undefined): void {
    if (!error?.line && !this.error) return;
    this.error = error?.line ? error : undefined;
    this.reread();
    if (this.error) this.reveal(this.error);
  }

  showPause(place: Place | undefined): void {
    this.view.dispatch({ effects: setPaused.of(place?.line ? positionOf(this.view.state.doc, place) : null) });
    if (place?.line) this.reveal(place);
  }

  focus(place?: Place): void {
    if (place) this.view.dispatch({ selection: { anchor: positionOf(this.view.state.doc, place) }, scrollIntoView: true });
    this.view.focus();
  }

  private reveal(place: Place): void {
    this.view.dispatch({ effects: EditorView.scrollIntoView(positionOf(this.view.state.doc, place), { yMargin: 48 }) });
  }
}
