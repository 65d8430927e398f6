import type { GeneratedTarget } from './generate.js';

/** One line on what a run did to a target, whose folder is shown as `place`. */
export function summaryOf(target: GeneratedTarget, place: string): string {
  const counts = (['created', 'updated', 'unchanged', 'removed'] as const).map(
    (status) => `${target[status].length} ${status}`,
  );
  const hooks = target.hooks.length > 0 ? `; ran ${target.hooks.join(', ')}` : '';
  const { ignored } = target;
  const marked = ignored
    ? `; left out ${ignored} operation${ignored === 1 ? '' : 's'} with an ignore mark`
    : '';
  return `${target.name}: ${counts.join(', ')} in ${place}${hooks}${marked}`;
}
