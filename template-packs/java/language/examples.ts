import {
  type CredentialPlan,
  constantCase,
  plain,
  type ReferenceView,
  type Sample,
  type SampleCall,
  type TypeUse,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import type { MethodView } from './methods.js';
import type { ModelView } from './models.js';
import { bodyType } from './params.js';
import { JDK_CLASSES } from './reserved.js';
import { built, sampleCode, whole } from './samples.js';
import type { Services, ServiceView } from './services.js';
import { chain, quote, steps } from './syntax.js';

/** Code for the README and the wizard, from this API's own operations. */
export interface ReadmeView {
  /** What the README's examples import. */
  imports: string[];
  /** What any sample may need. */
  allImports: string[];
  /** The call that makes a client. */
  client: string;
  first?: string;
  /** Whether that call gives nothing. */
  isVoid: boolean;
  withBody?: string;
  paginated?: string;
  streamed?: string;
  /** The names that the client's `server` takes, as Java. */
  servers: string[];
  /** The names of the client's own methods. */
  methods: ServiceView['client'];
}

const CREDENTIALS: Record<CredentialPlan['kind'], string> = {
  basic: 'basic("USERNAME", "PASSWORD")',
  apiKey: 'apiKey("API_KEY")',
  clientCredentials: 'clientCredentials("CLIENT_ID", "CLIENT_SECRET")',
  token: 'bearer("TOKEN")',
};
const SAMPLED = [
  'BigDecimal',
  'BigInteger',
  'Path',
  'LocalDate',
  'OffsetDateTime',
  'List',
  'Map',
  'UUID',
] as const;

export function exampleViews(
  context: Context,
  { routes, interfaces }: Services,
  views: ModelView[],
): ReferenceView & { readme: ReadmeView } {
  const { plan, layout, options } = context;
  const models = new Map(views.map((view) => [view.id, view]));
  const callee = (id: string, { identifier }: MethodView): string =>
    ['api', ...(routes.get(id)?.accessors ?? []).map((own) => `${own}()`), identifier].join('.');

  const callOf = (
    method: MethodView | undefined,
    call: SampleCall | undefined,
  ): string | undefined => {
    const route = call && routes.get(call.operation.id);
    if (!method || !route) return undefined;
    const { params, positional, choices, plan: own } = route;
    const given = own.parameters.flatMap(
      ({ parameter, type, required }, at): [number, TypeUse, Sample | undefined][] =>
        required
          ? [[at, type, call.parameters.find((each) => each.parameter === parameter)?.sample]]
          : [],
    );
    const content = own.body?.required ? choices[0]?.content : undefined;
    if (content)
      given.push([
        own.parameters.length,
        bodyType(content),
        bodySample(bodyType(content), content.kind, call.body),
      ]);
    const fields = given.map(([at, type, sample]): [string, string | undefined] => [
      params?.fields[at]?.identifier ?? '',
      sample && sampleCode(context, models, type, sample),
    ]);
    const args =
      params && !positional ? [built(params.identifier, fields)] : fields.map(([, value]) => value);
    return whole(args, (all) => `${callee(call.operation.id, method)}(${all.join(', ')})`);
  };
  const methodOf = (
    call: SampleCall | undefined,
    gives?: MethodView['gives'],
  ): MethodView | undefined =>
    routes.get(call?.operation.id ?? '')?.methods.find((own) => !gives || own.gives === gives);

  const examples = plan.examples();
  const settings = [
    { baseUrl: quote(examples.baseUrl ?? plan.server?.defaultUrl ?? '') },
    ...examples.credentials.map(({ name, kind }) => ({
      auth: [quote(name), `Auth.${CREDENTIALS[kind]}`],
    })),
    ...examples.parameters.map((key) => ({ parameter: [key, constantCase(key)].map(quote) })),
    { build: true },
  ];
  const code = {
    client: chain(`${options.clientName}.builder()`, settings.flatMap(steps)),
    first: callOf(methodOf(examples.first), examples.first),
    withBody: callOf(methodOf(examples.withBody), examples.withBody),
    paginated: callOf(methodOf(examples.paginated, 'pages'), examples.paginated),
    streamed: callOf(methodOf(examples.streamed, 'stream'), examples.streamed),
  };
  const allImports = [
    ...SAMPLED.map((name) => `${JDK_CLASSES[name]}.${name}`),
    `${layout.packages.client}.${options.clientName}`,
    ...(['models', 'params'] as const).flatMap((part) =>
      layout.used.has(part) ? `${layout.packages[part]}.*` : [],
    ),
    ...['ApiJson', 'Auth', 'Base64Bytes', 'UploadSource'].map(
      (name) => `${layout.packages.runtime}.${name}`,
    ),
  ];
  const named = new Set(Object.values(code).join(' ').match(/\w+/g)).add('*');
  const readme = {
    ...code,
    imports: allImports.filter((name) => named.has(name.replace(/.*\./, ''))),
    allImports,
    methods: interfaces.at(-1)?.client,
    isVoid: methodOf(examples.first)?.isVoid ?? false,
    servers: plan.servers.map(({ name }) => quote(name)),
  };
  const reference = plan.reference({
    language: 'Java',
    setUp: () =>
      `${allImports.map((name) => `import ${name};\n`).join('')}\nvar api = ${code.client};`,
    methods: ({ operation: { id } }, call) =>
      (routes.get(id)?.methods ?? [])
        .filter(({ withResponse }) => !withResponse)
        .map((method) => ({
          name: callee(id, method),
          takes: method.params && plain(method.params),
          gives: method.isVoid ? undefined : plain(method.expression),
          code: whole([callOf(method, call)], ([own = '']) => statementOf(method, own)),
        })),
  });
  return { readme, ...reference };
}

/** The plan's sample is of one item, and of the schema even where the body is text or bytes. */
function bodySample(use: TypeUse, kind: string, sample: Sample | undefined): Sample | undefined {
  if (kind === 'value' || !sample) return sample;
  if (use.kind !== 'string' && use.kind !== 'binary') return { kind: 'list', items: [sample] };
  return { kind: 'scalar', type: use, value: 'text' };
}

function statementOf({ gives, isVoid }: MethodView, call: string): string {
  if (gives === 'pages') return `for (var item : ${call}) {\n    System.out.println(item);\n}`;
  if (gives === 'stream')
    return `try (var items = ${call}) {\n    items.forEach(System.out::println);\n}`;
  return isVoid ? `${call};` : `var result = ${call};`;
}
