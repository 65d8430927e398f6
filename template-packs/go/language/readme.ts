import type { OperationPlan, SampleCall, ViewModel } from 'sdkpress/pack';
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
  model: ViewModel,
  views: Views,
  outside: Expressions,
): ReadmeView {
  const qualifier = `${options.namespace}.`;
  const types = new Map(views.types.map((type) => [type.id, type]));
  const example = (call: SampleCall | undefined, ...kinds: MethodView['kind'][]) => {
    const operation = views.operations.find(({ id }) => id === call?.operation.id);
    const method = operation?.methods.find(({ kind }) => kinds.includes(kind));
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
  const hasServer = options.baseUrl ?? /^https?:\/\//.test(model.servers[0]?.defaultUrl ?? '');
  const { schemes, security: usual } = plan;
  const scheme = schemes.find(({ name }) => usual.flat().includes(name)) ?? schemes[0];
  const credential =
    scheme?.kind === 'basic'
      ? 'BasicAuth(os.Getenv("API_USER"), os.Getenv("API_PASSWORD"))'
      : scheme?.kind === 'apiKey'
        ? 'KeyAuth(os.Getenv("API_KEY"))'
        : 'Bearer(os.Getenv("API_TOKEN"))';
  const settings = [
    (!hasServer || !scheme) && `${qualifier}WithBaseURL(os.Getenv("API_URL"))`,
    scheme && `${qualifier}WithAuth(${quote(scheme.name)}, ${qualifier}${credential})`,
  ];
  return {
    settings: settings.flatMap((own) => own || []),
    first: example(calls.first, 'plain'),
    withBody: example(calls.withBody, 'plain'),
    paginated: example(calls.paginated, 'paginated'),
    streamed: example(calls.streamed, 'events', 'items'),
  };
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
