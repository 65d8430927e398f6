import { kebabCase } from '../../names/casing.js';

/** An API's title as a package's name starts: `open-ai-api` by `words`, and `openai` by `brand`. */
export function packageStem(title: string, naming: 'words' | 'brand' = 'words'): string {
  if (naming === 'words') return kebabCase(title);
  const all = title.split(/[^\p{L}\p{M}\d'’]+/u).map((word) => kebabCase(word).replaceAll('-', ''));
  const kept = all.filter((word) => word !== '' && !/^(the|rest|http|apis?|sdk|v\d+)$/.test(word));
  return kept.join('-');
}
