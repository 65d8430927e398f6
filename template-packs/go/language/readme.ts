import {
  type CredentialPlan,
  constantCase,
  type OperationPlan,
  type SampleCall,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import type { Expressions } from './expressions.js';
import type { MethodView, OperationView } from './operations.js';
import { SampleWriter } from './samples.js';
import type { GroupView } from './services.js';
import { quote } from './syntax.js';
import type { TypeView } from './types.js';

export interface ExampleView {
  /** The call, on a client named `api`. */
  code: string;
  /** Whether it returns a value beside its error. */
  hasValue: boolean;
  /** The standard packages that a program around it imports. */
  imports: string[];
}

export interface ReadmeView {
  /** The arguments of the client's constructor. */
  settings: string[];
  first?: ExampleView;
  withBody?: ExampleView;
  paginated?: ExampleView;
  streamed?: ExampleView;
}

interface Views {
  types: TypeView[];
  operations: OperationView[];
  groups: GroupView[];
}

/** `outside` writes types as the SDK's users do. */
export function readmeView(
  { plan, options }: Context,
  views: Views,
  outside: Expressions,
): ReadmeView {
  const qualifier = `${options.namespace}.`;
  const types = new Map(views.types.map((type) => [type.id, type]));
  const example = (call: SampleCall | undefined, ...kinds: MethodView['kind'][]) => {
    const operation = views.operations.find(({ id }) => id === call?.operation.id);
    const methods = operation ? [...operation.methods, ...operation.lateMethods] : [];
    const method = methods.find(({ kind }) => kinds.includes(kind));
    if (!call || !operation || !method) return undefined;
    const writer = new SampleWriter(outside, types, qualifier);
    const fields = argumentCodes(writer, call, operation, plan.operation(operation.id)).join(', ');
    const group = views.groups.find(({ id }) => id === operation.group);
    const target = ['api', group?.accessor, method.identifier].filter(Boolean).join('.');
    const code = `${target}(ctx${method.params ? `, ${qualifier}${method.params}{${fields}}` : ''})`;
    const hasValue = method.expression !== undefined;
    const imports = ['context', 'log', 'os', ...writer.imports].sort();
    return writer.hasFailed ? undefined : { code, hasValue, imports };
  };
  const calls = plan.examples();
  const { baseUrl, credentials } = calls;
  const auth = credentials.map((credential) => {
    const prefix = credentials.length > 1 ? constantCase(credential.name) : undefined;
    const value = credentialCode(credential, prefix);
    return `WithAuth(${quote(credential.name)}, ${qualifier}${value})`;
  });
  const server = baseUrl || auth.length === 0 ? ['WithBaseURL(os.Getenv("API_URL"))'] : [];
  return {
    settings: [...server, ...auth].map((setting) => qualifier + setting),
    first: example(calls.first, 'plain'),
    withBody: example(calls.withBody, 'plain'),
    paginated: example(calls.paginated, 'paginated'),
    streamed: example(calls.streamed, 'events', 'items'),
  };
}

/** Where there are several credentials, `prefix` keeps their environment variables apart. */
function credentialCode({ kind }: CredentialPlan, prefix?: string): string {
  const read = (name: string): string => `os.Getenv(${quote(name)})`;
  if (kind === 'apiKey') return `KeyAuth(${read(prefix ?? 'API_KEY')})`;
  if (kind !== 'basic') return `Bearer(${read(prefix ?? 'API_TOKEN')})`;
  return `BasicAuth(${read(`${prefix ?? 'API'}_USER`)}, ${read(`${prefix ?? 'API'}_PASSWORD`)})`;
}

function argumentCodes(
  writer: SampleWriter,
  call: SampleCall,
  { params }: OperationView,
  { body }: OperationPlan,
): string[] {
  const content = body?.contents[0];
  return (params?.fields ?? []).flatMap(({ identifier, holder, parameter }) => {
    const given = call.parameters.find((own) => own.parameter === parameter);
    if (given && parameter) {
      const use = parameter.content?.type ?? parameter.type;
      return `${identifier}: ${writer.held(given.sample, use, holder)}`;
    }
    if (parameter || identifier !== 'Body' || !content || !call.body) return [];
    if (content.kind === 'bytes') return `Body: ${writer.reader()}`;
    if (content.kind === 'text') return 'Body: "content"';
    return content.isSequence ? [] : `Body: ${writer.held(call.body, content.type, holder)}`;
  });
}
