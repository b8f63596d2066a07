/**
 * The metagrammar compiler: XMG sources to entries.
 *
 *     text -> syntax/ -> classes/ -> derive.ts -> principles/ -> solver/ -> entries.ts
 */
import { diagnosticAt, GeniError, type Source, type Warn } from '../formats/diagnostics.ts';
import type { XmgEntry } from '../formats/xmg/entry.ts';
import { LimitError } from '../tag/limits.ts';
import { linkClasses } from './classes/link.ts';
import type { Class } from './classes/program.ts';
import { Signature } from './classes/signature.ts';
import { compileFamily, explainBarren, type Family } from './family.ts';
import { linkPrinciples } from './principles/index.ts';
import { type Site, suggestion, type WarnAt } from './sites.ts';
import { parseMetagrammar } from './syntax/declarations.ts';
import type { InterfaceScope } from './syntax/statements.ts';
import { type Include, tokenise } from './syntax/tokens.ts';

export const DEFAULT_MAX_STEPS = 50_000_000;
export const DEFAULT_MAX_TREES = 100_000;
/** Large trees fill the memory before they reach the limit on their number. This is about 600 MB. */
const DEFAULT_MAX_SIZE = 60_000_000;
const MAX_WARNINGS = 200;

export interface CompileOptions {
  readonly include?: Include;
  readonly warn?: Warn;
  /** The classes to compile, in place of those that `value` names. */
  readonly classes?: readonly string[];
  /** The default is `disjunction`, with a warning wherever it matters. */
  readonly interfaceScope?: InterfaceScope;
  /** The most work to spend on one valued class. */
  readonly maxSteps?: number;
  /** The most trees to make in all. */
  readonly maxTrees?: number;
  /** Called before each valued class. */
  readonly onProgress?: (family: string, done: number, total: number) => void;
}

export interface Compilation {
  /** In the order of the `value` statements, and then of the alternatives as they are written. */
  readonly entries: XmgEntry[];
  readonly families: readonly Family[];
}

export function compileMetagrammar(main: Source, options: CompileOptions = {}): Compilation {
  const { maxSteps = DEFAULT_MAX_STEPS, maxTrees = DEFAULT_MAX_TREES } = options;
  const warn = warner(options.warn);
  const metagrammar = parseMetagrammar(tokenise(main, options.include ?? noIncludes), options.interfaceScope, warn);
  const signature = new Signature(metagrammar, warn);
  const principles = linkPrinciples(metagrammar.principles, signature);
  const classes = linkClasses(metagrammar, signature, warn);
  const values = new Map<string, Site>(metagrammar.values.map((value) => [value.text, value]));
  const wanted = [...new Set(options.classes ?? values.keys())].map((name) => classNamed(name, classes));
  if (wanted.length === 0) {
    options.warn?.({ severity: 'warning', message: `${main.name} gives no tree: it has no "value CLASS" statement` });
  }
  const count = treeCounter(maxTrees);
  const families = wanted.map((valued, done) => {
    options.onProgress?.(valued.name, done, wanted.length);
    const task = { valued, principles, maxSteps };
    const family = compileFamily(task, (size) => count(valued.name, size));
    const site = values.get(valued.name) ?? valued.origin;
    if (family.entries.length === 0) warn(site, explainBarren(task));
    else if (family.entries.some(({ root }) => !root)) warn(site, `class ${valued.name} gives an entry with no nodes`);
    return family;
  });
  return { entries: families.flatMap(({ entries }) => entries), families };
}

function treeCounter(maxTrees: number): (family: string, size: number) => void {
  let trees = 0;
  let room = DEFAULT_MAX_SIZE * Math.max(1, maxTrees / DEFAULT_MAX_TREES);
  return (family, size) => {
    room -= size;
    if (++trees <= maxTrees && room >= 0) return;
    const limit = trees > maxTrees ? `${maxTrees} trees` : `the memory that is allowed for ${maxTrees} small trees`;
    throw new LimitError(`class ${family} takes the grammar past ${limit}; raise --max-trees to go on`);
  };
}

function noIncludes(path: string): never {
  throw new GeniError(`cannot include ${path}: there are no files here`);
}

function classNamed(name: string, classes: ReadonlyMap<string, Class>): Class {
  const found = classes.get(name);
  if (!found) throw new GeniError(`unknown class ${name}${suggestion(name, classes.keys())}`);
  return found;
}

function warner(warn: Warn | undefined): WarnAt {
  let count = 0;
  return ({ source, offset }, message) => {
    if (++count <= MAX_WARNINGS) warn?.(diagnosticAt(source, offset, message, 'warning'));
    else if (count === MAX_WARNINGS + 1) warn?.({ severity: 'warning', message: 'further warnings are left out' });
  };
}
