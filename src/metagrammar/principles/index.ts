/** The principles that a metagrammar may `use`. */
import type { Signature } from '../classes/signature.ts';
import type { Run } from '../run.ts';
import { faultAt, suggestion } from '../sites.ts';
import type { Problem } from '../solver/problem.ts';
import type { PrincipleUse as WrittenUse, Setting } from '../syntax/ast.ts';
import { colour } from './colour.ts';
import { excludes } from './excludes.ts';
import { precedes } from './precedes.ts';
import type { Condition, Principle } from './principle.ts';
import { rank } from './rank.ts';
import { requires } from './requires.ts';
import { unicity } from './unicity.ts';

const PRINCIPLES: readonly Principle[] = [colour, rank, unicity, requires, excludes, precedes];

/** A principle with its conditions. */
export type Constrain = (problem: Problem, run: Run) => boolean;

/** A use that is repeated applies once. */
export function linkPrinciples(uses: readonly WrittenUse[], signature: Signature): Constrain[] {
  const linked = new Map<string, Constrain>();
  for (const written of uses) {
    const principle = principleOf(written);
    const conditions = written.conditions.map((setting) => conditionOf(setting, signature));
    const shown = conditions.map(({ name, value }) => `${name}=${value}`).join(', ');
    const use = { conditions, title: `the principle ${principle.name} (${shown})` };
    linked.set(use.title, (problem, run) => principle.constrain(problem, use, run));
  }
  return [...linked.values()];
}

function principleOf({ name, conditions }: WrittenUse): Principle {
  const principle = PRINCIPLES.find((known) => known.name === name.text);
  if (!principle) {
    const names = PRINCIPLES.map((known) => known.name);
    throw faultAt(
      name,
      `unknown principle ${name.text}${suggestion(name.text, names, `there are ${names.join(', ')}`)}`,
    );
  }
  if (conditions.length === principle.arity) return principle;
  const example = ['a=x', 'b=y'].slice(0, principle.arity).join(', ');
  throw faultAt(name, `this principle is written: use ${name.text} with (${example}) dims (syn)`);
}

function conditionOf(setting: Setting, signature: Signature): Condition {
  const { name, value } = setting.value ? { name: setting.name, value: setting.value } : signature.expand(setting.name);
  return { name: signature.key(name.text).name, value: signature.condition(name, value) };
}
