import type { Edition } from '../editions.js';
import type { JsonValue } from '../json.js';

// manifest.schema.json is generated from these types, and validation follows that schema.

/** A pack's `pack.yaml`. */
export interface PackManifest {
  /** The JSON Schema that editors check this file with. */
  $schema?: string;
  name: string;
  /** One line, for `sdkpress packs` and the wizard. */
  description: string;
  /** The version of the view-model that its templates are written for. */
  viewModel: number;
  /** The oldest edition that it has, and so the one that it uses when none is given. By default 1. */
  firstEdition?: Edition;
  /** A pack whose options, files, templates and language module this one builds on. */
  extend?: string;
  /** For an add-on: the pack whose output it renders into. */
  addonFor?: string;
  options?: Record<string, OptionRule>;
  files?: FileRule[];
  /** The new name of each template or runtime file that has moved, for `templates upgrade`. */
  renamed?: Record<string, string>;
  /** What `--hook NAME` and a target's `hooks` can name. */
  hooks?: Record<string, HookRule>;
  project?: ProjectRule;
  /** How `packs test` runs the wire suite on its SDKs. */
  test?: WireTestRule;
}

export interface WireTestRule {
  /** A module of the pack, whose default export makes the suite's calls. */
  driver: string;
  /** The options of every SDK. `{spec}` in a text stands for its spec's name, as an identifier. */
  options?: Record<string, JsonValue>;
  /** Ways to call an SDK, such as blocking and async. The driver runs once for each. */
  styles?: string[];
  /** The cases that this language cannot meet: the reason, by id. */
  unsupported?: Record<string, string>;
  /** False where a decoded value does not know the name of its type. */
  tellsVariants?: boolean;
  /** False where a type cannot hold a reply that lacks a required field. */
  forgiving?: boolean;
  /** False where SDKs are for apps, which cannot keep a webhook's secret. */
  webhooks?: boolean;
}

export interface OptionRule {
  /** A `file` is given as a path from the config's folder, and the pack gets its text. `files` is a list of files and folders, and the pack gets each text by its path. */
  type: 'boolean' | 'string' | 'number' | 'list' | 'object' | 'stringOrObject' | 'file' | 'files';
  description: string;
  default?: JsonValue;
  /** The allowed values of a string, or of a list's items. */
  choices?: string[];
  /** For `files`: how the names of those that are taken from a folder end. */
  suffix?: string;
  /** For a boolean: it is true by default if a folder above the output has one of these files. */
  defaultIfAbove?: string[];
  /** For a string: a folder such as `src/main/java`. Where the output lies below one, the default is its path from there, with dots. */
  defaultBelow?: string;
}

/** Makes files from a template, or copies them from `runtime/`. */
export interface FileRule {
  /** A name under `templates/`. */
  template?: string;
  /** A file under `runtime/`, or a folder there with a `/` at its end. `./` is all of it. */
  runtime?: string;
  /** A path in the output. `{{field}}` stands for a field of the item or of the view. */
  output: string;
  /** A list in the view. The template runs once for each item, with that as its context. */
  each?: string;
  /** Conditions that must all hold: `field`, `!field`, `field=value` or `!field=value`. */
  when?: string | string[];
  /** `once` files become the user's. `merged` ones are updated by the language module's `merge`. A `lock` is given to the next run's `prepare`. */
  ownership?: 'generated' | 'once' | 'merged' | 'lock';
}

export interface HookRule {
  /** One line, for `sdkpress packs NAME` and the wizard. */
  description: string;
  /**
   * Globs within the output, which make the hook a formatter: it runs on a copy before anything is
   * written, in `check` too, and each command gets the matching files as its last arguments.
   * @minItems 1
   */
  formats?: string[];
  /**
   * Alternatives. The one whose marker is nearest to the output runs; of equals, the first.
   * @minItems 1
   */
  tools: ToolRule[];
}

export interface ToolRule {
  name: string;
  /** Any of these, in the output or a folder above it, shows that the project uses this tool. */
  markers?: Marker[];
  /** With no tool's marker in sight, the first installed fallback runs. True without `markers`. */
  fallback?: boolean;
  /**
   * Run in turn, without a shell.
   * @minItems 1
   */
  commands: Command[];
  /** It runs in the nearest folder that has the first of these to be found. By default the output. */
  runIn?: Marker[];
  /** For an npm installer: what differs in a package that the project around it does not list. */
  outsideWorkspace?: { commands?: Command[]; creates?: string };
  /** A sentence that says how to get the tool, for when it is missing. */
  missing?: string;
  /** What a CI job needs before the tool can run. Node and the project's npm packages are there. */
  ci?: CiSetup;
}

/** @minItems 1 */
type Command = string[];

/** A file's name, in which `*` is any text; or that and a regular expression for its content. */
export type Marker = string | { file: string; matches: string };

export interface CiSetup {
  /** Shell lines. In GitLab they run as root in a Debian image. */
  script: string[];
  /** GitHub Actions steps to use in place of `script`. */
  github?: Record<string, JsonValue>[];
  /** For `{version}` in those: a command that prints the project's, and the one to use if it fails. */
  version?: { command: Command; fallback: string };
}

/** How the pack fits into a project in its language. */
export interface ProjectRule {
  /** Any of these shows the wizard that a project uses the language. */
  markers?: Marker[];
  /** Folders with a project's own programs. Hooks look there, in each parent too, before the PATH. */
  bin?: string[];
  /** Output folders for the wizard to offer: the first whose parent exists, or else the last. A `*` stands for the folders that each hold nothing but the next. */
  outputs?: string[];
  /** A template that shows a first call. It sees the view, and `output`, such as `./src/sdk`. */
  firstCall?: string;
  /** A file, and an expression whose first group is the project's name. With the output, it makes that template's `importPath`. */
  name?: { file: string; matches: string };
  /** Options for an SDK among the project's sources. The first whose marker is there applies. */
  options?: { markers: Marker[]; set: Record<string, JsonValue> }[];
}
