import type { Ranking, RankingConstraint } from '../../tag/ranking.ts';
import type { Source } from '../diagnostics.ts';
import { isRecord, isStrings, jsonError, readJson } from '../json.ts';

const EXAMPLE = '[[{"neg-constraint": "Passive"}], [{"pos-constraint": "CanonicalSubject"}]]';

export function readRanking(source: Source): Ranking {
  const levels = readJson(source);
  if (!Array.isArray(levels) || !levels.every(Array.isArray)) {
    throw jsonError(source, undefined, `a ranking is a list of levels, each a list of constraints: ${EXAMPLE}`);
  }
  return levels.map((level) => level.map((constraint) => toConstraint(source, constraint)));
}

function toConstraint(source: Source, constraint: unknown): RankingConstraint {
  const [pair, extra] = isRecord(constraint) ? Object.entries(constraint) : [];
  const [kind, value] = pair ?? [];
  if (!extra && kind === 'pos-constraint' && typeof value === 'string') return { [kind]: value };
  if (!extra && kind === 'neg-constraint' && typeof value === 'string') return { [kind]: value };
  if (!extra && kind === 'neg-conj-constraint' && isStrings(value)) return { [kind]: value };
  throw jsonError(
    source,
    extra?.[0] ?? kind ?? constraint,
    'expected {"pos-constraint": "T"}, {"neg-constraint": "T"} or {"neg-conj-constraint": ["T", "U"]}',
  );
}
