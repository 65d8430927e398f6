import { join } from 'node:path';
import { load } from 'js-yaml';
import { root, writeFiles } from '../../support/paths.js';
import { read } from '../../support/project.js';
import { findPython } from '../../support/python.js';
import type { Check } from './main.js';
import { newProject, sh, specAt } from './support.js';

const SDKPRESS = `node ${join(root, 'bin/sdkpress.js')}`;
const VENV = `${findPython()?.program} -m venv`;

/** Runs the wizard, then its first call as printed, and then its CI job's shell steps in a clone. */
async function tryWizard(cwd: string, file: string, run: string, env = {}) {
  const printed = await sh(cwd, `git init -q . && ${SDKPRESS} init --yes --ci github`, env);
  const [, code = ''] = /^A first call.*\n\n((?:(?: {2}.*)?\n)+)/m.exec(`${printed}\n`) ?? [];
  writeFiles(cwd, { [file]: code.replace(/^ {2}/gm, '') });
  await sh(cwd, `${/(?:#|\/\/) First: (.*)/.exec(code)?.[1] ?? 'true'} && ${run}`, env);

  const clone = newProject({});
  await sh(
    cwd,
    `git add -A && git -c user.name=a -c user.email=a@example.test commit -qm a && git clone -q . ${clone}`,
  );
  const { steps } = load(read(clone, '.github/workflows/sdkpress.yml')).jobs.check;
  for (const { run: line } of steps)
    if (line)
      await sh(
        clone,
        line,
        env.PIPX_HOME ? { ...env, PATH: env.PATH.replace(`${cwd}/.venv/bin:`, '') } : env,
      );
}

export const wizards: Record<string, Check> = {
  async 'The wizard in a Vite project'(url) {
    const cwd = newProject({
      'openapi.json': specAt(url),
      '.gitignore': 'node_modules',
      '.prettierrc': '{}',
      'package.json': { type: 'module', devDependencies: { prettier: '3', tsx: '4' } },
      'tsconfig.json': { compilerOptions: { allowImportingTsExtensions: true } },
      'src/main.ts': '',
    });
    await sh(cwd, 'npm install');
    await tryWizard(cwd, 'first.ts', 'npx --no tsx first.ts');
  },
  async 'The wizard in a Python project'(url) {
    const cwd = newProject({
      'openapi.json': specAt(url),
      '.gitignore': '.venv',
      'pyproject.toml': '[tool.ruff]\n',
    });
    // A runner has pipx, and no Ruff.
    const runner = newProject({});
    await sh(
      cwd,
      `${VENV} .venv && .venv/bin/pip install ruff && ${VENV} ${runner} && ${runner}/bin/pip install pipx`,
    );
    const env = {
      PATH: `${cwd}/.venv/bin:${runner}/bin:${process.env.PATH}`,
      PIPX_HOME: `${runner}/pipx`,
      PIPX_BIN_DIR: `${runner}/bin`,
    };
    await tryWizard(cwd, 'first.py', 'python first.py', env);
  },
  async 'The wizard in a Go project'(url) {
    const cwd = newProject({
      'openapi.json': specAt(url),
      'go.mod': 'module example.test/shop\n\ngo 1.23\n',
      'internal/.keep': '',
    });
    await tryWizard(cwd, 'main.go', 'go run .');
  },
  async 'The wheel, with no Node'(url) {
    const cwd = newProject({ 'openapi.json': specAt(url), 'pyproject.toml': '' });
    await sh(root, `node bin/wheel.js ${cwd}`);
    await sh(cwd, `${VENV} .venv && .venv/bin/pip install ./*.whl httpx pydantic`);
    const lines = [
      'if command -v node; then exit 1; fi',
      'sdkpress init --yes --ci github',
      'sdkpress check',
      'python -c "import sdk; sdk.Client().loaves.list()"',
    ];
    await sh(cwd, lines.join('\n'), { PATH: `${cwd}/.venv/bin` });
  },
};
