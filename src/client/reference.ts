import { codeSpan, jsonText, markdown } from '../text.js';
import type { ClientOptions } from './options.js';
import type { GroupPlan, OperationPlan } from './plan-model.js';
import type { SampleCall } from './samples.js';

/** One method, as a language writes it. */
export interface MethodExample {
  /** How a client named `api` reaches it, such as `api.pets.getPet`. */
  name: string;
  /** The types of its arguments. Absent if it takes none. */
  takes?: string;
  /** The type of its result. Absent if it gives none. */
  gives?: string;
  /** Statements that call it on `api`. Absent where no small call exists. */
  code?: string;
}

export interface ReferenceSpelling {
  /** As documentation sites name it, such as `TypeScript`. */
  language: string;
  /** Statements that make `api`, which each code sample starts with. */
  setUp(): string;
  /** The plain method first, and then its siblings that give something else. */
  methods(operation: OperationPlan, call: SampleCall | undefined): MethodExample[];
}

/** For a pack's view. Each part is present only if its option is on. */
export interface ReferenceView {
  /** What `api.md` lists. All but `code` is Markdown, and safe to write as it is. */
  reference?: ReferenceGroup[];
  /** An OpenAPI Overlay, in YAML, that adds each operation's first call as `x-codeSamples`. */
  codeSamples?: string;
}

export interface ReferenceGroup {
  title: string;
  methods: (MethodExample & { route: string; summary?: string; deprecated?: boolean })[];
}

export function planReference(
  root: GroupPlan,
  options: ClientOptions,
  spelling: ReferenceSpelling,
  sample: (operation: OperationPlan) => SampleCall | undefined,
): ReferenceView {
  const hasPage = options.reference ?? options.package ?? false;
  if (!hasPage && !options.codeSamples) return {};
  const groups = flatten(root, []).map(({ path, operations }) => ({
    path,
    entries: operations.map((plan) => ({ plan, methods: spelling.methods(plan, sample(plan)) })),
  }));
  const reference = groups.map(({ path, entries }) => ({
    title: markdown(path.join(' / ') || 'Client'),
    methods: entries.flatMap(({ plan, methods }) => methods.map((own) => listed(plan, own))),
  }));
  const setUp = options.codeSamples ? spelling.setUp() : '';
  const actions = (options.codeSamples ? groups : [])
    .flatMap(({ entries }) => entries)
    .flatMap(({ plan, methods }) => action(plan, methods[0]?.code, spelling.language, setUp));
  return {
    reference: hasPage ? reference : undefined,
    codeSamples: options.codeSamples ? overlay(spelling.language, actions) : undefined,
  };
}

function flatten(
  { children, operations }: GroupPlan,
  path: string[],
): { path: string[]; operations: OperationPlan[] }[] {
  const nested = children.flatMap((child) => flatten(child, [...path, child.group.name]));
  return operations.length > 0 ? [{ path, operations }, ...nested] : nested;
}

function listed(
  { operation, target }: OperationPlan,
  { name, takes, gives, code }: MethodExample,
): ReferenceGroup['methods'][number] {
  return {
    name: codeSpan(name),
    route: codeSpan(`${operation.method} ${target}`),
    summary: operation.summary && markdown(operation.summary),
    deprecated: operation.deprecated,
    takes: takes && codeSpan(takes),
    gives: gives && codeSpan(gives),
    code,
  };
}

function action(
  { operation }: OperationPlan,
  code: string | undefined,
  language: string,
  setUp: string,
): string[] {
  if (code === undefined) return [];
  const keys = operation.pointer.split('/').slice(1);
  const path = keys.map((key) => selector(key.replaceAll('~1', '/').replaceAll('~0', '~')));
  const source = `${setUp.trim()}\n\n${code.trim()}`.trim().split('\n');
  return [
    `  - target: ${jsonText(`$${path.join('')}`)}`,
    '    update:',
    '      x-codeSamples:',
    `        - lang: ${jsonText(language)}`,
    '          source: |',
    ...source.map((line) => (line ? `            ${line}` : '')),
  ];
}

/** One step of a JSONPath. */
function selector(key: string): string {
  if (/^[a-z]+$/i.test(key)) return `.${key}`;
  return /^[ -&(-[\]-~]*$/.test(key) ? `['${key}']` : `[${jsonText(key)}]`;
}

function overlay(language: string, actions: string[]): string {
  const head = [
    'overlay: 1.1.0',
    `info: { title: ${jsonText(`${language} code samples`)}, version: 1.0.0 }`,
    actions.length > 0 ? 'actions:' : 'actions: []',
  ];
  return [...head, ...actions].join('\n');
}
