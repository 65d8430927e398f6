// Compiled, never run: toolchain.test.ts gives it to each compiler.
import {
  type ApiPromise,
  type ItemStream,
  isApiError,
  type Paginated,
  type StreamPromise,
} from '../../../template-packs/typescript/runtime/index.js';

type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [never]): void;
};

interface Responses {
  200: 'pet';
  204: undefined;
  '2XX': 'estimate';
  404: 'missing';
  '410': undefined;
  '4XX': 'refusal';
  default: 'outage';
}

declare const getPet: (args: { id: number }) => ApiPromise<'pet', Responses>;
declare const list: () => Paginated<'item', { 200: 'page'; 400: 'bad' }>;
declare const watch: () => StreamPromise<'event', { 200: 'whole'; 400: 'bad' }>;
declare const ping: () => ApiPromise<'pong', { 200: 'pong' }>;

export async function responses() {
  const response = await getPet({ id: 1 }).withResponse();
  typeOf(response.data).is<'pet' | 'estimate' | undefined>();
  if (response.status === 200) typeOf(response.data).is<'pet'>();
  if (response.status === 203) typeOf(response.data).is<'estimate'>();

  const result = await getPet({ id: 1 }).result();
  if (result.ok) typeOf(result).is<typeof response>();
  if (result.status === 404) typeOf(result.data).is<'missing' | undefined>();
  if (result.status === 422) typeOf(result.data).is<'refusal' | undefined>();
  if (result.status === 304) typeOf(result.data).is<'outage' | undefined>();

  const undocumented = await ping().result();
  if (undocumented.status === 500) typeOf(undocumented.data).is<undefined>();

  typeOf((await watch().withResponse()).data).is<ItemStream<'event'>>();
  for await (const page of list().pages()) {
    typeOf(page.data).is<'page'>();
    typeOf(page.items).is<'item'[]>();
  }
}

export function errors(error: unknown) {
  if (isApiError(error, getPet)) {
    typeOf(error.data).is<'missing' | 'refusal' | 'outage' | undefined>();
    if (error.status === 404) typeOf(error.data).is<'missing'>();
    if (error.status === 410) typeOf(error.data).is<undefined>();
    if (error.status === 422) typeOf(error.data).is<'refusal'>();
    if (error.status === 503) typeOf(error.data).is<'outage'>();
  }
  if (isApiError(error, list)) typeOf(error.data).is<'bad'>();
  if (isApiError(error, watch)) typeOf(error.status).is<400>();
  if (isApiError(error) && error.kind === 'http') {
    typeOf(error.status).is<number>();
    if (isApiError(error, getPet) && error.status === 404) typeOf(error.data).is<'missing'>();
  }
}
