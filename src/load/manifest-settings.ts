import { readFeaturesText } from '../formats/geni/read-values.ts';
import type { Manifest } from '../formats/manifest.ts';
import type { GrammarParts } from '../tag/grammar.ts';
import type { Features } from '../tag/values.ts';

type Settings = Pick<GrammarParts, 'preselected' | 'root' | 'defaults' | 'polarityKeys' | 'dialect'>;

/** What a manifest says besides the names of files. `file` is what messages call it. */
export function settingsOf(manifest: Partial<Manifest>, file: string | undefined): Settings {
  const features = (text: string, field: string): Features => readFeaturesText({ name: `${file} (${field})`, text });
  const defaults = Object.entries(manifest.defaults ?? {});
  return {
    preselected: manifest.preselected,
    root: manifest.root ? features(manifest.root, 'root') : undefined,
    defaults: new Map(defaults.map(([category, text]) => [category, features(text, 'defaults')])),
    polarityKeys: manifest.polarities,
    dialect: manifest.dialect,
  };
}
