import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { diagnose } from './audit.js';
import type { TemplateResult, TemplateSelection } from './job.js';
import { selectOverrides } from './names.js';

export interface TemplateDiff {
  name: string;
  path: string;
  /** In unified format. */
  diff: string;
}

export async function diff(
  options: TemplateSelection & { names?: string[]; upstream?: boolean },
): Promise<TemplateResult & { templates: TemplateDiff[] }> {
  const all = await selectOverrides(options);
  const overrides = [...new Map(all.map((override) => [override.source.path, override])).values()];
  const templates = overrides.flatMap(({ name, source, base, upstream }) => {
    const before = (base ?? upstream)?.text;
    const after = options.upstream ? upstream?.text : source.text;
    if (before === after) return [];
    const label = (side: string, text?: string): string =>
      text === undefined ? '/dev/null' : `${side}/${name}`;
    const from = label(base ? 'base' : 'pack', before);
    const to = label(options.upstream ? 'pack' : 'yours', after);
    const format = { headerOptions: FILE_HEADERS_ONLY };
    const patch = createTwoFilesPatch(
      from,
      to,
      before ?? '',
      after ?? '',
      undefined,
      undefined,
      format,
    );
    return { name, path: source.path, diff: patch };
  });
  const diagnostics = overrides
    .flatMap(diagnose)
    .map((diagnostic) => ({ ...diagnostic, severity: 'warning' as const }));
  return { ok: true, templates, diagnostics };
}
