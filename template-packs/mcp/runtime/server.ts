import { fromJsonSchema, type jsonSchemaValidator, McpServer } from '@modelcontextprotocol/server';
import { type Api, type Entry, isRecord, type Json, onlyReads, type ToolStyle } from './api.js';
import { Results } from './results.js';
import { directTools, searchTools } from './tools.js';

export interface McpOptions {
  /** Also offers the operations that change something. */
  allowWrites?: boolean | undefined;
  /** Only these groups, with the groups within them. With `operations`, what either names. */
  groups?: readonly string[] | undefined;
  /** Only these, by a tool's name or an operation's id. */
  operations?: readonly string[] | undefined;
  tools?: ToolStyle | undefined;
  /** The most characters in a result. 20,000 by default. */
  maxResultLength?: number | undefined;
  /** What no result may show, besides the client's own credentials. It is read for each result. */
  secrets?: Iterable<string> | undefined;
}

const MOST_TOOLS = 40;

/** Arguments are checked against the whole schema later, and a tool shows only a part of that. */
const ACCEPTS_ALL: jsonSchemaValidator = {
  getValidator: () => (input) => ({ valid: true, data: input as never, errorMessage: undefined }),
};

export function serverFor(api: Api, client: object, options: McpOptions): McpServer {
  const entries = offered(api, options);
  const secrets = () => [...credentialsOf(client), ...(options.secrets ?? [])];
  const caller = { api, client, results: new Results(options.maxResultLength ?? 20_000, secrets) };
  const { tools: style = api.tools } = options;
  const isDirect = style === 'operations' || (style === 'auto' && entries.length <= MOST_TOOLS);
  const server = new McpServer(
    { name: api.name, title: api.title, version: api.version },
    { capabilities: { tools: {} } },
  );
  for (const { name, description, schema, annotations, run } of isDirect
    ? directTools(caller, entries)
    : searchTools(caller, entries)) {
    const inputSchema = fromJsonSchema<Json>(schema, ACCEPTS_ALL);
    server.registerTool(
      name,
      { description, inputSchema, annotations },
      async (args: Json, { mcpReq }) => {
        try {
          return await run(args ?? {}, mcpReq.signal);
        } catch (error) {
          return caller.results.failure(error);
        }
      },
    );
  }
  return server;
}

/** Throws if a group or an operation is not the API's, since a slip would offer the wrong ones. */
export function offered(
  { operations: all }: Api,
  { allowWrites, groups = [], operations = [] }: McpOptions,
): Entry[] {
  const tests = [
    ...groups.map((own) => ({
      own,
      fits: ({ group }: Entry) => `${group}.`.startsWith(`${own}.`),
    })),
    ...operations.map((own) => ({
      own,
      fits: ({ name, id }: Entry) => own === name || own === id,
    })),
  ];
  const stray = tests.find(({ fits }) => !all.some(fits));
  if (stray) throw new Error(`The API has no group or operation "${stray.own}".`);
  const chosen = all.filter((entry) => tests.length === 0 || tests.some(({ fits }) => fits(entry)));
  return chosen.filter((entry) => allowWrites || onlyReads(entry));
}

function credentialsOf(client: object): string[] {
  const { auth = {}, headers = {} } = Object(Object(Reflect.get(client, '_core')).options);
  const sent = Object.entries(headers).flatMap(([name, value]) =>
    /auth|key|token|secret|cookie/i.test(name) ? String(value).replace(/^\S+ +/, '') : [],
  );
  return [...Object.values(auth), ...sent].flatMap((credential) => {
    if (!isRecord(credential)) return typeof credential === 'string' ? credential : [];
    const { password, clientSecret, refreshToken } = credential;
    return [password, clientSecret, refreshToken].filter((own) => typeof own === 'string');
  });
}
