import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import type { NamedType, Operation, TypeUse, ViewModel, WireJob } from 'sdkpress/pack';
import { TypeIndex } from 'sdkpress/pack';
import type { AnyApiError, Download } from '../runtime/public.js';
import { clientOptions } from './client-options.js';
import { type FlatRoute, flatten, rekey } from './styles.js';
import { fromResult, mapLeaves, toArgument } from './values.js';

type DriverCase = WireJob['cases'][number];
type Call = DriverCase['calls'][number];
type Outcome = { call: number; items?: unknown[] } & Record<string, unknown>;

export interface Sdk {
  model: ViewModel;
  routes: {
    id: string;
    group: string[];
    identifier: string;
    alternatives: Record<string, string>;
    flat?: FlatRoute;
  }[];
  /** The model's types with the keys that the SDK gives them. */
  casedTypes: NamedType[];
  /** Whether it has `int64: bigint` and `dates: date`. */
  rich: boolean;
  createClient(options: object): object;
  isApiError(error: unknown): error is AnyApiError;
  verifyWebhook?(body: string, headers: object, secrets: string[], options: object): unknown;
}

const WORKERS = 12;
const PLACES = { path: 'path', query: 'query', headers: 'header', cookies: 'cookie' } as const;

const withKeys = (sdk: Sdk, value: unknown, use: TypeUse | undefined, to: 'sdk' | 'wire') =>
  rekey(new TypeIndex(sdk.casedTypes), value, use ? [use] : [], to);

function argumentsOf(sdk: Sdk, operation: Operation, call: Call) {
  const convert = (value: unknown, use?: TypeUse) =>
    withKeys(sdk, mapLeaves(sdk.model, value, use, toArgument(sdk.rich)), use, 'sdk');
  const args: Record<string, unknown> = {};
  for (const [key, place] of Object.entries(PLACES)) {
    const values = Object.entries(call[key as keyof typeof PLACES] ?? {}).map(([name, value]) => {
      const parameter = operation.parameters.find((one) => one.in === place && one.name === name);
      return [name, convert(value, parameter?.type)];
    });
    if (values.length > 0) args[key] = Object.fromEntries(values);
  }
  if ('querystring' in call) {
    const whole = operation.parameters.find((one) => one.in === 'querystring');
    args.querystring = withKeys(sdk, call.querystring, whole?.type, 'sdk');
  }
  if ('contentType' in call) args.contentType = call.contentType;
  if ('body' in call) args.body = convert(call.body, operation.body?.contents[0]?.type);
  return args;
}

function invoke(
  { routes }: Sdk,
  client: object,
  operation: Operation,
  { mode, as }: Call,
  args: object,
  options: object,
) {
  const route = routes.find(({ id }) => id === operation.id);
  const group = route.group.reduce((outer, name) => Reflect.get(outer, name), client);
  const suffix =
    mode === 'paginated'
      ? 'Paginated'
      : mode === 'stream' && operation.stream?.sibling
        ? 'Stream'
        : (route.alternatives[as] ?? '');
  const name = route.identifier + suffix;
  const method = Reflect.get(group, name);
  if (!method) throw new Error(`The SDK has no method ${name}.`);
  return method.apply(group, [...(route.flat ? flatten(route.flat, args) : [args]), options]);
}

function withoutOperation(sdk: Sdk, client: object, call: Call) {
  const { mode, route, body, headers, secrets, tolerance, options } = call;
  if (mode === 'webhook') return sdk.verifyWebhook(String(body), headers, secrets, { tolerance });
  const request = Reflect.get(client, 'request_') ?? Reflect.get(client, 'request');
  return request.call(client, ...route.split(' '), { ...options, body });
}

async function readDownload(download: Download, take?: number) {
  let bytes = take ? Buffer.alloc(0) : Buffer.from(await download.bytes());
  if (take) {
    for await (const chunk of download.stream) {
      bytes = Buffer.concat([bytes, chunk]);
      if (bytes.length >= take) break;
    }
  }
  return { bytes: bytes.toString('hex'), fileName: download.fileName };
}

function failureOf(sdk: Sdk, error: unknown, signal: AbortSignal) {
  // What `console.error` would show, since that must hold no secret either.
  const message = inspect(error, { depth: 10 });
  if (signal.aborted && error === signal.reason) return { kind: 'cancelled', message };
  if (Object(error).name === 'WebhookSignatureError') return { kind: 'signature', message };
  if (!sdk.isApiError(error)) return { kind: 'other', message };
  if (error.kind === 'decoding') return { kind: error.kind, message, body: error.text };
  if (error.kind !== 'http') return { kind: error.kind, message };
  const { kind, status, headers, text, data, json, serverMessage, requestId } = error;
  const details = { json, serverMessage, requestId };
  const side = error.isClientError ? 'client' : error.isServerError ? 'server' : undefined;
  return {
    kind,
    message,
    status,
    side,
    headers: Object.fromEntries(headers),
    body: text,
    data,
    ...details,
  };
}

async function makeCall(
  sdk: Sdk,
  client: object,
  call: Call,
  results: unknown[],
  outcome: Outcome,
) {
  const controller = new AbortController();
  if (call.cancel) sleep(call.cancel).then(() => controller.abort());
  try {
    if (call.op === undefined) {
      outcome.value = await withoutOperation(sdk, client, call);
      return;
    }
    const operation = sdk.model.operations.find(({ id }) => id === call.op);
    if (!operation) throw new Error(`The model has no operation ${call.op}.`);
    const encode = (value: unknown, use?: TypeUse) =>
      mapLeaves(sdk.model, withKeys(sdk, value, use, 'wire'), use, fromResult(sdk.rich));
    const args = argumentsOf(sdk, operation, call);
    if (call.bodyFrom !== undefined) args.body = results[call.bodyFrom];
    const started = invoke(sdk, client, operation, call, args, {
      ...call.options,
      signal: controller.signal,
    });

    if (call.mode === 'paginated' || call.mode === 'stream') {
      const content = operation.stream?.content;
      outcome.items = [];
      for await (const item of call.mode === 'stream' ? await started : started) {
        const isEvent = content?.format === 'sse';
        outcome.items.push(
          isEvent
            ? { event: item.event, id: item.id || undefined, data: encode(item.data, content.type) }
            : encode(item, content?.type),
        );
        if (outcome.items.length === call.take) break;
      }
      return;
    }
    if (call.mode === 'raw') {
      const response: Response = await started.raw();
      const bytes = Buffer.from(await response.arrayBuffer()).toString('hex');
      const headers = Object.fromEntries(response.headers);
      Object.assign(outcome, { status: response.status, headers, download: { bytes } });
      return;
    }
    if (call.mode === 'field') {
      outcome.value = (await started)[call.field];
      return;
    }
    const { data, status, headers } =
      call.mode === 'withResponse' ? await started.withResponse() : { data: await started };
    Object.assign(outcome, { status, headers: headers && Object.fromEntries(headers) });
    results[outcome.call] = data;
    const success = operation.responses.find((response) => response.success);
    const content =
      success.alternatives.find(({ mediaType }) => mediaType === call.as) ?? success.content;
    if (content?.format === 'binary') outcome.download = await readDownload(data, call.take);
    else outcome.value = encode(data, content?.type);
  } catch (error) {
    outcome.error = failureOf(sdk, error, controller.signal);
  }
}

async function runCase(sdk: Sdk, { id, client: options, calls, concurrent }: DriverCase) {
  const log: string[] = [];
  const results: unknown[] = [];
  const client = sdk.createClient(clientOptions(options, log));
  const pending = [];
  for (const [index, call] of calls.entries()) {
    const outcome: Outcome = { case: id, call: index };
    const done = makeCall(sdk, client, call, results, outcome).then(() => {
      console.log(JSON.stringify({ ...outcome, log: log.splice(0) }));
    });
    pending.push(concurrent ? done : await done);
  }
  await Promise.all(pending);
}

export async function drive(cases: DriverCase[], sdks: Record<string, Sdk>) {
  const queue = cases.values();
  const work = async () => {
    for (const testCase of queue) await runCase(sdks[testCase.spec] as Sdk, testCase);
  };
  await Promise.all(Array.from({ length: WORKERS }, work));
}
