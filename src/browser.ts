export * from './engine.ts';
export { readGrammar } from './load/from-texts.ts';
