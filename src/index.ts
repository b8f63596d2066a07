export { GeniError, type Diagnostic } from './formats/diagnostics.ts';
