import { type Finding, SdkpressError } from '../diagnostics.js';
import type { BlockedFile, Plan } from './plan.js';

const MAX_NAMED = 20;
const KEEP = 'list them in .sdkpressignore in the output';

const REASONS: Record<BlockedFile['reason'], { what: string; fix: string }> = {
  edited: {
    what: 'were edited after they were generated',
    fix: `To keep your changes, ${KEEP}. To overwrite them, use --force. If a formatter changed them, run it as a format hook.`,
  },
  unowned: {
    what: 'are in the way, and sdkpress has no record of writing them',
    fix: `To keep them, move them or ${KEEP}. To overwrite them, use --force.`,
  },
  abandoned: {
    what: 'are no longer generated, but were edited',
    fix: `Delete them, or keep them as your own: use --force, or ${KEEP}.`,
  },
  obstructed: {
    what: 'are a folder where a file must go, or a file or symbolic link where a folder must',
    fix: `Move them, or ${KEEP}. --force does not replace these.`,
  },
};

/** Throws if anything is in the plan's way, naming the files and the ways out. */
export function assertWritable(plan: Plan): void {
  const findings = Object.entries(REASONS).flatMap(([reason, { what, fix }]): Finding[] => {
    const files = plan.blocked.filter((file) => file.reason === reason);
    const paths = [...new Set(files.map((file) => file.obstacle ?? file.path))];
    if (paths.length === 0) return [];
    const lines = paths.slice(0, MAX_NAMED);
    if (paths.length > MAX_NAMED) lines.push(`and ${paths.length - MAX_NAMED} more`);
    const message = [`These files in ${plan.dir} ${what}:`, ...lines].join('\n  ');
    return [{ code: `output-${reason}`, message, fix }];
  });
  if (findings.length > 0) throw new SdkpressError(findings);
}
