// The numbers that BASIC gives to lines that have none, which errors name and GOTO needs.

import { type Extension, RangeSet, StateEffect, StateField } from "@codemirror/state";
import { gutter, GutterMarker } from "@codemirror/view";
import { toggleBreakpoint } from "./breakpoints";

class LineNumber extends GutterMarker {
  constructor(private readonly number: number) {
    super();
  }

  override eq(other: LineNumber): boolean {
    return other.number === this.number;
  }

  override toDOM(): Node {
    return document.createTextNode(String(this.number));
  }
}

export const setLineNumbers = StateEffect.define<[line: number, number: number][]>();

const numbers = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(old, { effects, changes, newDoc }) {
    const given = effects.find((e) => e.is(setLineNumbers))?.value;
    if (!given) return old.map(changes);
    const unnumbered = given.filter(([line]) => line >= 1 && line <= newDoc.lines && !/^\s*\d/.test(newDoc.line(line).text));
    return RangeSet.of(unnumbered.map(([line, number]) => new LineNumber(number).range(newDoc.line(line).from)), true);
  },
});

export const lineNumbers: Extension = [
  numbers,
  gutter({
    class: "line-numbers",
    markers: (view) => view.state.field(numbers),
    domEventHandlers: { mousedown: (view, line) => toggleBreakpoint(view, line.from) },
  }),
];
