// Writes the Rust that makes each of a job's calls through an SDK's public methods.
import { plain, TypeIndex, type WireJob } from 'sdkpress/pack';
import type { OperationView } from '../language/operations.js';
import type { InputView } from '../language/parameters.js';
import type { StatusEnumView } from '../language/results.js';
import { quote } from '../language/syntax.js';
import type { View } from '../language/view.js';

type Call = WireJob['cases'][number]['calls'][number];

const PLACES: Record<string, string> = { header: 'headers', cookie: 'cookies' };

const isFile = (value: unknown): boolean =>
  [value].flat().some((own) => typeof own === 'object' && own !== null && '$bytes' in own);

/** The routes of one SDK. Calls that need the same code share one. */
export class Routes {
  readonly #view: View;
  readonly #index: TypeIndex;
  readonly #codes: string[] = [];
  readonly #shown = new Set<string>();

  constructor(view: View) {
    this.#view = view;
    this.#index = new TypeIndex(view.types);
  }

  /** The number of the route for a call. */
  add(call: Call): number {
    const code = plain(this.#code(call));
    if (!this.#codes.includes(code)) this.#codes.push(code);
    return this.#codes.indexOf(code);
  }

  source(name: string): string {
    return `mod ${name} {
      use super::*;
      use crate::sdks::${name}::*;
      pub fn start(api: &Client, call: &Value) -> BoxFuture<'static, Got> {
        match call["number"].as_u64().unwrap() {
          ${this.#codes.map((code, at) => `${at} => (|| { ${code} })(),`).join('\n')}
          _ => unreachable!(),
        }
      }
      ${[...this.#shown].join('\n')}
    }`;
  }

  #code(call: Call): string {
    if (call.mode === 'webhook') return this.#webhook(call);
    if (call.mode === 'request') {
      const body = 'body' in call ? '.body(&call["body"])' : '';
      return `let route = text(&call["route"]);
        let (method, path) = route.split_once(' ').unwrap();
        let started = api.${this.#view.client.request}(method.parse().unwrap(), path)${body};
        awaited(call_options!(started, call), Shown::show)`;
    }
    const operation = this.#view.operations.find(({ id }) => id === call.op);
    if (!operation) throw new Error(`The SDK has no operation "${call.op}".`);
    const start = this.#start(operation, call);
    const started = call.options ? `call_options!(${start}, call)` : start;
    if (call.mode === 'paginated') return `ready(${started}.paginated().show())`;
    if (call.mode === 'raw') return `raw(${started}.raw())`;
    if (call.mode === 'field')
      return `awaited(${started}.with_response(), |reply| field(reply, ${quote(call.field ?? '')}))`;
    const sibling = operation.siblings.find(
      ({ kind, mediaType }) => kind === call.mode && mediaType === call.as,
    );
    const ending = call.mode === 'withResponse' ? 'with_response' : sibling?.identifier;
    return `awaited(${started}${ending ? `.${ending}()` : ''}, Shown::show)`;
  }

  #webhook({ tolerance }: Call): string {
    const [suffix, limit] = tolerance
      ? ['_within', `std::time::Duration::from_secs(${tolerance})`]
      : ['', ''];
    return `let (body, secrets) = (text(&call["body"]), texts(&call["secrets"]));
      ready(match verify_webhook${suffix}(body.as_bytes(), &header_map(&call["headers"]), &secrets, ${limit}) {
        Ok(event) => event.show(),
        Err(error @ WebhookError::Signature(_)) => refusal("signature", error.to_string()),
        Err(error) => refusal("decoding", error.to_string()),
      })`;
  }

  #start(operation: OperationView, call: Call): string {
    const group = this.#view.groups.find(({ id }) => id === operation.group);
    for (const own of [operation.successes, operation.failures])
      if (own) this.#show(own, `operations::${group ? `${group.module}::` : ''}${own.identifier}`);
    const inputs = [...operation.methods.flatMap((own) => own.arguments), ...operation.setters];
    const asked = inputs.find(({ mediaTypes }) => mediaTypes?.includes(call.contentType ?? ''));
    const choice = asked?.choice ?? 0;
    const method = operation.methods[choice] ?? operation.methods[0];
    const codeOf = (input: InputView): string | undefined => {
      if (input.place !== 'body') return parameter(input, call);
      const isGiven = 'body' in call || 'bodyFrom' in call;
      return isGiven && input.choice === choice ? this.#body(operation, input, call) : undefined;
    };
    const setters = operation.setters.flatMap((input) => {
      const code = codeOf(input);
      return code ? `.${input.identifier}(${code})` : [];
    });
    if (call.contentType && operation.mediaTypes)
      setters.push(`.content_type(${quote(call.contentType)})`);
    const target = ['api', group?.accessor, method?.identifier].filter(Boolean).join('.');
    return `${target}(${method?.arguments.map(codeOf).join(', ')})${setters.join('')}`;
  }

  #body({ body }: OperationView, { expression, mediaTypes }: InputView, call: Call): string {
    if (plain(expression) === 'Upload') return 'Upload::from_notation(&call["body"])';
    const content = body?.contents.find(({ mediaType }) => mediaType === mediaTypes?.[0]);
    const type = content && this.#index.resolve(content.type);
    const view = this.#view.types.find((own) => own === type);
    const given = call.body as Record<string, unknown> | undefined;
    const files = (view?.kind === 'object' ? view.properties : [])
      .filter(({ name }) => isFile(given?.[name]))
      .map(
        ({ identifier, name }) =>
          `body.${identifier} = Files::from_notation(&call["body"][${quote(name)}]);`,
      );
    const typed = `typed::<${expression}>(&call["body"])`;
    return files.length > 0 ? `{ let mut body = ${typed}; ${files.join(' ')} body }` : typed;
  }

  #show({ cases }: StatusEnumView, path: string): void {
    const arms = cases.map(({ identifier, expression }) =>
      expression
        ? `Self::${identifier}(body) => body.show(),`
        : `Self::${identifier} => ().show(),`,
    );
    this.#shown.add(
      `impl Shown for ${path} { fn show(self) -> Got { match self { ${arms.join(' ')} } } }`,
    );
  }
}

/** A parameter that is null is one that is left out. */
function parameter(
  { place, wireName = '', expression }: InputView,
  call: Call,
): string | undefined {
  const key = PLACES[place] ?? place;
  const given = (call as unknown as Record<string, Record<string, unknown> | undefined>)[key];
  if (place === 'querystring')
    return given === undefined ? undefined : `typed::<${expression}>(&call["querystring"])`;
  const isIt = (name: string) =>
    place === 'header' ? name.toLowerCase() === wireName.toLowerCase() : name === wireName;
  const name = Object.keys(given ?? {}).find(isIt);
  if (name === undefined || given?.[name] === null) return undefined;
  return `typed::<${expression}>(&call["${key}"][${quote(name)}])`;
}
