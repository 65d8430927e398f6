import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { sdkpress } from '../support/cli.js';
import { tempFolder, writeFiles } from '../support/paths.js';
import { petSpec, project, read, snapshot } from '../support/project.js';
import { lacks } from '../support/toolchain.js';
import { importGenerated, typeErrors } from '../support/typescript.js';
import { CTRL_C, DOWN, ENTER, inTerminal, python } from './terminal.js';

/** Takes the defaults for the TypeScript pack, whether or not it has add-ons to ask about. */
async function acceptTarget(wizard) {
  await wizard.answer('Which SDKs?', ENTER);
  const packs = JSON.parse((await sdkpress('.', ['packs', '--json'])).stdout);
  if (packs.some(({ addonFor }) => addonFor === 'typescript'))
    await wizard.answer('Add-ons', ENTER);
  for (const prompt of ['a package of its own', 'Output folder', 'Hooks']) {
    await wizard.answer(prompt, ENTER);
  }
}

describe.skipIf(lacks('Python', python))('in a terminal', () => {
  test('an empty project gets an SDK that compiles, and a first call that works', async () => {
    let spec = '';
    const server = createServer(({ url }, response) => {
      response.setHeader('content-type', 'application/json');
      response.end(url === '/pets' ? '{"name":"Rex"}' : spec);
    });
    await new Promise((done) => server.listen(0, '127.0.0.1', done));
    onTestFinished(() => void server.close());
    const url = `http://127.0.0.1:${server.address().port}`;
    spec = petSpec('name', { servers: [{ url }] });

    const folder = tempFolder();
    const wizard = inTerminal(folder, ['init']);
    await wizard.answer('Path or URL', `typo.yaml${ENTER}`);
    await wizard.answer('[unreadable-file]', '');
    await wizard.answer('', `${url}/openapi.json${ENTER}`);
    await acceptTarget(wizard);
    await wizard.answer('Check in CI', DOWN + ENTER);
    await wizard.answer('Generate now?', ENTER);
    const { exitCode, screen } = await wizard.end();
    expect(exitCode).toBe(0);
    expect(screen).toContain('Test 1.0.0: 1 operation, 1 type');
    expect(read(folder, '.github/workflows/sdkpress.yml')).toContain('sdkpress check');
    expect(read(folder, 'sdk/package.json')).toContain('test-sdk');
    expect((await sdkpress(folder, ['check'])).exitCode).toBe(0);

    const call = screen
      .split('A first call')[1]
      .match(/^ {2}.*/gm)
      .join('\n');
    writeFiles(folder, { 'first.ts': call });
    expect(await typeErrors(folder)).toBe('');
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    await importGenerated(join(folder, 'first.ts'));
    expect(log).toHaveBeenCalledWith({ name: 'Rex' });
  });

  test('Ctrl-C at the last question leaves nothing behind', async () => {
    const folder = tempFolder({ 'openapi.json': petSpec() });
    const wizard = inTerminal(folder, ['init']);
    await wizard.answer('Which OpenAPI spec?', ENTER);
    await acceptTarget(wizard);
    await wizard.answer('Check in CI', DOWN + ENTER);
    await wizard.answer('Generate now?', CTRL_C);
    const { exitCode, screen } = await wizard.end();
    expect(exitCode).toBe(130);
    expect(screen.trimEnd()).toMatch(/Nothing was written\.$/);
    expect(readdirSync(folder)).toEqual(['openapi.json']);
  });

  test('an existing config stays by default', async () => {
    const folder = project({});
    const before = snapshot(folder);
    const wizard = inTerminal(folder, ['init']);
    await wizard.answer('sdkpress.config.json exists', ENTER);
    expect((await wizard.end()).exitCode).toBe(0);
    expect(snapshot(folder)).toEqual(before);
  });

  test('generate shows its steps, and ends with one line a target', async () => {
    const { screen } = await inTerminal(project({}), ['generate', '--edition', '2']).end();
    expect(screen).toMatch(/^Reading the spec….*typescript: \d+ created.*\n$/);
  });
});
