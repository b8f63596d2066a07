import type { Source } from './diagnostics.ts';

/** Bytes to text: UTF-8 if they are valid as such, else Latin-1. */
export function decode(name: string, bytes: Uint8Array): Source {
  let text: string;
  try {
    text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder('latin1').decode(bytes);
  }
  return { name, text: text.replace(/\r\n?/g, '\n') };
}
