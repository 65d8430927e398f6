import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { findSpecs } from '../spec/find-specs.js';
import type { Project } from './migration.js';
import type { Setting } from './setting.js';

/** Only a file is taken from a config, since a URL there may hold a token. */
export async function specBeside(
  named: Setting | undefined,
  base: string,
  { config, read }: Project,
): Promise<string> {
  const fix = 'Pass the OpenAPI spec with --input.';
  if (named) {
    const path = resolve(base, named.requiredText());
    return existsSync(path) ? path : named.fail('is not a file here', fix);
  }
  const workspace = [base, join(base, '.stainless')]
    .map((own) => join(own, 'workspace.json'))
    .find(existsSync);
  if (workspace) {
    const listed = Object((await read(workspace)).take()).openapi_spec;
    const path = [dirname(workspace), dirname(dirname(workspace))]
      .map((own) => resolve(own, String(listed)))
      .find(existsSync);
    if (path) return path;
  }
  for (const folder of base.endsWith('.stainless') ? [base, dirname(base)] : [base]) {
    const specs = findSpecs(folder);
    const depth = (path = ''): number => path.split('/').length;
    const nearest = specs.filter((own) => depth(own) === depth(specs[0]));
    const usual = nearest.filter((own) => /(^|\/)openapi\.\w+$/.test(own));
    const [spec, other] = usual.length > 0 ? usual : nearest;
    if (spec && !other) return join(folder, spec);
    if (other) config.fail(`has several specs beside it: ${nearest.join(', ')}`, fix);
  }
  return config.fail('has no OpenAPI spec beside it', fix);
}
