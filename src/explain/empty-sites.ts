/** The substitution sites of an input's trees that none of its other trees can fill. */
import { showValue } from '../formats/geni/show.ts';
import type { Run } from '../realise/run.ts';
import { type AnchoredTree, treeName } from '../tag/anchoring.ts';
import { Bindings } from '../tag/bindings.ts';
import { groupBy } from '../tag/multimap.ts';
import { mergeFeatures } from '../tag/terms.ts';
import { symbolsOf } from '../tag/values.ts';
import type { Fault } from './explanation.ts';
import { clashKinds, keepFeatures } from './leniency.ts';
import { treeReference } from './stages.ts';

/** One for each entry of which every tree has such a site, judged by categories and indexes. */
export function emptySites(run: Run, trees: readonly AnchoredTree[]): Fault[] {
  const bindings = new Bindings(run.compiler.symbols);
  const kindOf = clashKinds(run, trees);
  const initial = trees.filter(({ schema }) => schema.foot === -1);

  const faultOf = (tree: AnchoredTree): Fault | undefined => {
    bindings.reset(tree.cells);
    const others = initial.filter(({ covers }) => !covers.some((column) => tree.covers.includes(column)));
    for (const { kind, top, bottom, source } of tree.nodes) {
      run.deadline.tick();
      const wanted = keepFeatures(mergeFeatures(top, bottom), (attribute) => kindOf(attribute) !== 'feature');
      if (kind !== 'subst' || others.some(({ nodes, cells }) => bindings.admits(wanted, nodes[0]!.top, cells)))
        continue;
      const pairs = [...bindings.featuresOf(wanted)].filter(([, value]) => symbolsOf(value));
      const features = pairs.map(([name, value]) => `${name}:${showValue(value)}`).join(' ');
      const message = `no tree of this input can fill ${source.name} [${features}] of ${treeName(tree)}`;
      return { kind: 'site', message, node: source.name, tree: treeReference(tree.schema.source) };
    }
    return undefined;
  };

  const faults = new Map(trees.map((tree) => [tree, faultOf(tree)]));
  const expressed = new Set(trees.flatMap((tree) => (faults.get(tree) ? [] : tree.covers)));
  const stuck = trees.filter(({ covers }) => covers.some((column) => !expressed.has(column)));
  return [...groupBy(stuck, ({ entry }) => entry).values()].map(([first]) => faults.get(first!)!);
}
