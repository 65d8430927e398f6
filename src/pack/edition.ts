import { SdkpressError } from '../diagnostics.js';
import type { Edition } from '../editions.js';
import { lineage, loadPack } from './load.js';

/** The edition that was asked for, or else the first that the pack has. */
export async function editionFor(
  name: string,
  baseDir: string,
  asked: Edition | undefined,
): Promise<Edition> {
  // A pack that cannot be loaded is reported by whatever goes on to use it.
  const packs = await loadPack(name, baseDir).then(lineage, () => []);
  const first = packs.find(({ manifest }) => manifest.firstEdition)?.manifest.firstEdition ?? 1;
  if (asked === undefined) return first;
  if (asked >= first || first === 1) return asked;
  throw new SdkpressError({
    code: 'unknown-edition',
    message: `The pack "${packs[0]?.name}" has no edition ${asked}: it starts at ${first}.`,
    fix: `Pass --edition ${first}, or set "edition: ${first}" on its target.`,
  });
}
