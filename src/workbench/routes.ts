/** The tasks under `/api/`, which are documented and stay as they are. */
export const API_ROUTES = ['realise', 'parse', 'paraphrase', 'explain'] as const;

/** The tasks under `/page/`, which serve the page alone and change with it. */
export const PAGE_ROUTES = [
  'overview',
  'paraphrases',
  'readings',
  'explanation',
  'anchored',
  'automata',
  'steps',
  'item',
  'families',
  'schema',
] as const;

/** Results in one answer to the page. */
export const PAGE_SIZE = 50;
