// `npm run release:record`: makes a checkout's surface the released one. See docs/compatibility.md.
import { cpSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { program } from 'commander';
import { root, workFolder } from '../support/paths.js';
import { recordEjected } from './ejected.js';
import { copyProject, diskFolder, KEPT_TARGETS, run } from './project.js';
import { clearCorrections, complaints, hasRecord, writeRecord } from './record.js';
import { surfaces } from './surfaces/index.js';

program.option('--from <folder>', 'a built checkout of the release', root).parse();
const checkout = resolve(program.opts().from);

if (Object.values(surfaces).some((surface) => surface.lacksToolchain?.())) {
  program.error('The record needs every toolchain.');
}

const project = copyProject('refresh');
await run(checkout, project, ['generate']);
const found = new Map<string, string[]>();
for (const [name, { read }] of Object.entries(surfaces)) {
  found.set(name, await read({ checkout, project }));
}

// Otherwise a refresh would be a way to hide a break.
const broken = [...found].flatMap(([name, lines]) =>
  hasRecord(name) ? complaints(name, lines).map((own) => `${name}: ${own}`) : [],
);
if (broken.length > 0) program.error(`The last release is broken:\n${broken.join('\n')}`);

for (const [name, lines] of found) writeRecord(name, lines);
clearCorrections();
await recordEjected(checkout, workFolder('released-eject'));
rmSync(join(diskFolder, 'output'), { recursive: true, force: true });
for (const name of KEPT_TARGETS) {
  cpSync(join(project, name), join(diskFolder, 'output', name), { recursive: true });
}
console.log(`Recorded ${found.size} surfaces in test/released.`);
