import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  moveCompletionSelection,
  selectedCompletion,
} from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { type EditorView, keymap } from "@codemirror/view";
import { spanAt } from "./colouring";
import { make } from "./dom";

export interface Manual {
  keywords(): Promise<string[]>;
  help(subject: string): Promise<string>;
}

/** The routines that a program defines, and the variables that it sets. */
function namesIn(text: string): Completion[] {
  const routines = Array.from(text.matchAll(/DEF ?((?:PROC|FN)\w+)/g), (match) => match[1] ?? "");
  const variables = Array.from(text.matchAll(/(?<![A-Za-z_])[a-z_]\w+[%$]?(?= *=)/g), (match) => match[0]);
  return [...new Set([...routines, ...variables])].map((label) => ({ label, boost: 1 }));
}

function acceptFirst(view: EditorView): boolean {
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
}

/** Completes keywords and names. Nothing is chosen at first, so Enter still ends a line. */
export function completion(manual: Manual): Extension {
  async function source(context: CompletionContext): Promise<CompletionResult | null> {
    const word = context.matchBefore(/[A-Za-z_][\w$%]*/);
    const kind = word && spanAt(context.state, word.from)?.kind;
    if (kind === "string" || kind === "comment" || kind === "command") return null;
    if (!context.explicit && (word?.text.length ?? 0) < 2) return null;
    const keywords = (await manual.keywords()).map((label) => ({
      label,
      info: async () => make("pre", await manual.help(label)),
    }));
    const begun = word?.text.toUpperCase() ?? "";
    const options = [...namesIn(context.state.doc.toString()), ...keywords];
    return {
      from: word?.from ?? context.pos,
      options: options.filter(({ label }) => label !== word?.text && label.toUpperCase().startsWith(begun)),
    };
  }
  return [
    autocompletion({ override: [source], selectOnOpen: false, icons: false }),
    keymap.of([{ key: "Tab", run: acceptFirst }]),
  ];
}
