import { type Content, defineLanguage, imported, type Response, TypeIndex } from 'sdkpress/pack';
import {
  Code,
  type Data,
  expression,
  literalKey,
  type OperationView,
  propertyKey,
  quote,
  requireClient,
  type View as Sdk,
  table,
  useType,
} from 'sdkpress/typescript';
import { exampleOf } from './language/examples.js';
import { lastPageOf } from './language/pages.js';
import { rivalPaths } from './language/paths.js';

interface Options {
  valueSources: string[];
}

export interface View extends Sdk {
  /** @specText */
  defaultBaseUrl: string;
  /** Those with a literal query come first, so that they are tried before their path's others. */
  mocks: {
    identifier: string;
    /** The types of its path parameters, its JSON body and its responses. */
    params: string;
    body: string;
    responses: string;
    expression: string;
  }[];
}

export default defineLanguage<Options, View, Sdk>({
  prepare({ model, options, base, addons }) {
    requireClient(base, 'msw');
    const types = new TypeIndex(model.types);
    const sources = options.valueSources.filter(
      (own) => own !== 'faker' || addons.faker?.responses,
    );
    const rivals = rivalPaths(model.operations);

    const reply = ({ id }: OperationView, { status, content }: Response): Data => {
      if (!content) return null;
      const example = sources[0] === 'examples' ? exampleOf(content, types) : undefined;
      const factories = imported('responseFactories', 'faker/responses');
      const usesFaker = example === undefined && sources.includes('faker');
      return {
        ...wireOf(content),
        example,
        fake: usesFaker ? new Code(`${factories}[${quote(id)}]?.[${quote(status)}]`) : undefined,
      };
    };

    const mocks = base.operations
      .toSorted((one, other) => (other.fixedQuery ?? '').length - (one.fixedQuery ?? '').length)
      .map((operation) => {
        const { id, uniqueName, module, responses, descriptor, server } = operation;
        const except = rivals.get(id) ?? [];
        const success = responses.find((own) => own.success)?.status ?? '200';
        const data = {
          operation: new Code(imported(descriptor.identifier, module)),
          server: server?.defaultUrl,
          except: except.length > 0 ? except : undefined,
          status: Number(success.replace('XX', '00')),
          replies: table(responses.map((own) => [own.status, reply(operation, own)])),
          lastPage: lastPageOf(operation, types),
          decodesBody: (base.options.casing === 'camel' && !!operation.body) || undefined,
        };
        return {
          identifier: literalKey(uniqueName),
          params: paramsOf(operation),
          body: bodyOf(operation, base),
          responses: useType(operation.responsesIdentifier, module),
          expression: expression(data, 2, uniqueName.length + 4),
        };
      });
    const defaultBaseUrl = base.options.baseUrl ?? base.servers[0]?.defaultUrl ?? '/';
    return { ...base, defaultBaseUrl, mocks };
  },
});

function wireOf({ format, mediaType, eventData }: Content): Record<string, Data | undefined> {
  const usual = { json: 'application/json', text: 'text/plain' }[format as string];
  const concrete = mediaType.includes('*') ? (usual ?? 'application/octet-stream') : mediaType;
  return {
    format: eventData === 'text' ? 'sse-text' : format === 'multipart' ? 'binary' : format,
    mediaType: concrete === 'application/json' ? undefined : concrete,
  };
}

function paramsOf({ parameters }: OperationView): string {
  const names = parameters.filter((own) => own.in === 'path').map(({ name }) => name);
  if (names.length === 0) return 'Record<never, never>';
  return `{ ${names.map((name) => `${propertyKey(name)}: string`).join('; ')} }`;
}

function bodyOf({ body, args, module }: OperationView, { converts, options }: Sdk): string {
  if (!args || body?.contents[0]?.format !== 'json') return 'unknown';
  const own = useType(args.identifier, module);
  const type = `${useType('BodyOf', 'msw/mock')}<${own}>`;
  return converts && options.casing !== 'camel'
    ? `${useType('JsonOf', 'msw/mock')}<${type}>`
    : type;
}
