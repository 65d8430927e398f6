import { SdkpressError } from '../../diagnostics.js';
import { limits } from '../../parse/limits.js';
import type { Draft } from '../drafts.js';
import { isChoice } from './unions.js';

/** Packs open up aliases and unions by recursion, so a chain of them counts as nesting. */
export function refuseLongChains(choices: Draft[]): void {
  const heights = new Map<Draft, number>();
  const heightOf = (draft: Draft, above: number): number => {
    if (!isChoice(draft)) return 0;
    let height = heights.get(draft);
    if (above + (height ?? 1) > limits.depth) throw tooLong(draft);
    if (height !== undefined) return height;
    heights.set(draft, 0);
    height = 1;
    for (const referenced of draft.referenced)
      height = Math.max(height, 1 + heightOf(referenced, above + 1));
    heights.set(draft, height);
    return height;
  };
  for (const draft of choices) heightOf(draft, 0);
}

function tooLong({ pointer }: Draft): SdkpressError {
  return new SdkpressError({
    code: 'schema-too-complex',
    message: `The lists, maps and unions here hold each other more than ${limits.depth} levels deep.`,
    fix: 'Shorten the chain of references.',
    pointer,
  });
}
