/** The public API. Whatever is exported here keeps working in every later release. */
export * from './engine.ts';
export { type GrammarFiles, loadGrammar } from './load/grammar.ts';
