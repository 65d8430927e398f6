import type { Operation } from '../model/operation-model.js';
import type { ViewModel } from '../model/view-model.js';
import { camelCase, snakeCase } from '../names/casing.js';
import type { Vendor } from './find.js';

/** A kind of call that reads differently now. */
export interface Difference {
  kind: string;
  pack: string;
  before: string;
  after: string;
}

type Kind = 'Clients' | 'Streams' | 'Pages' | 'Errors' | 'Options of a call';
type Samples = Record<Kind, [typescript: string, python: string]>;

// CALL stands for a method of the API, CLIENT for the client's class and SCHEME for a security scheme.
const OURS: Samples = {
  Clients: [
    'new CLIENT({ auth: { SCHEME: key }, baseUrl })',
    'CLIENT(auth={"SCHEME": key}, base_url=url)',
  ],
  Streams: [
    'for await (const { data } of await CALLStream({ … }))',
    'for event in CALL_stream(…): event.data',
  ],
  Pages: ['for await (const item of CALLPaginated())', 'for item in CALL_paginated():'],
  Errors: [
    "isApiError(error) && error.kind === 'http' && error.status === 404",
    'except HttpError as error: error.status == 404',
  ],
  'Options of a call': [
    'CALL(…, { timeout, headers })',
    'CALL(…, request_options={"timeout": 5, "headers": headers})',
  ],
};

const THEIRS: Record<Vendor, Samples> = {
  Stainless: {
    Clients: ['new CLIENT({ apiKey: key, baseURL })', 'CLIENT(api_key=key, base_url=url)'],
    Streams: [
      'for await (const chunk of await CALL({ stream: true, … }))',
      'for chunk in CALL(stream=True, …):',
    ],
    Pages: ['for await (const item of CALL())', 'for item in CALL():'],
    Errors: ['error instanceof NotFoundError', 'except NotFoundError:'],
    'Options of a call': [
      'CALL(…, { timeout, headers })',
      'CALL(…, timeout=5, extra_headers=headers)',
    ],
  },
  Fern: {
    Clients: ['new CLIENT({ token: key, baseUrl })', 'CLIENT(token=key, base_url=url)'],
    Streams: ['for await (const chunk of await CALLStream({ … }))', 'for chunk in CALL_stream(…):'],
    Pages: ['for await (const item of await CALL())', 'for item in CALL():'],
    Errors: ['error.statusCode === 404', 'except ApiError as error: error.status_code == 404'],
    'Options of a call': [
      'CALL(…, { timeoutInSeconds, headers })',
      'CALL(…, request_options={"timeout_in_seconds": 5, "additional_headers": headers})',
    ],
  },
  Speakeasy: {
    Clients: ['new CLIENT({ apiKey: key, serverURL })', 'CLIENT(api_key=key, server_url=url)'],
    Streams: [
      'for await (const event of await CALL({ … }))',
      'with CALL(…) as events: for event in events:',
    ],
    Pages: ['for await (const page of await CALL())', 'page = CALL(); page = page.next()'],
    Errors: ['error.statusCode === 404', 'except SDKError as error: error.status_code == 404'],
    'Options of a call': [
      'CALL(…, { timeoutMs, headers })',
      'CALL(…, timeout_ms=5000, http_headers=headers)',
    ],
  },
};

/** With the API's own names. Other languages have other shapes altogether, so their README is named. */
export function differencesOf(
  vendor: Vendor,
  { operations, securitySchemes }: ViewModel,
  targets: { pack: string; clientName?: string }[],
): Difference[] {
  const examples: Record<Kind, Operation | undefined> = {
    Clients: operations[0],
    Streams: operations.find(({ stream }) => stream),
    Pages: operations.find(({ pagination }) => pagination),
    Errors: operations[0],
    'Options of a call': operations[0],
  };
  return targets.flatMap(({ pack, clientName = 'Client' }) => {
    const at = ['typescript', 'python'].indexOf(pack);
    if (at < 0) {
      const after = "the same names, with the arguments and results that the SDK's api.md shows";
      return { kind: 'All calls', pack, before: `${vendor}'s arguments and results`, after };
    }
    const spell = at === 0 ? camelCase : snakeCase;
    return (Object.keys(examples) as Kind[]).flatMap((kind) => {
      const operation = examples[kind];
      if (!operation) return [];
      const call = ['client', ...(operation.group?.split('.') ?? []), operation.name]
        .map(spell)
        .join('.');
      const words: Record<string, string> = {
        CALL: call,
        CLIENT: clientName,
        SCHEME: securitySchemes[0]?.name ?? 'scheme',
      };
      const fill = (samples: Samples): string =>
        (samples[kind][at] ?? '')
          // An operation that only streams has no sibling.
          .replace(/CALL(Stream|_stream)/, (found) => (operation.stream?.sibling ? found : 'CALL'))
          .replace(/CALL|CLIENT|SCHEME/g, (word) => words[word] ?? word);
      const [before, after] = [fill(THEIRS[vendor]), fill(OURS)];
      return before === after ? [] : { kind, pack, before, after };
    });
  });
}
