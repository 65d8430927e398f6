import { groupBy } from '../collections.js';
import type { Finding } from '../diagnostics.js';
import type { Operation } from '../model/operation-model.js';
import type { Property } from '../model/type-model.js';
import type { TypeIndex } from '../model/uses.js';
import type { SecurityScheme, ServerVariable, ViewModel } from '../model/view-model.js';
import { planAlternatives } from './alternatives.js';
import { type ArgumentSpelling, findClashes, nameArguments, planParameter } from './arguments.js';
import { chooseBodies, planBody } from './bodies.js';
import { type ClientParameter, ClientParameterTable } from './client-parameters.js';
import { findEnvelopes } from './envelopes.js';
import { type ExamplesPlan, planExamples } from './examples.js';
import {
  type FlatPlan,
  type FlatSignature,
  type FlatSpelling,
  flatSignature,
  planFlat,
} from './flat.js';
import { planMethods } from './methods.js';
import type { ClientOptions } from './options.js';
import type {
  BodyChoice,
  ContentPlan,
  GroupPlan,
  OperationPlan,
  Outcome,
  ResponsePlan,
} from './plan-model.js';
import { type ClientPolicy, DEFAULT_POLICY } from './policy.js';
import { planReference, type ReferenceSpelling, type ReferenceView } from './reference.js';
import { planStreamed } from './replies.js';
import { chooseOutcome, planResponses } from './responses.js';
import { type SampleCall, sampleCall, sampleCalls } from './samples.js';
import { SecurityTable } from './security.js';
import {
  defaultServer,
  type NamedServer,
  namedServers,
  type ServerPlan,
  serverVariables,
} from './servers.js';
import { type ClientSettings, planSettings, type SdkIdentity } from './settings.js';
import { findLeadingKeys } from './unions.js';
import { planWebhooks, type WebhookPlan } from './webhooks.js';

/** A reference shows every method, so its calls may be longer than a README's. */
const MAX_REFERENCE_VALUES = 400;

export interface PlanInput {
  model: ViewModel;
  index: TypeIndex;
  /** The pack's options. The plan reads those that all clients share. */
  options: ClientOptions;
  policy?: Partial<ClientPolicy>;
  warn(finding: Finding): void;
}

/** What any SDK offers for an API. It knows no language: a pack spells what it decides. */
export class ClientPlan {
  /** The client itself, which holds the tree of groups. */
  readonly root: GroupPlan;
  /** In the view-model's order. */
  readonly operations: OperationPlan[];
  readonly server?: ServerPlan;
  /** Those that a client can pick by name. */
  readonly servers: NamedServer[];
  readonly serverVariables: ServerVariable[];
  readonly clientParameters: ClientParameter[];
  /** Present with the option `webhooks`. */
  readonly webhooks?: WebhookPlan;
  /** The security schemes that a client sends. */
  readonly schemes: SecurityScheme[];
  /** What most operations ask for, as alternatives of scheme names. */
  readonly security: string[][];
  readonly #model: ViewModel;
  readonly #index: TypeIndex;
  readonly #policy: ClientPolicy;
  readonly #options: ClientOptions;
  readonly #security: SecurityTable;
  readonly #onClient: ClientParameterTable;
  readonly #byId: Map<string, OperationPlan>;
  #leadingKeys: Map<string, string> | undefined;

  constructor({ model, index, options, policy, warn }: PlanInput) {
    this.#model = model;
    this.#index = index;
    this.#policy = { ...DEFAULT_POLICY, ...policy };
    this.#options = options;
    const security = new SecurityTable(model);
    this.#security = security;
    const keys = options.clientParameters ?? [];
    this.#onClient = new ClientParameterTable(keys, model.operations, index, warn);
    this.clientParameters = this.#onClient.all;
    const envelopes = findEnvelopes(options.unwrap, model.operations, index, warn);
    this.operations = model.operations.map((operation) =>
      this.#plan(operation, security.exception(operation), envelopes.get(operation.id)),
    );
    this.#byId = new Map(this.operations.map((plan) => [plan.operation.id, plan]));
    this.root = groupTree(model, this.operations);
    this.server = defaultServer(model, options.baseUrl);
    this.servers = namedServers(model);
    this.webhooks = planWebhooks(model, options);
    this.serverVariables = serverVariables(model);
    this.schemes = security.schemes;
    this.security = security.usual;
  }

  operation(id: string): OperationPlan {
    const plan = this.#byId.get(id);
    if (!plan) throw new Error(`The plan has no operation with the id "${id}".`);
    return plan;
  }

  /** A unique name for each parameter, where they are flat arguments. */
  argumentNames({ parameters }: OperationPlan, spelling: ArgumentSpelling): string[] {
    return nameArguments(parameters, spelling, this.#policy);
  }

  /** With `arguments: flat`: the path values that go by position, and the name of all else. */
  flat(
    plan: OperationPlan,
    spelling: FlatSpelling,
  ): (FlatPlan & { signature: FlatSignature }) | undefined {
    if (this.#options.arguments !== 'flat') return undefined;
    const flat = planFlat(plan, spelling, this.#index, this.#options, this.#policy);
    return { ...flat, signature: flatSignature(flat, plan) };
  }

  /** For a language that makes names unique by itself: which parameters take their location. */
  clashes(
    { parameters }: OperationPlan,
    spelling: Pick<ArgumentSpelling, 'name' | 'reserved'>,
  ): boolean[] {
    return findClashes(parameters, spelling, this.#policy);
  }

  /** One for each type that `spell` gives the body's media types, the default first. */
  bodyChoices({ body }: OperationPlan, spell: (content: ContentPlan) => string): BodyChoice[] {
    return chooseBodies(body, spell, this.#index);
  }

  /** What the plain method returns, given the type that `spell` gives each success's body. */
  outcome({ successes }: OperationPlan, spell: (body: ContentPlan) => string): Outcome {
    return chooseOutcome(successes, spell);
  }

  /** The key that an object of this id is sent with first, if it has a tag. */
  leadingKey(id: string): string | undefined {
    this.#leadingKeys ??= findLeadingKeys(this.#model.types, this.#index);
    return this.#leadingKeys.get(id);
  }

  /** What the runtime is told once, from the options that all clients share. */
  settings(identity: SdkIdentity): ClientSettings {
    return planSettings(this.#options, this.schemes, identity);
  }

  /** The security of `request(method, path)`, as alternatives of scheme names. */
  unlistedSecurity(): string[][] {
    return this.#security.unlisted();
  }

  examples(): ExamplesPlan {
    const calls = Object.entries(sampleCalls(this.#model, this.#index)).map(([key, call]) => [
      key,
      this.#ownArguments(call),
    ]);
    const keys = this.clientParameters.map(({ key }) => key);
    return planExamples(Object.fromEntries(calls), this.schemes, this.server, keys);
  }

  /** What `api.md` and the overlay of code samples hold. */
  reference(spelling: ReferenceSpelling): ReferenceView {
    return planReference(this.root, this.#options, spelling, ({ operation }) =>
      this.#ownArguments(sampleCall(operation, this.#index, MAX_REFERENCE_VALUES)),
    );
  }

  #ownArguments(call: SampleCall | undefined): SampleCall | undefined {
    const parameters = call?.parameters.filter(
      ({ parameter }) => this.#onClient.keyOf(parameter) === undefined,
    );
    return call && { ...call, parameters: parameters ?? [] };
  }

  #plan(operation: Operation, security?: string[][], envelope?: Property[]): OperationPlan {
    const { method, path, fixedQuery, parameters, body, stream } = operation;
    const responses = planResponses(operation, this.#index, this.#policy);
    const successes = responses.filter(({ success }) => success);
    const alternatives = planAlternatives(operation, this.#index);
    const isSafe = method === 'GET' || method === 'QUERY';
    return {
      operation,
      target: fixedQuery ? `${path}?${fixedQuery}` : path,
      isSafe,
      isCacheable: (isSafe || method === 'HEAD') && successes.every(isWhole),
      security,
      defaultServer: this.#options.baseUrl ? undefined : operation.defaultServer,
      parameters: parameters.map((own) =>
        planParameter(own, method, this.#index, this.#policy, this.#onClient.keyOf(own)),
      ),
      body: body && planBody(body, this.#index),
      successes,
      failures: responses.filter(({ success }) => !success),
      responses,
      mayBeEmpty: successes.some((success) => !success.body),
      stream: stream && {
        status: stream.status,
        body: planStreamed(operation, stream, this.#index),
        isOnly: !stream.sibling,
        flag: stream.flag,
      },
      envelope,
      alternatives,
      methods: planMethods(operation, alternatives, this.#policy),
    };
  }
}

function isWhole({ body }: ResponsePlan): boolean {
  return !body || body.kind === 'value' || body.kind === 'text';
}

function groupTree({ groups }: ViewModel, operations: OperationPlan[]): GroupPlan {
  const operationsIn = groupBy(operations, ({ operation }) => operation.group);
  const groupsIn = groupBy(groups, ({ parent }) => parent);
  const members = (id?: string): Omit<GroupPlan, 'group'> => ({
    children: (groupsIn.get(id) ?? []).map((group) => ({ group, ...members(group.id) })),
    operations: operationsIn.get(id) ?? [],
  });
  return members();
}
