/** What is wrong in a tree by itself. */
import { takesAdjunction } from '../../tag/anchoring.ts';
import { Bindings } from '../../tag/bindings.ts';
import type { CompiledNode, CompiledSchema } from '../../tag/compiler.ts';
import type { Grammar } from '../../tag/grammar.ts';
import { describeClash } from '../../tag/misfits.ts';
import { FREE, termAt } from '../../tag/terms.ts';
import { schemaName } from '../../tag/trees.ts';
import type { Report, Rule } from './findings.ts';

/** The message follows the tree's name, and the trees of one family share a finding. */
type TreeReport = (rule: Rule, message: string) => void;

export function checkTrees(grammar: Grammar, report: Report): void {
  const compiler = grammar.compiler();
  const bindings = new Bindings(compiler.symbols);
  // Later keys refine the first, and a key such as V.tense is only for some nodes.
  const [key] = (grammar.parts.polarityKeys ?? ['cat']).filter((name) => !name.includes('.'));
  for (const tree of grammar.parts.trees) {
    const schema = compiler.schema(tree);
    const own: TreeReport = (rule, message) =>
      report(rule, tree.place, `${schemaName(tree)} ${message}`, `${tree.family} ${message}`);
    if (!schema.consistent) own('contradiction', 'gives one variable two values');
    checkFoot(schema, bindings.reset(schema.cells), own);
    for (const node of schema.nodes) {
      if (takesAdjunction(node) || bindings.unifyFeatures(node.top, node.bottom)) continue;
      own('contradiction', `allows no adjunction at ${node.source.name}, where ${describeClash(bindings.clash)}`);
    }
    if (key) checkKey(schema, key, own);
  }
}

function checkFoot({ nodes, foot }: CompiledSchema, bindings: Bindings, report: TreeReport): void {
  if (foot === -1) return;
  const { symbols } = bindings;
  const cat = symbols.constant('cat');
  const categoryOf = ({ top, bottom }: CompiledNode): number =>
    bindings.atomOf(termAt(top, cat) ?? FREE) || bindings.atomOf(termAt(bottom, cat) ?? FREE);
  const [above, below] = [categoryOf(nodes[0]!), categoryOf(nodes[foot]!)];
  if (above === FREE || below === FREE || symbols.meet(above, below) !== FREE) return;
  const show = (atom: number): string => symbols.textsOf(atom).join('|');
  report('root-foot', `has cat:${show(above)} at its root, and cat:${show(below)} at its foot`);
}

function checkKey({ nodes, foot }: CompiledSchema, key: string, report: TreeReport): void {
  const lacks = (where: string): void =>
    report('polarity-key', `has no ${key} ${where}, so the polarity filter cannot count it`);
  if (foot === -1 && !nodes[0]!.source.top.has(key)) lacks("on its root's top");
  for (const { kind, source } of nodes) {
    if (kind === 'subst' && !source.top.has(key) && !source.bottom.has(key) && !source.top.has('lemanchor'))
      lacks(`at its site ${source.name}`);
  }
}
