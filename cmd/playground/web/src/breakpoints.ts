// The editor's part of the debugger: the breakpoints in its margin, and the line that is paused.

import { type EditorState, type Extension, RangeSet, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, gutter, GutterMarker, keymap } from "@codemirror/view";

const dot = new (class extends GutterMarker {
  override elementClass = "breakpoint";
})();

const setBreakpoints = StateEffect.define<number[]>();

const breakpoints = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(old, change) {
    const lines = change.effects.find((e) => e.is(setBreakpoints))?.value;
    if (!lines && !change.docChanged) return old;
    const starts = (lines ?? linesOf(old.map(change.changes), change.newDoc)).map((n) => change.newDoc.line(n).from);
    return RangeSet.of(starts.map((at) => dot.range(at)), true);
  },
});

function linesOf(set: RangeSet<GutterMarker>, doc: Text): number[] {
  const lines = new Set<number>();
  set.between(0, doc.length, (from) => void lines.add(doc.lineAt(from).number));
  return [...lines];
}

export function breakpointLines(state: EditorState): number[] {
  return linesOf(state.field(breakpoints), state.doc);
}

export function toggleBreakpoint(view: EditorView, position: number): boolean {
  const line = view.state.doc.lineAt(position).number;
  const lines = breakpointLines(view.state);
  view.dispatch({ effects: setBreakpoints.of(lines.includes(line) ? lines.filter((n) => n !== line) : [...lines, line]) });
  return true;
}

/** Gives the position of the statement that is about to run, or null. */
export const setPaused = StateEffect.define<number | null>();

const pausedLine = Decoration.line({ class: "paused-line" });
const pausedStatement = Decoration.mark({ class: "paused-statement" });

const paused = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(old, change) {
    const at = change.effects.find((e) => e.is(setPaused))?.value;
    if (at === undefined) return old.map(change.changes);
    if (at === null) return Decoration.none;
    const line = change.newDoc.lineAt(at);
    const length = /^("[^"]*"|[^:])*/.exec(line.text.slice(at - line.from))?.[0].length ?? 0;
    return Decoration.set([pausedLine.range(line.from), ...(length ? [pausedStatement.range(at, at + length)] : [])], true);
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function debugging(changed: (lines: number[]) => void): Extension {
  return [
    breakpoints,
    paused,
    gutter({
      class: "breakpoints",
      markers: (view) => view.state.field(breakpoints),
      renderEmptyElements: true,
      domEventHandlers: { mousedown: (view, line) => toggleBreakpoint(view, line.from) },
    }),
    keymap.of([{ key: "F9", run: (view) => toggleBreakpoint(view, view.state.selection.main.head) }]),
    EditorView.updateListener.of(({ transactions, state }) => {
      if (transactions.some((t) => t.effects.some((e) => e.is(setBreakpoints)))) changed(breakpointLines(state));
    }),
  ];
}
