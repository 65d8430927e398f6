import {
  type Finding,
  imported,
  kebabCase,
  type NamedType,
  NameScope,
  remembering,
} from 'sdkpress/pack';

/** The language's own types, which a schema of the same name must not hide. */
const BUILT_IN = `Array ArrayBuffer BigInt Blob Boolean Date Error Function Infinity JSON Map Math NaN
  Number Object Promise Proxy Record Reflect RegExp Set String Symbol Uint8Array`;

/** What generated code takes from the runtime, or declares itself. */
const OURS = `AnyApiError ApiAlternativePromise ApiDescription ApiError ApiGroup ApiOperation ApiPage ApiPaging ApiPromise
  ApiRequest ApiResult ApiShape ApiSuccess AuthValue BaseClientOptions BasicCredentials BinaryBody
  ClientAuth ClientOptions ConnectionError DecodingError DocumentedError Download FileUpload HttpError
  Interceptor InvalidRequestError ItemStream NoArgs OAuthCredential OAuthToken OperationInfo Paginated PlainData
  RequestOptions ResponseContext ServerSentEvent ServerSentEventInput StreamPromise TimeoutError
  WebhookPayloads WithoutField ClientCore FunctionOptions PagePosition UnlistedPromise UnlistedRequestOptions`;

/** What a standalone function cannot be called: keywords, and the SDK's own values. */
const VALUES = `arguments await break case catch class const continue debugger default delete do else enum
  eval export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch then this throw true try typeof
  undefined var void while with yield args options client apiDescription binary call callAlternative callStream coreIn cores coreOf
  createCall createClient createCore requestUrl withValidation defaultClient isApiError json jsonl jsonOrText jsonSeq jsonString paginate parseWebhook setDefaultClient setUp sse
  sseText text webhookShapes bracketedFields nullsCodec maskedServerMessage randomIdempotencyKey readEnvironment
  callUnlisted filledFromClient fromFlatArguments withWireNames`;

/** A `then` would make a client pass for a promise. */
const SPECIAL_MEMBERS = ['constructor', 'then', 'toJSON', 'toString', 'valueOf', 'hasOwnProperty'];

/** Windows' devices, and the name that the set-up file has among the overrides. */
const UNUSABLE_FILE = /^(client|con|prn|aux|nul|com\d|lpt\d)$/;

/** What a method's argument cannot be called. */
export const TAKEN_ARGUMENTS = [...VALUES.split(/\s+/), 'params'];

export function identifier(name: string): string {
  return /^\d/.test(name) ? `_${name}` : name;
}

export function useNamespace(name: string, from: string): string {
  return imported(name, from, `* as ${name}`);
}

export function useType(name: string, from: string): string {
  return imported(name, from, `type ${name}`);
}

export const runtimeType = remembering((name) => useType(name, 'runtime/index'));

export const runtimeValue = remembering((name) => imported(name, 'runtime/index'));

/** The names that an SDK exports. The spec's own types choose first. */
export class Names {
  readonly #exports: NameScope;
  readonly #files = new NameScope({ ignoreCase: true, separator: '-' });
  readonly #types = new Map<string, string>();

  constructor(types: NamedType[], taken: string[], warn: (finding: Finding) => void) {
    const reserved = new Set([...`${BUILT_IN} ${OURS} ${VALUES}`.split(/\s+/), ...taken]);
    this.#exports = new NameScope({ reserved });
    const hiding: NamedType[] = [];
    for (const type of types) {
      if (reserved.has(type.name)) hiding.push(type);
      else this.#types.set(type.id, this.#exports.claim(identifier(type.name)));
    }
    for (const { id, name, pointer } of hiding) {
      const given = this.#exports.claim(`${name}Model`);
      this.#types.set(id, given);
      warn({
        code: 'name-collision',
        message: `TypeScript or the client has its own ${name}, so this type is ${given}.`,
        fix: `Pin a name in the config: naming: { types: { ${JSON.stringify(id)}: YourName } }`,
        pointer,
      });
    }
  }

  type(id: string): string {
    return this.#types.get(id) ?? id;
  }

  claim(wanted: string, ...fallbacks: string[]): string {
    return this.#exports.claim(identifier(wanted), ...fallbacks.map(identifier));
  }

  /** A file's name without its extension, unique in its folder. */
  file(folder: string, name: string): string {
    const stem = kebabCase(name).slice(0, 60).replace(/-$/, '') || 'root';
    const path = this.#files.claim(`${folder}/${UNUSABLE_FILE.test(stem) ? `${stem}-api` : stem}`);
    return path.slice(folder.length + 1);
  }
}

/** The names of one class's methods and nested groups. */
export class Members {
  readonly #scope = new NameScope({ reserved: SPECIAL_MEMBERS });

  claim(name: string): string {
    return this.#scope.claim(identifier(name), `${identifier(name)}_`);
  }
}
