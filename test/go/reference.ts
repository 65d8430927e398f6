import { execaSync } from 'execa';
import { referenceCalls } from '../support/markdown.js';
import { writeFiles } from '../support/paths.js';

const STANDARD = { fmt: 'Println', strings: 'NewReader', time: 'Now' };

/** Writes the calls in an SDK's `api.md` as a package within the SDK, for go vet to read. */
export function writeReferencePackage(output: string, importPath: string) {
  const imports = ['context', ...Object.keys(STANDARD)].map((name) => `\t"${name}"\n`).join('');
  const parts = [
    'package reference',
    `import (\n${imports}\n\tsdk "${importPath}"\n)`,
    ...Object.entries(STANDARD).map(([name, member]) => `var _ = ${name}.${member}`),
    'func _(context.Context, *sdk.Client) {}',
    ...referenceCalls(output, 'go').map(
      (code) => `func _(ctx context.Context, api *sdk.Client) {\n${code}}`,
    ),
  ];
  writeFiles(output, { 'reference/calls.go': `${parts.join('\n\n')}\n` });
  execaSync('gofmt', ['-w', 'reference'], { cwd: output });
}
