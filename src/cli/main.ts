import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { SdkpressError } from '../diagnostics.js';
import { addCheck } from './check.js';
import { addCompletions } from './completions.js';
import { addDiff } from './diff.js';
import { addGenerate } from './generate.js';
import { addInit } from './init.js';
import { addInspect } from './inspect.js';
import { addMend } from './mend.js';
import { addMigrate } from './migrate.js';
import { COULD_NOT_RUN, printDiagnostics, printResult } from './output.js';
import { addPacks } from './packs.js';
import { addTemplates } from './templates.js';
import { addValidate } from './validate.js';

const { version, description } = createRequire(import.meta.url)('sdkpress/package.json');

const program = new Command('sdkpress')
  .description(description)
  .version(version)
  .showHelpAfterError('Add --help to see the usage.')
  .exitOverride();
for (const add of [
  addInit,
  addGenerate,
  addCheck,
  addValidate,
  addInspect,
  addDiff,
  addMend,
  addMigrate,
  addPacks,
  addTemplates,
  addCompletions,
])
  add(program);

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

program.parseAsync().catch((error) => {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : COULD_NOT_RUN;
  if (error instanceof SdkpressError) {
    const { diagnostics } = error;
    if (process.argv.includes('--json')) printResult({ ok: false, diagnostics });
    else printDiagnostics(diagnostics);
  } else if (!(error instanceof CommanderError)) {
    console.error('sdkpress, or a pack or config that it ran, has a bug:\n', error);
  }
});
