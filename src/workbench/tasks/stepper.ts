import { recordSteps, sketchItem } from '../../explain/steps.ts';
import { columnsOf } from '../../explain/stages.ts';
import { NUMBER, REALISE_OPTIONS, runOf, SEMANTICS, task } from './request.ts';

export const steps = task({ semantics: SEMANTICS }, REALISE_OPTIONS, (request, bench) => {
  const run = runOf(request, bench);
  return { ...recordSteps(run), columns: columnsOf(run).map(({ text }) => text) };
});

export const item = task({ semantics: SEMANTICS, item: NUMBER }, REALISE_OPTIONS, (request, bench) => ({
  sketch: sketchItem(runOf(request, bench), request.item),
}));
