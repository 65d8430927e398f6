import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'smol-toml';
import { describe, expect, it } from 'vitest';
import { generate } from '../../src/index.js';
import { root, tempFolder, writeFiles } from '../support/paths.js';
import { lacksPython, lintErrors, mypyErrors, python } from '../support/python.js';
import { loopbackServer } from '../support/server.js';
import { edgeCases, generatePython } from './support.js';

const bookshop = join(root, 'docs/example/bookshop.yaml');

describe.skipIf(lacksPython())('beside a Python SDK', () => {
  it.each(['split', 'modular'])(
    "a user's methods and set-up last, typed, in the %s layout",
    async (layout) => {
      const cwd = tempFolder();
      const target = { pack: 'python', output: 'sdk', options: { overrides: true, layout } };
      const grouping = {
        groups: { shop: { groups: { client: { paths: ['/books'] } } } },
      };
      const config = { version: 1, input: bookshop, grouping, targets: [target] };
      await generate({ cwd, config });
      const [group, setUp] = ['shop_client', 'client'].map((name) =>
        join(cwd, `sdk/overrides/${name}.py`),
      );
      appendFileSync(
        group,
        '\n    async def title_of(self, number: int) -> str:\n        return (await self.get_book(book_id=number)).title\n',
      );
      const mine = readFileSync(setUp, 'utf8').replace(
        'return options\n',
        'return {"headers": {"x-team": "red"}, **options}\n',
      );
      writeFileSync(setUp, mine);
      await generate({ cwd, config, force: true });

      const baseUrl = await loopbackServer((request, response) => {
        const title = `${request.url} ${request.headers['x-team']}`;
        response.setHeader('content-type', 'application/json');
        response.end(JSON.stringify({ id: 7, title, author: 'A' }));
      });
      writeFiles(cwd, {
        'main.py': `import asyncio

from sdk import AsyncClient


async def title() -> str:
    async with AsyncClient(base_url="${baseUrl}") as api:
        return await api.shop.client.title_of(7)


print(asyncio.run(title()))
`,
      });
      expect((await python(cwd, ['main.py'])).all).toBe('/books/7 red');
      expect(await lintErrors(cwd)).toBe('');
      expect(await mypyErrors(cwd, ['main.py'])).toBe('');
    },
  );

  it.each([
    [join(root, 'test/wire/openapi.yaml'), { sync: true }],
    [edgeCases, { sync: false }],
  ])(
    'the scaffolded Ruff and pytest pass, added to a package later (%#)',
    async (input, flavour) => {
      const cwd = tempFolder();
      const settings = () => parse(readFileSync(join(cwd, 'pyproject.toml'), 'utf8'));
      await generatePython(cwd, '.', input, { package: true, ...flavour });
      expect(settings()).not.toHaveProperty('dependency-groups');
      await generatePython(cwd, '.', input, {
        package: true,
        scaffold: ['ruff', 'pytest'],
        ...flavour,
      });
      expect(settings()['dependency-groups'].dev).toHaveLength(2);
      expect(await lintErrors(cwd)).toBe('');
      const { all } = await python(cwd, ['-m', 'pytest', '--quiet', '--tb=short']);
      expect(all).toMatch(/^([2-9]|\d\d+) passed in/m);
    },
  );
});
