import {
  type CredentialPlan,
  constantCase,
  plain,
  type ReferenceView,
  type Sample,
  type SampleCall,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import type { GroupView } from './groups.js';
import type { OperationView, SiblingView } from './operations.js';
import { bodyUse } from './parameters.js';
import { callCode, SampleWriter } from './samples.js';
import { quote } from './syntax.js';
import type { TypeView } from './types.js';

/** The names at the SDK's root that an example may use. */
const ROOT_NAMES = {
  Auth: /\bAuth::/,
  Nullable: /\bNullable::/,
  OAuth2: /\bOAuth2::/,
  Upload: /\bUpload\b/,
  models: /\bmodels::/,
};

export interface ExampleView {
  /** Statements that make a call on a client named `api`. */
  lines: string[];
  /** What they and the client's set-up import from the SDK's root. */
  imports: string[];
}

export interface ReadmeView {
  /** The calls on the client's builder. */
  settings: string[];
  first?: ExampleView;
  withBody?: ExampleView;
  paginated?: ExampleView;
  /** A call that streams. */
  streamed?: ExampleView;
}

interface Views {
  types: TypeView[];
  operations: OperationView[];
  groups: GroupView[];
}

/** Writes the calls of the README, `api.md` and the code samples. */
export class Examples {
  readonly #context: Context;
  readonly #types: Map<string, TypeView>;
  readonly #operations: Map<string, OperationView>;
  readonly #accessors: Map<string | undefined, string>;

  constructor(context: Context, { types, operations, groups }: Views) {
    this.#context = context;
    this.#types = new Map(types.map((type) => [type.id, type]));
    this.#operations = new Map(operations.map((operation) => [operation.id, operation]));
    this.#accessors = new Map(groups.map(({ id, accessor }) => [id, `${accessor}.`]));
  }

  readme(): ReadmeView {
    const { baseUrl, credentials, parameters, ...calls } = this.#context.plan.examples();
    const settings = [
      ...(baseUrl ? [`base_url(${variable('API_URL')})`] : []),
      ...credentials.map(
        (own) => `auth(${quote(own.name)}, ${credentialCode(own, credentials.length > 1)})`,
      ),
      ...parameters.map((key) => `parameter(${quote(key)}, ${variable(constantCase(key))})`),
    ];
    const example = (call: SampleCall | undefined, kind?: SiblingView['kind']) => {
      const operation = call && this.#operations.get(call.operation.id);
      const sibling = operation?.siblings.find((own) => own.kind === kind);
      const code = call && operation && this.#statements(operation, call, sibling);
      if (!code) return undefined;
      const text = [...settings, code].join('\n');
      const used = Object.entries(ROOT_NAMES).flatMap(([name, pattern]) =>
        pattern.test(text) ? name : [],
      );
      return {
        lines: code.split('\n'),
        imports: [...used, this.#context.options.clientName].sort(),
      };
    };
    return {
      settings,
      first: example(calls.first),
      withBody: example(calls.withBody),
      paginated: example(calls.paginated, 'pages'),
      streamed: example(calls.streamed, 'stream'),
    };
  }

  reference({ settings }: ReadmeView): ReferenceView {
    const { plan, options } = this.#context;
    const steps = [...settings, 'build()?;'].map((step) => `\n    .${step}`).join('');
    return plan.reference({
      language: 'Rust',
      setUp: () => `let api = ${options.clientName}::builder()${steps}`,
      methods: ({ operation: { id } }, call) => {
        const operation = this.#operations.get(id);
        if (!operation) return [];
        const args = operation.methods[0]?.arguments ?? [];
        const takes = args.map((own) => `${own.identifier}: ${plain(own.takes)}`).join(', ');
        return [undefined, ...operation.siblings].map((sibling) => ({
          name: this.#target(operation) + (sibling ? `().${sibling.identifier}` : ''),
          takes: takes || undefined,
          gives: plain(sibling?.expression ?? operation.output).replace(/^\(\)$/, '') || undefined,
          code: call && this.#statements(operation, call, sibling),
        }));
      },
    });
  }

  #target({ group, identifier }: OperationView): string {
    return `api.${this.#accessors.get(group) ?? ''}${identifier}`;
  }

  #statements(
    operation: OperationView,
    call: SampleCall,
    sibling?: SiblingView,
  ): string | undefined {
    const start = callCode(this.#target(operation), this.#arguments(operation, call));
    if (!start) return undefined;
    const chain = sibling ? `${start}.${sibling.identifier}()` : start;
    const loop = (code: string, item: string) =>
      `let mut ${item}s = ${code};\nwhile let Some(${item}) = ${item}s.try_next().await? {\n    println!("{${item}:?}");\n}`;
    if (sibling?.kind === 'pages') return loop(chain, 'item');
    if (sibling ? sibling.kind === 'stream' : operation.stream && !operation.stream.sibling)
      return loop(`${chain}.await?`, 'event');
    if (!sibling && operation.output === '()') return `${chain}.await?;`;
    return `let reply = ${chain}.await?;\nprintln!("{reply:?}");`;
  }

  #arguments(operation: OperationView, call: SampleCall): (string | undefined)[] {
    const { plan, types } = this.#context;
    const writer = new SampleWriter(this.#context, this.#types, call.operation);
    const content = plan.operation(operation.id).body?.contents[0];
    return (operation.methods[0]?.arguments ?? []).map(({ place, wireName }) => {
      const given = call.parameters.find(
        ({ parameter }) => parameter.in === place && parameter.name === wireName,
      );
      if (given) {
        const { type, content: own } = given.parameter;
        return writer.argument(given.sample, own?.type ?? type);
      }
      if (place !== 'body' || !content || !call.body) return undefined;
      const use = bodyUse(content);
      if (use.kind === 'binary' || content.kind === 'text')
        return writer.argument({ kind: 'literal', value: 'text' }, use);
      const sample: Sample = content.isSequence ? { kind: 'list', items: [call.body] } : call.body;
      return types.isNullable(use) ? writer.value(sample, use) : writer.argument(sample, use);
    });
  }
}

function variable(name: string): string {
  return `std::env::var(${quote(name)})?`;
}

/** Where there are several credentials, each scheme's name keeps their variables apart. */
function credentialCode({ name, kind }: CredentialPlan, isOneOfSeveral: boolean): string {
  const prefix = (isOneOfSeveral && constantCase(name)) || 'API';
  const read = (...suffixes: string[]) =>
    suffixes.map((own) => variable(`${prefix}_${own}`)).join(', ');
  if (kind === 'apiKey') return `Auth::api_key(${read('KEY').replace('_KEY_KEY', '_KEY')})`;
  if (kind === 'basic') return `Auth::basic(${read('USER', 'PASSWORD')})`;
  if (kind === 'token') return `Auth::bearer(${read('TOKEN')})`;
  return `OAuth2::client_credentials(${read('CLIENT_ID', 'CLIENT_SECRET')})`;
}
