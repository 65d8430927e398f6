import type {
  ClientOptions,
  ClientPlan,
  EnumMember,
  JsonValue,
  TypeIndex,
  TypeUse,
} from 'sdkpress/pack';
import type { Layout } from './layout.js';
import type { Mappings } from './mappings.js';
import type { Names } from './names.js';
import type { Roles } from './roles.js';
import type { MemberView } from './types.js';
import type { Widening } from './widening.js';

export interface Options extends ClientOptions {
  client: boolean;
  clientName: string;
  docs: boolean;
  sync: boolean;
  async: boolean;
  functions: boolean;
  enums: 'class' | 'literal';
  dicts?: boolean;
  constraints: boolean;
  /** A FastAPI server can also be `bundled`. */
  layout: 'split' | 'modular' | 'bundled';
  /** The source of each file that the option names, by its path. */
  appModels?: Record<string, string>;
  pythonVersion: string;
  runtimePackage?: string;
  typeMappings?: JsonValue;
  overrides: boolean;
  scaffold: string[];
  package: boolean;
  namespace?: string;
  packageName?: string;
  packageVersion?: string;
  repository?: string;
}

export type BodyRole = 'sent' | 'success' | 'error';

/** What depends on the library that the models are for. */
export interface Dialect {
  /** What the runtime's codec gets for a value, where that is not the value's type. */
  shapeOf?(use: TypeUse, role: BodyRole, requiredKeys?: string[]): string | undefined;
  /** Whether values are never validated, so that a type may describe only the usual ones. */
  isUnchecked?: boolean;
  /** The type of a string or number whose format has one, or of raw bytes. */
  scalar(use: TypeUse, scope: Scope, names?: Names): string | undefined;
  /** A tuple that also takes a value without its last items. */
  mayBeShorter?(tuple: string, names: Names): string;
  /** A `Literal` that also takes values which the spec does not list. */
  extensible(literal: string): string;
  /** What `Annotated` gets to enforce a use's constraints. */
  constraints(use: TypeUse, expression: string): string | undefined;
}

/** Where a type is written. */
export interface Scope {
  /** Whether that is among the models, which name each other without `models.`. */
  inModels?: boolean;
  /** The members of the class around it, which hide whatever has the same name. */
  hidden?: ReadonlySet<string>;
  /** Whether only type checkers look at it. */
  isStatic?: boolean;
  /** Its module, where that declares plain forms, which name each other without `dicts.`. */
  module?: string;
}

/** What every part of the view is worked out from. */
export interface Context {
  options: Options;
  index: TypeIndex;
  names: Names;
  layout: Layout;
  roles: Roles;
  mappings: Mappings;
  dialect: Dialect;
  /** Absent where there is no client, as in a server. */
  client?: ClientPlan;
  /** Present where requests take plain dicts and values too. */
  widening?: Widening;
  /** What is worked out already, by the list of members that enums share. */
  members: Map<EnumMember[], MemberView[]>;
}

/** Whether the SDK may use what Python 3.`minor` brought. */
export function hasPython({ pythonVersion }: Options, minor: number): boolean {
  return Number(pythonVersion.split('.')[1]) >= minor;
}
