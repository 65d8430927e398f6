import { relative, resolve, sep } from 'node:path';
import type { Diagnostic } from '../diagnostics.js';
import { isInside } from '../display-path.js';

/** GitHub shows no more than this many of each severity for one step. */
const SHOWN = 10;

function isGitHub(): boolean {
  return process.env.GITHUB_ACTIONS === 'true';
}

/** Under GitHub Actions, repeats diagnostics in the form that puts them on a pull request. */
export function annotate(diagnostics: Diagnostic[]): void {
  if (!isGitHub()) return;
  for (const severity of ['error', 'warning']) {
    const shown = diagnostics
      .filter((diagnostic) => diagnostic.severity === severity)
      .slice(0, SHOWN);
    for (const diagnostic of shown) process.stderr.write(`${annotation(diagnostic)}\n`);
  }
}

/** The runner obeys `##[name]` anywhere in a line, and `::name` after any indentation. */
export function defuse(text: string): string {
  return isGitHub() ? text.replaceAll('##[', '## [').replace(/^([^\S\n]*):(?=:)/gm, '$1: ') : text;
}

function annotation({ severity, code, message, fix, file, line, column }: Diagnostic): string {
  const path = inWorkspace(file);
  const place = path === undefined ? {} : { file: path, line, col: column };
  const properties = Object.entries({ ...place, title: `sdkpress: ${code}` })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${String(value).replace(/[%:,\p{Cc}]/gu, encodeURIComponent)}`);
  const text = defuse([message, fix].filter(Boolean).join('\n'));
  return `::${severity} ${properties.join(',')}::${text.replace(/[%\p{Cc}]/gu, encodeURIComponent)}`;
}

function inWorkspace(file: string | undefined): string | undefined {
  if (file === undefined || /^(https?:|<)/i.test(file)) return undefined;
  const workspace = process.env.GITHUB_WORKSPACE ?? process.cwd();
  const path = resolve(file);
  return isInside(workspace, path) ? relative(workspace, path).replaceAll(sep, '/') : undefined;
}
