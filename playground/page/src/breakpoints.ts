// Breakpoints in the editor. They move with their lines.
import { RangeSet, StateEffect, StateField, type EditorState, type Extension } from "@codemirror/state";
import { GutterMarker, gutterLineClass, keymap, lineNumbers, type EditorView } from "@codemirror/view";

const marker = new (class extends GutterMarker {
  override elementClass = "breakpoint";
})();

const toggled = StateEffect.define<number>();

const marks = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(old, transaction) {
    const at = transaction.effects.find((effect) => effect.is(toggled))?.value;
    if (at === undefined && !transaction.docChanged) return old;
    const lines = linesOf(old.map(transaction.changes), { doc: transaction.newDoc });
    if (at !== undefined && !lines.delete(at)) lines.add(at);
    return RangeSet.of([...lines].map((line) => marker.range(transaction.newDoc.line(line).from)), true);
  },
  provide: (field) => gutterLineClass.from(field),
});

function linesOf(set: RangeSet<GutterMarker>, { doc }: Pick<EditorState, "doc">): Set<number> {
  const lines = new Set<number>();
  for (const cursor = set.iter(); cursor.value; cursor.next()) lines.add(doc.lineAt(cursor.from).number);
  return lines;
}

function toggle(view: EditorView, offset: number): boolean {
  view.dispatch({ effects: toggled.of(view.state.doc.lineAt(offset).number) });
  return true;
}

export const breakpoints: Extension = [
  marks,
  lineNumbers({ domEventHandlers: { click: (view, line) => toggle(view, line.from) } }),
  keymap.of([{ key: "F9", run: (view) => toggle(view, view.state.selection.main.head) }]),
];

export const breakpointsIn = (state: EditorState): Set<number> => linesOf(state.field(marks), state);
