import { expect, test } from 'vitest';
import { selectJobs } from '../../src/config/select.js';
import { listPacks } from '../../src/index.js';
import { renderTargets } from '../../src/run/render-targets.js';
import { petSpec } from '../support/project.js';

test('the header is a comment at the top of every source file of every pack', async () => {
  const packs = await listPacks();
  const targets = packs
    .filter(({ addonFor }) => !addonFor)
    .map(({ name }) => ({
      pack: name,
      output: name,
      with: packs.filter((own) => own.addonFor === name).map((own) => own.name),
      options: { header: 'Ours.\r\n\nA */ b\u2028c', ...(name === 'swift' && { package: true }) },
    }));
  const config = { input: JSON.parse(petSpec()), targets };
  const { rendered } = await renderTargets(await selectJobs({ config }), {});
  for (const { target, files } of rendered) {
    const sources = files.filter(
      ({ path }) => !/\.(md|json|ya?ml|toml|typed|lock)$|ignore$/.test(path),
    );
    expect(sources.length, target.name).toBeGreaterThan(0);
    for (const { path, content } of sources) {
      const top = /^(#!.*\n)?(\/\/|#) Ours\.\n\2\n\2 A \*\/ b\n\2 c\n/;
      if (path !== 'Package.swift') expect(content.toString(), path).toMatch(top);
      else expect(content.toString()).toMatch(/^\/\/ swift-tools-version/);
    }
  }
});
