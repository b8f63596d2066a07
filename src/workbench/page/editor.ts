/** The editor for the semantics. It has the realiser's own reader, so faults show as they are typed. */
import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  closeCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  snippetCompletion,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { type Diagnostic, linter } from '@codemirror/lint';
import { type Extension, Prec, type Text } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  keymap,
  MatchDecorator,
  placeholder,
  ViewPlugin,
  type ViewUpdate,
} from '@codemirror/view';
import { GeniError } from '../../formats/diagnostics.ts';
import { readInput } from '../../formats/geni/read-suite.ts';
import { served } from './client.ts';

export interface EditorHooks {
  /** The typing has paused. A fault is a line to show. */
  paused(text: string, fault: string | undefined): void;
  submitted(): void;
}

const PAUSE_MS = 250;
const WORD = /[\p{L}\p{N}\p{M}_'+.-]*/u;
const TOKENS =
  /(?<comment>%.*)|(?<string>"(?:[^"\\]|\\.)*")|(?<keyword>\b(?:semantics|idxconstraints):)|(?<predicate>[\p{L}\p{N}\p{M}_'+.-]{1,80}(?=\())/gu;

export class Editor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, hooks: EditorHooks) {
    const lint = ({ state: { doc } }: EditorView): Diagnostic[] => {
      const fault = faultIn(doc);
      hooks.paused(doc.toString(), fault && `Line ${doc.lineAt(fault.from).number}: ${fault.message}`);
      return fault ? [fault] : [];
    };
    const extensions = [
      Prec.highest(
        keymap.of([
          // A completion that is still pending would swallow the next Escape.
          { key: 'Mod-Enter', run: (view) => (closeCompletion(view), hooks.submitted(), true) },
          { key: 'Tab', run: acceptCompletion },
        ]),
      ),
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
      history(),
      closeBrackets(),
      autocompletion({ override: [completePredicate], icons: false }),
      linter(lint, { delay: PAUSE_MS }),
      colouring(),
      placeholder('sleep(e x) def(x) cat(x)'),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-labelledby': 'semantics-title' }),
    ];
    this.view = new EditorView({ parent, extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(insert: string) {
    if (insert !== this.text) this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
  }

  focus(): void {
    this.view.focus();
  }
}

function faultIn(doc: Text): Diagnostic | undefined {
  const text = doc.toString();
  try {
    if (text.trim()) readInput({ name: '', text });
    return undefined;
  } catch (error) {
    if (!(error instanceof GeniError)) throw error;
    const { place, message } = error.diagnostic;
    const at = place ? doc.line(place.line).from + place.column - 1 : 0;
    // A fault at the very end has nothing to underline but what comes before it.
    const from = Math.max(0, Math.min(at, text.trimEnd().length - 1));
    return { from, to: from + (WORD.exec(text.slice(from))![0].length || 1), severity: 'error', message };
  }
}

const completions = new WeakMap<object, Completion[]>();

function completePredicate(context: CompletionContext): CompletionResult | null {
  const word = context.matchBefore(WORD);
  const predicates = served.overview?.predicates;
  if (!word || !predicates || (word.text === '' && !context.explicit)) return null;
  const before = context.state.sliceDoc(0, word.from);
  const isArgument = before.lastIndexOf('(') > before.lastIndexOf(')');
  if (isArgument || /%.*$/.test(before.slice(before.lastIndexOf('\n') + 1))) return null;
  if (!completions.has(predicates)) completions.set(predicates, predicates.map(toCompletion));
  return { from: word.from, options: completions.get(predicates)!, validFor: new RegExp(`^${WORD.source}$`, 'u') };
}

function toCompletion([label, detail]: readonly [string, string]): Completion {
  return snippetCompletion(`${label.replace(/[{}]/g, '\\$&')}(\${})\${}`, { label, detail });
}

function colouring(): Extension {
  const matcher = new MatchDecorator({
    regexp: TOKENS,
    decoration: ({ groups = {} }) =>
      Decoration.mark({ class: `token-${Object.keys(groups).find((kind) => groups[kind])}` }),
  });
  return ViewPlugin.define(
    (view) => ({
      marks: matcher.createDeco(view),
      update(update: ViewUpdate): void {
        this.marks = matcher.updateDeco(update, this.marks);
      },
    }),
    { decorations: ({ marks }) => marks },
  );
}
