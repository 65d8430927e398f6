/** What the server knows of the API. */
export interface Api {
  name: string;
  version: string;
  title: string;
  tools: ToolStyle;
  /** The environment variables of each security scheme. */
  credentials: readonly { scheme: string; kind: string; variable: string }[];
  operations: readonly Entry[];
  /** The JSON Schemas that operations refer to, as text. */
  definitions: Map<string, string>;
}

export type ToolStyle = 'auto' | 'operations' | 'search';

export interface Entry {
  /** Its name as a tool. */
  name: string;
  id: string;
  group?: string;
  method: string;
  path: string;
  summary?: string;
  description?: string;
  deprecated?: boolean;
  /** The way from the client to its method. */
  accessor: readonly string[];
  gives?: 'pages' | 'stream';
  takesBytes?: boolean;
  /** With `arguments: flat`. Each of `named` is an argument's name, and then the way to its value. */
  flat?: {
    positional: readonly string[];
    named?: readonly (readonly string[])[];
    spreadsBody?: boolean;
  };
  /** The JSON Schema of its arguments, as text. */
  schema: string;
}

export type Json = Record<string, unknown>;

export function isRecord(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function onlyReads({ method }: Entry): boolean {
  return ['GET', 'HEAD', 'OPTIONS', 'QUERY'].includes(method);
}

/** A mistake of the caller's, in words that it can act on. */
export class Refusal extends Error {}
