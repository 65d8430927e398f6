import type { CallToolResult, ToolAnnotations } from '@modelcontextprotocol/server';
import { type Entry, isRecord, type Json, onlyReads, Refusal } from './api.js';
import { type Caller, invoke } from './invoke.js';
import { expanded, schemaOf } from './schemas.js';
import { search } from './search.js';

export interface Tool {
  name: string;
  description: string;
  schema: Json;
  annotations: ToolAnnotations;
  run(args: Json, signal: AbortSignal): CallToolResult | Promise<CallToolResult>;
}

const MOST_FOUND = 10;
const LOCAL = { readOnlyHint: true, openWorldHint: false };

function lineOf({ method, path, summary, description, deprecated }: Entry): string {
  return [`${method} ${path}.`, deprecated && 'Deprecated.', summary ?? description?.slice(0, 140)]
    .filter(Boolean)
    .join(' ');
}

function proseOf(entry: Entry): string {
  return [lineOf({ ...entry, description: '' }), entry.description].filter(Boolean).join('\n');
}

export function directTools(caller: Caller, entries: Entry[]): Tool[] {
  const schemas = entries.map((entry) => expanded(caller.api, schemaOf(entry)));
  const tools = entries.map((entry, at): Tool => {
    const readOnlyHint = onlyReads(entry);
    // A POST may do anything, so only reading is known to destroy nothing.
    const idempotentHint = readOnlyHint || ['PUT', 'DELETE'].includes(entry.method);
    return {
      name: entry.name,
      description: proseOf(entry),
      schema: schemas[at]?.schema ?? { type: 'object', description: 'See describe_operation.' },
      annotations: { readOnlyHint, destructiveHint: !readOnlyHint, idempotentHint },
      run: (args, signal) => invoke(caller, entry, args, signal),
    };
  });
  return schemas.some((own) => own?.isCut ?? true)
    ? [...tools, ...describingTools(caller, entries)]
    : tools;
}

function parameters(properties: Json, ...required: string[]): Json {
  return { type: 'object', properties, required };
}

function find(entries: Entry[], wanted: unknown): Entry {
  const entry =
    entries.find(({ name }) => name === wanted) ?? entries.find(({ id }) => id === wanted);
  if (entry) return entry;
  const near = search(entries, String(wanted))
    .slice(0, 3)
    .map(({ name }) => name);
  throw new Refusal(
    `This server offers no operation "${wanted}".${near.length > 0 ? ` The nearest are ${near.join(', ')}.` : ''}`,
  );
}

function describingTools({ api, results }: Caller, entries: Entry[]): Tool[] {
  const name = { type: 'string' };
  // What is too large even with its types only named is given as it is, up to the result's cap.
  const shown = (schema: Json): Json => expanded(api, schema)?.schema ?? schema;
  return [
    {
      name: 'describe_operation',
      description: "Gives an operation's description, and the JSON Schema of its arguments.",
      schema: parameters({ operation: name }, 'operation'),
      annotations: LOCAL,
      run({ operation }) {
        const entry = find(entries, operation);
        return results.json({
          name: entry.name,
          description: proseOf(entry),
          arguments: shown(schemaOf(entry)),
        });
      },
    },
    {
      name: 'describe_type',
      description: 'Gives the JSON Schema of a type that another schema only names.',
      schema: parameters({ name }, 'name'),
      annotations: LOCAL,
      run({ name: wanted }) {
        const text = api.definitions.get(String(wanted));
        if (text === undefined) throw new Refusal(`There is no type "${wanted}".`);
        return results.json(shown(JSON.parse(text)));
      },
    },
  ];
}

export function searchTools(caller: Caller, entries: Entry[]): Tool[] {
  const { api, results } = caller;
  const toolOf = (entry: Entry): string => (onlyReads(entry) ? 'call_read' : 'call_write');
  const calling = (name: string, does: string, annotations: ToolAnnotations): Tool => ({
    name,
    description: `Calls an operation that ${does}. describe_operation gives its arguments.`,
    schema: parameters(
      { operation: { type: 'string' }, arguments: { type: 'object' } },
      'operation',
    ),
    annotations,
    run({ operation, arguments: args = {} }, signal) {
      const entry = find(entries, operation);
      if (toolOf(entry) !== name)
        throw new Refusal(`Nothing was sent. Call ${entry.name} with ${toolOf(entry)}.`);
      if (!isRecord(args)) throw new Refusal('"arguments" must be an object.');
      return invoke(caller, entry, args, signal);
    },
  });
  const searching: Tool = {
    name: 'search_operations',
    description: `Finds the operations of ${api.title.slice(0, 200)} for a task, among ${entries.length}. Start here.`,
    schema: parameters(
      { query: { type: 'string', description: 'The task, in a few plain words.' } },
      'query',
    ),
    annotations: LOCAL,
    run({ query }) {
      const found = search(entries, String(query ?? '')).slice(0, MOST_FOUND);
      return results.json(
        found.map((entry) => ({ operation: entry.name, does: lineOf(entry), tool: toolOf(entry) })),
      );
    },
  };
  return [
    searching,
    ...describingTools(caller, entries),
    calling('call_read', 'only reads', { readOnlyHint: true, idempotentHint: true }),
    ...(entries.every(onlyReads)
      ? []
      : [
          calling('call_write', 'creates, changes or deletes', {
            readOnlyHint: false,
            destructiveHint: true,
          }),
        ]),
  ];
}
