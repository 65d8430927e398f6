import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript-5';
import { writeFiles } from '../../support/paths.js';

const SUPPRESSION = /^[\s/*]*(@ts-(ignore|expect-error|nocheck)|(es|ox)lint-disable|biome-ignore)/;

function sourceFiles(folder: string) {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return paths.filter((path) => path.endsWith('.ts')).sort();
}

/** Each `any` type and each suppression comment in a folder. The same words in prose don't count. */
export function typeEscapes(folder: string) {
  const found = new Set<string>();
  for (const path of sourceFiles(folder)) {
    const text = readFileSync(join(folder, path), 'utf8');
    if (!/\bany\b|@ts-|-disable|-ignore/.test(text)) continue;
    const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest);
    const add = (at: number, what: string) =>
      found.add(`${path}:${file.getLineAndCharacterOfPosition(at).line + 1}: ${what}`);
    const checkComment = (start: number, end: number) => {
      // Tools read a directive from a comment's first line or its last.
      const lines = text.slice(start, end).split('\n');
      if ([lines[0], lines.at(-1)].some((line) => SUPPRESSION.test(line)))
        add(start, 'suppression');
    };
    const visit = (node: ts.Node) => {
      if (node.kind === ts.SyntaxKind.AnyKeyword) add(node.end, 'any');
      ts.forEachLeadingCommentRange(text, node.pos, checkComment);
      ts.forEachTrailingCommentRange(text, node.end, checkComment);
      ts.forEachChild(node, visit);
    };
    visit(file);
  }
  return [...found];
}

/** Makes SDKs whose runtimes are equal use the first one's, so that it is compiled only once. */
export function shareRuntimes(sdks: string[]) {
  const firstWith = new Map<string, string>();
  for (const runtime of sdks.map((sdk) => join(sdk, 'runtime'))) {
    const texts = sourceFiles(runtime).map((path) => path + readFileSync(join(runtime, path)));
    const first = firstWith.get(texts.join()) ?? runtime;
    firstWith.set(texts.join(), first);
    if (first === runtime) continue;
    const from = relative(runtime, first).replaceAll('\\', '/');
    rmSync(runtime, { recursive: true });
    writeFiles(runtime, {
      'index.ts': `export * from '${from}/index.js';\n`,
      'public.ts': `export * from '${from}/public.js';\n`,
    });
  }
}
