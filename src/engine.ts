/** The part of the public API that needs no Node. */
export type { Analysis, DerivationNode, SyntaxNode } from './forest/analysis.ts';
export { type Diagnostic, GeniError } from './formats/diagnostics.ts';
export type { ParsedFragment } from './parse/failure.ts';
export type { ParseOptions, ParseStats } from './parse/options.ts';
export { parse, type Parsing } from './parse/parse.ts';
export type { Reading } from './parse/readings.ts';
export type { Fragment } from './realise/fragments.ts';
export type { BuilderName, LiteralObject, RealiseOptions, Semantics } from './realise/options.ts';
export { type Realisation, realise } from './realise/realise.ts';
export type { Paraphrase } from './realise/sentences.ts';
export type { RealiseStats } from './realise/stats.ts';
export { paraphrase, type Paraphrasing } from './reversible/paraphrase.ts';
export { type ParsedBack, realiseUnambiguously } from './reversible/parse-back.ts';
export type { Grammar } from './tag/grammar.ts';
export { LimitError } from './tag/limits.ts';
export type { Place } from './tag/place.ts';
export type { Ranking, RankingConstraint } from './tag/ranking.ts';
