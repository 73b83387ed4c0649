// Colouring comes from the machine's own tokeniser, so it shows what BASIC will see.

import { StateEffect, StateField, type EditorState, type Extension } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from "@codemirror/view";
import { spanKinds } from "./protocol";

type Kind = (typeof spanKinds)[number];

const marks = spanKinds.map((kind) => Decoration.mark({ class: `basic-${kind}`, kind }));
const setSpans = StateEffect.define<DecorationSet>();

const spans = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, change) => change.effects.find((e) => e.is(setSpans))?.value ?? old.map(change.changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** Asks for the text to be coloured and checked again, though it has not changed. */
export const reread = StateEffect.define();

export function colouring(findSpans: () => Promise<number[]>): Extension {
  const asker = ViewPlugin.define((view) => {
    let asking = false;
    let stale = false;
    async function ask(): Promise<void> {
      stale = true;
      if (asking) return;
      asking = true;
      await Promise.resolve(); // the editor is in the middle of an update
      let found: number[] = [];
      while (stale) {
        stale = false;
        found = await findSpans().catch(() => []);
      }
      asking = false;
      view.dispatch({ effects: setSpans.of(decorate(found)) });
    }
    void ask();
    return {
      update(update) {
        if (update.docChanged || update.transactions.some((t) => t.effects.some((e) => e.is(reread)))) void ask();
      },
    };
  });
  return [spans, asker];
}

function decorate(found: number[]): DecorationSet {
  const ranges = [];
  for (let i = 0; i < found.length; i += 3) {
    const [from = 0, to = 0, kind = 0] = found.slice(i, i + 3);
    ranges.push(marks[kind]?.range(from, to) ?? []);
  }
  return Decoration.set(ranges.flat());
}

/** Returns the span that touches a position, preferring the one after it. */
export function spanAt(state: EditorState, position: number): { kind: Kind; text: string } | undefined {
  let found;
  state.field(spans).between(position, position, (from, to, mark) => {
    found = { kind: (mark.spec as { kind: Kind }).kind, text: state.sliceDoc(from, to) };
  });
  return found;
}
