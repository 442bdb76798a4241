// The editor of one cell.
import { acceptCompletion, startCompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, keymap, placeholder } from "@codemirror/view";

export interface EditorActions {
  run(advances: boolean): void;
  /** Moves to the cell before (-1) or after (1), and tells whether there is one. */
  leave(direction: number): boolean;
  changed(): void;
}

const markFault = StateEffect.define<DecorationSet>();

/** The place of an error, until the text changes. */
const faultField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, docChanged }) =>
    effects.find((effect) => effect.is(markFault))?.value ?? (docChanged ? Decoration.none : marks),
  provide: (field) => EditorView.decorations.from(field),
});

/** A line of 0 clears the mark. */
export function showFault(view: EditorView, line: number, column: number): void {
  const { doc } = view.state;
  const text = doc.line(Math.max(1, Math.min(line, doc.lines)));
  const from = Math.max(text.from, Math.min(text.from + column - 1, text.to - 1));
  const to = from + (/^[^;$]*[;$]?/.exec(doc.sliceString(from, text.to))?.[0].length ?? 0);
  const marks =
    line > 0 && from < to ? Decoration.set(Decoration.mark({ class: "fault" }).range(from, to)) : Decoration.none;
  view.dispatch({ effects: markFault.of(marks) });
}

/** After a name Tab completes it; anywhere else it moves on, as on any page. */
function completeWord(view: EditorView): boolean {
  const { head } = view.state.selection.main;
  return acceptCompletion(view) || (/[\p{L}_]/u.test(view.state.sliceDoc(head - 1, head)) && startCompletion(view));
}

export function createEditor(text: string, language: Extension, actions: EditorActions): EditorView {
  const running = (advances: boolean) => (): boolean => {
    actions.run(advances);
    return true;
  };
  function leaving(direction: number): (view: EditorView) => boolean {
    return ({ state }) => {
      const { number } = state.doc.lineAt(state.selection.main.head);
      return number === (direction < 0 ? 1 : state.doc.lines) && actions.leave(direction);
    };
  }
  return new EditorView({
    doc: text,
    extensions: [
      language,
      keymap.of([
        { key: "Shift-Enter", run: running(true) },
        { key: "Mod-Enter", run: running(false) },
        { key: "Tab", run: completeWord },
        { key: "ArrowUp", run: leaving(-1) },
        { key: "ArrowDown", run: leaving(1) },
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      history(),
      bracketMatching(),
      faultField,
      placeholder("Type a statement, such as int(sin(x)^2, x); and press Shift-Enter"),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "REDUCE input" }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && actions.changed()),
    ],
  });
}
