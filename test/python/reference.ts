import { join } from 'node:path';
import { referenceCalls } from '../support/markdown.js';
import { writeFiles } from '../support/paths.js';

/** Writes the calls in an SDK's `api.md` as a module beside the SDK, and gives its file's name. */
export function writeReferenceModule(folder: string, sdk: string, client = 'Client') {
  const functions = referenceCalls(join(folder, sdk), 'python').map((code, at) => {
    const body = code
      .replace(/^from (?!decimal|uuid)\S+/m, `from ${sdk}`)
      .replace(/^(?=.)/gm, '    ');
    return `async def call_${at}(api: ${client}) -> None:\n${body}`;
  });
  const file = `reference_${sdk}.py`;
  writeFiles(folder, { [file]: [`from ${sdk} import ${client}\n`, ...functions].join('\n') });
  return file;
}
