import { relative, resolve, sep } from 'node:path';
import type { Target } from '../config/select.js';
import { SdkpressError } from '../diagnostics.js';
import { isInside } from '../display-path.js';
import type { JsonObject } from '../json.js';
import type { OutputFile } from '../write/output-file.js';

/** The file that `specOutput` asks for: the spec in one document, with its overlays applied. */
export async function specFile(target: Target, document: JsonObject): Promise<OutputFile[]> {
  const { specOutput, baseDir, output } = target;
  if (!specOutput) return [];
  const name = specOutput === true ? 'openapi.json' : specOutput;
  // A path from the config's folder that leads into the output means the same file.
  const absolute = [baseDir, output]
    .map((from) => resolve(from, name))
    .find((file) => isInside(output, file));
  if (absolute === undefined || absolute === output) {
    const message = `specOutput "${name}" is not a file within the output.`;
    throw new SdkpressError({
      code: 'invalid-config',
      message,
      fix: 'Use a name such as openapi.json.',
    });
  }
  const content = /\.ya?ml$/i.test(name)
    ? (await import('js-yaml')).dump(document, { noRefs: true, lineWidth: -1 })
    : `${JSON.stringify(document, null, 2)}\n`;
  return [
    { path: relative(output, absolute).replaceAll(sep, '/'), content, ownership: 'generated' },
  ];
}
