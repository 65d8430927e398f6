import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { SdkpressError } from '../diagnostics.js';
import { addCheck } from './check.js';
import { addGenerate } from './generate.js';
import { addInspect } from './inspect.js';
import { printDiagnostics, printJson } from './output.js';
import { addPacks } from './packs.js';
import { addValidate } from './validate.js';

const COULD_NOT_RUN = 2;
const { version, description } = createRequire(import.meta.url)('sdkpress/package.json');

const program = new Command('sdkpress')
  .description(description)
  .version(version)
  .showHelpAfterError('Add --help to see the usage.')
  .exitOverride();
for (const add of [addGenerate, addCheck, addValidate, addInspect, addPacks]) add(program);

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : COULD_NOT_RUN;
  if (error instanceof SdkpressError) {
    const { diagnostics } = error;
    if (process.argv.includes('--json')) printJson({ ok: false, diagnostics });
    else printDiagnostics(diagnostics);
  } else if (!(error instanceof CommanderError)) {
    console.error('sdkpress, or a pack or config that it ran, has a bug:\n', error);
  }
}
