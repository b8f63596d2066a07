/** `lemma:family:tree`, less what is said twice: the word stands for the lemma, and a compiled tree is named by its family. */
export function shortName({ name, word }: { readonly name: string; readonly word?: string }): string {
  return (word ? name.slice(name.indexOf(':', 1) + 1) : name).replace(/^([^:]+):(?=\1)/, '');
}
