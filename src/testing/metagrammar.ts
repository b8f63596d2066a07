/** Compiles a metagrammar given as text, and shows its entries in a line each. */
import { GeniError, showDiagnostic } from '../formats/diagnostics.ts';
import type { XmgEntry, XmgNode, XmgValue } from '../formats/xmg/entry.ts';
import { compileMetagrammar, type CompileOptions } from '../metagrammar/compile.ts';

/** One line, so that what follows it starts at line 2. */
export const HEADER = [
  'type CAT = {s, x, y, z} type NUM = {sg, du, pl} type PRED = {see, cat, Ana} type RANK = [1..5]',
  'type COLOR = {red, black, white} type MARK = {subst, anchor, flex, none} type ROLE = {agent, theme}',
  'feature cat : CAT feature num : NUM property color : COLOR property mark : MARK property name : ROLE',
  'property role : ROLE property moved : bool property rank : RANK {first = 1}\n',
].join(' ');

export function compile(text: string, options: CompileOptions = {}, files: Record<string, string> = {}) {
  const warnings: string[] = [];
  const result = compileMetagrammar(
    { name: 'main.mg', text: HEADER + text },
    {
      warn: (warning) => warnings.push(showDiagnostic(warning)),
      include(name) {
        if (!Object.hasOwn(files, name)) throw new GeniError(`cannot read ${name}`);
        return { name, text: files[name]! };
      },
      ...options,
    },
  );
  return { ...result, warnings, trees: result.entries.map(showEntry).sort() };
}

/** Such as `s(x[num=sg] y) | ?1:see(?2) | [rel=see]`. Variables and shared values are numbered as they are met. */
export function showEntry(entry: XmgEntry): string {
  const names: string[] = [];
  const number = (name: string) => names.indexOf(name) + 1 || names.push(name);
  const list = (features: Iterable<[string, XmgValue]>) =>
    [...features]
      .sort(([a], [b]) => a.localeCompare(b))
      .map(([name, inner]) => `${name}=${value(inner)}`)
      .join(' ');
  const value = (shown: XmgValue): string => {
    if (typeof shown === 'string') return shown;
    if (shown.kind === 'variable') return `?${number(shown.name)}`;
    const tag = shown.coref ? `#${number(shown.coref)}` : '';
    return tag + (shown.kind === 'structure' ? `[${list(shown.features)}]` : `{${shown.atoms.join(' ')}}`);
  };
  const node = ({ type, name, features: { features }, children }: XmgNode): string => {
    const category = value(features.get('cat') ?? '_');
    const others = list([...features].filter(([key]) => key !== 'cat'));
    const below = children.map(node).join(' ');
    const marks = `${type === 'std' ? '' : `:${type}`}${name ? `@${name}` : ''}`;
    return `${category}${marks}${others && `[${others}]`}${below && `(${below})`}`;
  };
  const tree = entry.root ? node(entry.root) : '-';
  const literals = entry.semantics.map((formula) =>
    formula.kind === 'dominance'
      ? formula.args.map(value).join('<<')
      : `${formula.negated ? '~' : ''}${value(formula.label)}:${value(formula.predicate)}(${formula.args.map(value)})`,
  );
  const exposed = entry.interface.features.size > 0 ? value(entry.interface) : '';
  return [tree, literals.join(' '), exposed].filter(Boolean).join(' | ');
}
