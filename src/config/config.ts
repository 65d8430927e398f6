import type { Edition } from '../editions.js';
import type { ModelSettings } from '../model/settings.js';

// config.schema.json is generated from these types, and validation follows that schema.

/** The settings for one API, or a list of them. */
export type Config = ApiConfig | ApiConfig[];

/** One API, and the SDKs to make from it. Paths are relative to the config file. */
export interface ApiConfig extends SharedConfig {
  /** The JSON Schema that editors check this file with. */
  $schema?: string;
  /** The version of the config format. */
  version?: 1;
  /** The spec: a path, a URL, `-` for standard input, a request, a command or the spec itself. */
  input?: Text | UrlInput | CommandInput | ParsedSpec;
  /** Other folders, files and URL prefixes that the spec's references may lead to. */
  allowRefs?: Text[];
  /** The SDKs to generate. */
  targets?: TargetConfig[];
  watch?: WatchConfig;
}

/** What a whole API or one target may set. */
export interface SharedConfig extends ModelSettings {
  /** A set of defaults for the other settings. 2 is the newest; without one it is 1. */
  edition?: Edition;
  /** Whether `--strict` also fails on the warnings that are only advice. On in edition 2. */
  strictAdvice?: boolean;
  /** OpenAPI Overlay documents, applied in order. A target's come after its API's. */
  overlays?: Text[];
  /** The version to read the spec as, where it declares a wrong one or none. */
  specVersion?: Text | number;
  /** A file in the output for the resolved spec, in JSON or YAML. `true` is `openapi.json`. */
  specOutput?: Text | boolean;
  archive?: ArchiveConfig;
}

/** Keeps the last outputs, each with the spec that made it. */
export interface ArchiveConfig {
  dir: Text;
  /**
   * How many to keep of each output. 5 by default.
   * @minimum 1
   */
  keep?: number;
}

/** What `--watch` follows besides the spec, the config, packs and templates. */
export interface WatchConfig {
  /** Files, folders and globs. */
  paths?: Text[];
  /**
   * Seconds between looks at the input. By default 5 for a URL, and no looks at anything else.
   * @minimum 0.1
   */
  poll?: number;
}

/** One SDK. */
export interface TargetConfig extends SharedConfig {
  /** What `--target` selects it by. The pack's name by default. */
  name?: Text;
  /** A built-in pack, a folder or an npm package. `typescript` by default. */
  pack?: Text;
  /** Add-on packs that render into the same output. */
  with?: Text[];
  /** The folder to write to. */
  output: Text;
  /** A folder of templates that override the pack's. */
  templates?: Text;
  /** The pack's options. */
  options?: Record<string, unknown>;
  /** The pack's hooks by name, or commands. Formatters run before writing, the others after. */
  hooks?: HookConfig[];
  /**
   * The seconds that one hook may take. 300 by default.
   * @minimum 0.1
   */
  hookTimeout?: number;
}

/** @minLength 1 */
type Text = string;

/**
 * A program and its arguments. No shell is used.
 * @minItems 1
 */
type Command = string[];

interface UrlInput {
  url: Text;
  /** Sent to the URL's own origin only. */
  headers?: Record<string, string>;
}

/** A command that prints the spec. It runs in the config file's folder. */
interface CommandInput {
  command: Command;
}

/** A spec that is already parsed. The open forms take a literal, and the others an interface. */
type ParsedSpec =
  | { openapi: unknown; [key: string]: unknown }
  | { swagger: unknown; [key: string]: unknown }
  | { openapi: unknown }
  | { swagger: unknown };

export type HookConfig = Text | CommandHook | FormatHook;

interface CommandHook {
  run: Command;
  /** Where it runs. The output by default. */
  cwd?: Text;
}

/** A command that rewrites the files that it is given as its last arguments. */
interface FormatHook {
  format: Command;
  /** Globs within the output. All files by default. */
  files?: Text[];
  /** Where it runs. The config's folder by default. */
  cwd?: Text;
}

/** Gives a config in TypeScript or JavaScript its types. */
export function defineConfig(config: Config): Config {
  return config;
}
