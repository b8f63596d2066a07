/** Sites that nothing can fill: substitution nodes, and nodes whose top and bottom demand an adjunction. */
import { Offers } from '../../chart/offers.ts';
import { showValue } from '../../formats/geni/show.ts';
import { takesAdjunction } from '../../tag/anchoring.ts';
import { Bindings } from '../../tag/bindings.ts';
import { bitsetOf } from '../../tag/bitset.ts';
import type { CompiledSchema } from '../../tag/compiler.ts';
import type { Grammar } from '../../tag/grammar.ts';
import { describeClash } from '../../tag/misfits.ts';
import { type FeatureList, FREE, mergeFeatures, type Symbols, termAt } from '../../tag/terms.ts';
import { schemaName } from '../../tag/trees.ts';
import { keepFeatures } from '../leniency.ts';
import type { Report } from './findings.ts';

export function checkSites(grammar: Grammar, report: Report): void {
  const compiler = grammar.compiler();
  const { trees, vocabulary, entries = [] } = grammar.parts;
  const anchored = new Set(
    vocabulary ? trees : [...new Set(grammar.entries.map((entry) => grammar.treesOf(entry)))].flat(),
  );
  const schemas = trees.map((tree) => compiler.schema(tree));
  const usable = new Market(
    schemas.filter(({ source }) => anchored.has(source)),
    compiler.symbols,
  );
  const all = new Market(schemas, compiler.symbols);
  const givenWords = new Set(
    entries.flatMap(({ family, equations }) =>
      equations.flatMap((each) =>
        each.target === 'top' && each.attribute === 'lemanchor' ? `${family} ${each.node}` : [],
      ),
    ),
  );

  const bindings = new Bindings(compiler.symbols);
  for (const { source: tree, nodes, cells } of schemas) {
    bindings.reset(cells);
    nodes.forEach((node) => {
      const { top, bottom, kind, source } = node;
      const where = `${source.name} of ${schemaName(tree)}`;
      if (kind === 'subst' && !source.top.has('lemanchor') && !givenWords.has(`${tree.family} ${source.name}`)) {
        const wanted = mergeFeatures(top, bottom);
        const unmet = usable.unmet(wanted, bindings);
        if (!unmet) return;
        const why = all.unmet(wanted, bindings)
          ? 'no initial tree has a root that fits'
          : 'no entry anchors a tree whose root fits';
        report('unfillable-site', tree.place, `nothing can fill ${where}: ${why} ${unmet}`, unmet);
      } else if (takesAdjunction(node)) {
        const mark = bindings.mark();
        const clash = bindings.unifyFeatures(top, bottom) ? undefined : describeClash(bindings.clash);
        bindings.undo(mark);
        if (clash && !usable.mayAdjoin(top, bottom, bindings))
          report(
            'unfillable-site',
            tree.place,
            `something must adjoin at ${where}, since ${clash}, and no tree can`,
            clash,
          );
      }
    });
  }
}

/** What some trees offer at their roots and feet, judged by constants. */
class Market {
  private readonly roots: Offers;
  private readonly feet: Offers;
  private readonly initial: readonly number[];
  private readonly auxiliary: readonly number[];

  constructor(
    schemas: readonly CompiledSchema[],
    private readonly symbols: Symbols,
  ) {
    const { length } = schemas;
    const bindings = new Bindings(symbols);
    const cat = symbols.constant('cat');
    [this.roots, this.feet] = [new Offers(length), new Offers(length)];
    schemas.forEach(({ nodes, cells, foot }, id) => {
      const root = nodes[0]!;
      // Adjunction can replace a root's bottom, but keeps its category.
      const lasting = keepFeatures(root.bottom, (attribute) => attribute === cat || !takesAdjunction(root));
      this.roots.add(id, mergeFeatures(root.top, lasting), bindings.reset(cells));
      if (foot !== -1) this.feet.add(id, mergeFeatures(nodes[foot]!.top, nodes[foot]!.bottom), bindings);
    });
    this.initial = bitsetOf(
      length,
      [...schemas.keys()].filter((id) => schemas[id]!.foot === -1),
    );
    this.auxiliary = bitsetOf(
      length,
      [...schemas.keys()].filter((id) => schemas[id]!.foot !== -1),
    );
  }

  /** The category of a site, and the fewest other features, that no root has; undefined if some root fits. */
  unmet(wanted: FeatureList, bindings: Bindings): string | undefined {
    const isMet = (features: FeatureList): boolean =>
      this.initial.some(Boolean) && this.roots.narrow([...this.initial], features, bindings);
    if (isMet(wanted)) return undefined;
    let needed = keepFeatures(wanted, (_, term) => bindings.atomOf(term) !== FREE);
    for (let i = 0; i < wanted.length; i += 2) {
      const fewer = keepFeatures(needed, (attribute) => attribute !== wanted[i]);
      if (wanted[i] !== this.symbols.constant('cat') && termAt(needed, wanted[i]!) && !isMet(fewer)) needed = fewer;
    }
    const pairs = [...bindings.featuresOf(needed)].map(([name, value]) => `${name}:${showValue(value)}`);
    return `[${pairs.join(' ')}]`;
  }

  mayAdjoin(top: FeatureList, bottom: FeatureList, bindings: Bindings): boolean {
    const trees = [...this.auxiliary];
    return trees.some(Boolean) && this.roots.narrow(trees, top, bindings) && this.feet.narrow(trees, bottom, bindings);
  }
}
