/** What the page needs of lexical selection: the explanation, and any one of its trees. */
import { completeWithinLimits } from '../../explain/steps.ts';
import { wordsSoFar } from '../../explain/steps-items.ts';
import { sketchOf } from '../../explain/steps-sketch.ts';
import { DerivedTree } from '../../forest/derived-tree.ts';
import type { Run } from '../../realise/run.ts';
import { LimitError } from '../../tag/limits.ts';
import { schemaName, type TreeSchema } from '../../tag/trees.ts';
import { explain } from './api.ts';
import { idOf, sketchOfNode } from './catalogue.ts';
import { NUMBER, REALISE_OPTIONS, runOf, SEMANTICS, task, TEXT } from './request.ts';

/** Unlike the API, this answers at a limit as at any other time: the stages before it are worth showing. */
export const explanation = {
  read: explain.read,
  answer: async (...given: Parameters<typeof explain.answer>) => ({ explanation: await explain.answer(...given) }),
};

/** A tree with the values that its entry and the input gave it; or, if it was dropped, as the grammar has it. */
export const anchored = task(
  { semantics: SEMANTICS, column: NUMBER, lemma: TEXT, tree: TEXT },
  { ...REALISE_OPTIONS, line: NUMBER, entryLine: NUMBER },
  (request, bench) => {
    const run = runWithoutChart(request, bench);
    const isWanted = (tree: TreeSchema): boolean =>
      schemaName(tree) === request.tree && tree.place?.line === request.line;
    const found = run.selection.trees.filter(
      ({ entry, schema, covers }) =>
        isWanted(schema.source) &&
        entry.lemmas.join('|') === request.lemma &&
        entry.place?.line === request.entryLine &&
        (covers.length === 0 || covers.includes(request.column)),
    );
    const [worded] = run.word(found);
    const derived = worded && DerivedTree.of(worded, wordsSoFar(worded), run.compiler.symbols);
    const source = bench.grammar.parts.trees.find(isWanted);
    return source
      ? { id: idOf(bench.grammar, source), sketch: derived ? sketchOf(derived) : sketchOfNode(source.root) }
      : {};
  },
);

/** A run that stops at the builder's first item. */
export function runWithoutChart(...[request, bench]: Parameters<typeof runOf>): Run {
  const run = runOf(request, bench);
  const stop = (): never => {
    throw new LimitError('the chart is not wanted');
  };
  const limit = completeWithinLimits(run, { made: stop, taken: stop, refused: stop });
  if (!run.filter) throw new LimitError(limit);
  return run;
}
