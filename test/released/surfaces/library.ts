import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import ts from 'typescript-5';
import { TypeGraph } from './type-graph.js';
import { moduleLines, programOf } from './typescript.js';

const prefixOf = (file: string) => /template-packs\/([^/]+\/)/.exec(file)?.[1] ?? '';

function packageExports(checkout: string): [string, string | { types: string }][] {
  const { exports } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
  return Object.entries(exports).map(([path, own]) => [`sdkpress${path.slice(1)}`, own as string]);
}

function load(checkout: string) {
  const entries = packageExports(checkout).flatMap(([name, target]) => {
    if (typeof target === 'string') return [];
    return [[name, join(checkout, target.types.replace(/dist\/types(.*)\.d\.ts/, 'src$1.ts'))]];
  });
  const languages = readdirSync(join(checkout, 'template-packs'))
    .map((name) => [name, join(checkout, 'template-packs', name, 'language.ts')])
    .filter(([, path]) => existsSync(path));
  const paths = Object.fromEntries(entries.map(([name, path]) => [name, [path]]));
  const program = programOf(
    [...entries, ...languages].map(([, path]) => path),
    { paths },
  );
  return { entries: Object.fromEntries(entries), languages, program };
}

// Reading the sources takes seconds, and two surfaces need them.
const loaded = new Map<string, ReturnType<typeof load>>();

function sourcesOf(checkout: string) {
  if (!loaded.has(checkout)) loaded.set(checkout, load(checkout));
  return loaded.get(checkout);
}

function declaredType(program: ts.Program, name: string) {
  const node = program
    .getSourceFiles()
    .filter(({ isDeclarationFile }) => !isDeclarationFile)
    .flatMap(({ statements }) => [...statements])
    .find((own) => ts.isInterfaceDeclaration(own) && own.name.text === name);
  if (!node) throw new Error(`The sources have no interface ${name}.`);
  return program.getTypeChecker().getTypeAtLocation(node);
}

/** What the built entry points give at run time, which their types cannot vouch for. */
async function builtExports(checkout: string, entries: string[]) {
  const script = `for (const entry of ${JSON.stringify(entries)})
    for (const name of Object.keys(await import(entry))) console.log(entry, 'exports', name);`;
  const args = ['--input-type=module', '--eval', script];
  return (await execa(process.execPath, args, { cwd: checkout, lines: true })).stdout;
}

/** The exports of every entry point, with the keys of a config and of a pack's manifest. */
export async function exportLines(checkout: string) {
  const { entries, program } = sourcesOf(checkout);
  const graph = new TypeGraph(program, { prefixOf });
  // Add-ons pass this view to our functions, but they get it from us and do not build it.
  const host = viewsOf(checkout).find(({ pack }) => pack === 'typescript');
  graph.print(host.type, 'out', 'View');
  return [
    ...packageExports(checkout).map(([name]) => `package.json exports ${name}`),
    ...(await builtExports(checkout, Object.keys(entries))),
    `pack.yaml keys: ${graph.print(declaredType(program, 'PackManifest'), 'in', 'keys')}`,
    ...moduleLines(program, graph, entries),
    ...graph.lines(),
  ];
}

/** What each built-in pack's `prepare` and `imports` return. */
function viewsOf(checkout: string) {
  const { languages, program } = sourcesOf(checkout);
  const checker = program.getTypeChecker();
  const resultOf = (node: ts.Node, part: string) => {
    const member = checker.getTypeAtLocation(node).getProperty(part);
    const type = member && checker.getNonNullableType(checker.getTypeOfSymbol(member));
    return type?.getCallSignatures()[0]?.getReturnType();
  };
  return languages.flatMap(([pack, path]) => {
    const { expression } = program.getSourceFile(path).statements.find(ts.isExportAssignment);
    // Only the argument of `defineLanguage` knows what `imports` returns.
    const parts = ts.isCallExpression(expression) ? expression.arguments[0] : expression;
    return [
      { pack, name: 'view', type: resultOf(expression, 'prepare') },
      { pack, name: 'imports', type: resultOf(parts, 'imports') },
    ].filter(({ type }) => type);
  });
}

/** The fields that templates can read: the view-model's, and those that each pack adds. */
export function viewLines(checkout: string) {
  const { program } = sourcesOf(checkout);
  const graph = new TypeGraph(program, { prefixOf, dataOnly: true });
  const model = { pack: 'every-pack', name: 'view', type: declaredType(program, 'ViewModel') };
  const roots = [model, ...viewsOf(checkout)].map(
    ({ pack, name, type }) => `${pack} ${name}: ${graph.print(type, 'out', `${pack}/${name}`)}`,
  );
  return [...roots, ...graph.lines()];
}
