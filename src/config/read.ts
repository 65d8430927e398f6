import { type Finding, SdkpressError } from '../diagnostics.js';
import { pointerTokens } from '../json.js';
import { positionFinder } from '../parse/outline.js';
import type { DataFile } from '../parse/read-data.js';
import { defineConfig } from './config.js';

/** Runs TypeScript or JavaScript, afresh each time, and takes its default export. */
export async function readScript(text: string, path: string, file: string): Promise<DataFile> {
  const { createJiti } = await import('jiti');
  const jiti = createJiti(path, {
    fsCache: false,
    moduleCache: false,
    interopDefault: true,
    // The project may have no sdkpress of its own, as when it runs from a global install.
    virtualModules: { sdkpress: { defineConfig } },
  });
  let value: unknown;
  try {
    const options = { filename: path, async: true, forceTranspile: true };
    const exported = Object(await jiti.evalModule(text, options));
    // CommonJS exports the config itself.
    if (!Object.hasOwn(exported, '__esModule')) value = await exported;
    else if (Object.hasOwn(exported, 'default')) value = await exported.default;
  } catch (error) {
    throw scriptFailure(error, path, file);
  }
  if (value === undefined) {
    throw new SdkpressError({
      code: 'invalid-config',
      message: 'The config has no default export.',
      fix: 'Write: export default defineConfig({ … })',
      file,
    });
  }
  const locate = (findings: Finding[]) =>
    findings.map((finding) => ({ ...finding, file, ...positionInScript(text, finding) }));
  return { value, locate };
}

function scriptFailure(error: unknown, path: string, file: string): SdkpressError {
  const { message, stack = '' } = error instanceof Error ? error : new Error(String(error));
  const line = /^:(\d+)/.exec(stack.split(path).find((rest) => /^:\d/.test(rest)) ?? '')?.[1];
  return new SdkpressError({
    code: 'config-failed',
    message: `The config could not be run: ${message.split('\n')[0]?.trim()}`,
    file,
    line: line === undefined ? undefined : Number(line),
  });
}

/** Code can build its value in any way, so a line is given only for a key that it writes once. */
function positionInScript(text: string, { pointer = '#' }: Finding) {
  const key = pointerTokens(pointer).findLast((token) => !/^\d+$/.test(token));
  const written = [...text.matchAll(/([\w$-]+)['"]?\s*:/g)].filter((match) => match[1] === key);
  return written.length === 1 ? positionFinder(text)(written[0]?.index ?? 0) : undefined;
}
