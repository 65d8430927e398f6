import { imported, remembering } from 'sdkpress/pack';
import type { Scope } from './context.js';

// imports.ts says how a module and a name are written in a mark.

/** From `typing`, or from `typing_extensions` where the SDK's Python is too old for that. */
export const typing = remembering((name) => imported(name, 'typing'));

/** From the part of the runtime that needs only the standard library. */
export const core = remembering((name) => imported(name, '.runtime.core'));

/** From the part of the runtime that builds on pydantic. */
export const modeling = remembering((name) => imported(name, '.runtime.modeling'));

/** A module, imported whole. */
export function qualified(module: string): string {
  return imported(module, module, '');
}

/** A name that is imported for type checkers alone. */
export function checked(name: string, from: string): string {
  return imported(name, from, `type ${name}`);
}

/** Writes nothing, and makes a name part of this stub. */
export function reexport(name: string, from: string): string {
  return imported('', from, `${name} as ${name}`);
}

/** A class that has a member called `list` still needs to name the type. */
export function builtin(name: string, { hidden }: Scope): string {
  return hidden?.has(name) ? `${qualified('builtins')}.${name}` : name;
}

export function datetime(name: string, { hidden }: Scope): string {
  const alias = hidden?.has('dt') ? '_dt' : 'dt';
  return `${imported(alias, 'datetime', ` as ${alias}`)}.${name}`;
}

const MODELS = `${imported('models', '.')}.`;

/** A model's name outside the models. */
export function qualifiedModel(name: string, { hidden }: Scope): string {
  return hidden?.has('models')
    ? `${imported('_models', '.', 'models as _models')}.${name}`
    : MODELS + name;
}
