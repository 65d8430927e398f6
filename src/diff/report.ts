import { groupBy } from '../collections.js';
import { markdown, oneLine } from '../text.js';
import type { Change } from './changes.js';
import type { Comparison } from './compare.js';

const HEADINGS = ['Breaking', 'Added', 'Changed', 'Removed'];

function headingOf({ bump, kind }: Change): string {
  return bump === 'major' ? 'Breaking' : kind.charAt(0).toUpperCase() + kind.slice(1);
}

function sentence({ kind, message }: Change): string {
  return kind === 'changed' ? message : `${kind} ${message}`;
}

export function report({ bump, changes }: Comparison, format: 'text' | 'markdown'): string {
  if (changes.length === 0) return 'No changes.';
  const sections = groupBy(changes, headingOf);
  const blocks = HEADINGS.flatMap((heading) => {
    const list = sections.get(heading) ?? [];
    if (list.length === 0) return [];
    if (format === 'text') {
      return [
        `${heading} (${list.length})`,
        ...list.map((change) => `  ${oneLine(`${change.subject}: ${sentence(change)}`)}`),
      ].join('\n');
    }
    const items = list.map(
      (change) =>
        `- \`${oneLine(change.subject).replaceAll('`', "'")}\`: ${markdown(sentence(change))}`,
    );
    return [`## ${heading}`, '', ...items].join('\n');
  });
  return [...blocks, `Suggested version bump: ${format === 'text' ? bump : `**${bump}**`}`].join(
    '\n\n',
  );
}
