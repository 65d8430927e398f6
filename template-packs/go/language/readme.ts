import { type CredentialPlan, constantCase, type SampleCall } from 'sdkpress/pack';
import type { CallWriter } from './calls.js';
import type { Context } from './context.js';
import type { ExtrasView } from './extras.js';
import type { MethodView } from './operations.js';
import { quote } from './syntax.js';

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

export function readmeView(
  { plan, options }: Context,
  writer: CallWriter,
  { withParameter }: ExtrasView,
): ReadmeView {
  const qualifier = `${options.namespace}.`;
  const example = (call: SampleCall | undefined, ...kinds: MethodView['kind'][]) => {
    const method =
      call && writer.methodsOf(call.operation).find(({ kind }) => kinds.includes(kind));
    if (!call || !method) return undefined;
    const { code, imports } = writer.call(method, call, Infinity);
    const hasValue = method.expression !== undefined;
    return { code, hasValue, imports: ['context', 'log', 'os', ...imports].sort() };
  };
  const calls = plan.examples();
  const { baseUrl, credentials } = calls;
  const auth = credentials.map((credential) => {
    const prefix = credentials.length > 1 ? constantCase(credential.name) : undefined;
    const value = credentialCode(credential, prefix);
    return `WithAuth(${quote(credential.name)}, ${qualifier}${value})`;
  });
  const server = baseUrl || auth.length === 0 ? ['WithBaseURL(os.Getenv("API_URL"))'] : [];
  const shared = calls.parameters.map(
    (key) => `${withParameter}(${quote(key)}, os.Getenv(${quote(constantCase(key))}))`,
  );
  return {
    settings: [...server, ...auth, ...shared].map((setting) => qualifier + setting),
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
