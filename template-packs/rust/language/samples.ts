import {
  type Operation,
  type Property,
  plain,
  type Sample,
  sampleCall,
  type TupleUse,
  type TypeUse,
} from 'sdkpress/pack';
import type { Context } from './context.js';
import { inputOf } from './inputs.js';
import { constant, float, quote, type Scalar } from './syntax.js';
import type { ObjectView, TypeView, UnionView } from './types.js';

type SampleOf<Kind> = Extract<Sample, { kind: Kind }>;
type Code = string | undefined;

/** It ends types that require themselves. */
const DEEPEST = 12;

function all(codes: Code[]): string[] | undefined {
  return codes.every((code) => code !== undefined) ? codes : undefined;
}

/** A call on one line if that is short, and else with a line for each argument. */
export function callCode(target: string, codes: Code[], [open, close] = '()'): Code {
  const args = all(codes);
  if (!args) return undefined;
  const line = args.join(', ');
  if (args.length < 2 || (line.length <= 60 && !line.includes('\n')))
    return `${target}${open}${line}${close}`;
  const lines = args.map((code) => `${code},`.replace(/^/gm, '    '));
  return `${target}${open}\n${lines.join('\n')}\n${close}`;
}

/**
 * Writes samples as code outside the SDK, with its root's names imported. It gives nothing for a
 * value that it cannot make, such as one of the user's types.
 */
export class SampleWriter {
  readonly #context: Context;
  readonly #views: Map<string, TypeView>;
  readonly #operation: Operation;
  #depth = 0;

  constructor(context: Context, views: Map<string, TypeView>, operation: Operation) {
    this.#context = context;
    this.#views = views;
    this.#operation = operation;
  }

  /** For a constructor or a setter, which converts what it is given. */
  argument(sample: Sample, use: TypeUse): Code {
    const { types } = this.#context;
    const [{ form }, type] = [inputOf(types, use), types.resolve(use)];
    if (form === 'list' && type?.kind === 'array' && sample.kind === 'list') {
      if (sample.items.length === 0) return `Vec::<${plain(types.bare(type.items))}>::new()`;
      return callCode(
        '',
        sample.items.map((item) => this.argument(item, type.items)),
        '[]',
      );
    }
    if (type?.kind === 'map') {
      const entry = `${types.mapKey(type)}, ${types.of(type.values)}`;
      return plain(`Vec::<(${entry})>::new()`).replaceAll('BTreeMap<', 'std::collections::$&');
    }
    const view = this.#viewOf(use);
    if (view?.kind === 'union' && sample.kind === 'variant')
      return this.#variant(sample, view, true);
    const code = this.value(sample, use);
    return form === 'into' ? code?.replace(/^(".*")\.to_owned\(\)$/, '$1') : code;
  }

  /** A value of just this type, without its null. */
  value(sample: Sample, use: TypeUse): Code {
    const { types } = this.#context;
    const [type, view] = [types.resolve(use), this.#viewOf(use)];
    if (!type) return undefined;
    switch (sample.kind) {
      case 'object':
        return view?.kind === 'object' ? this.#object(sample, view) : undefined;
      case 'variant':
        return view?.kind === 'union' ? this.#variant(sample, view, false) : undefined;
      case 'member':
        return view && `models::${view.identifier}::${types.member(sample.type, sample.member)}`;
      case 'map':
        return 'std::collections::BTreeMap::new()';
      case 'list': {
        const item =
          type.kind === 'array' ? type.items : type.kind === 'tuple' && types.listItem(type);
        if (item)
          return callCode(
            'vec!',
            sample.items.map((own) => this.#held(own, item)),
            '[]',
          );
        return type.kind === 'tuple' ? this.#tuple(sample, type) : undefined;
      }
      default:
        return sample.value === null ? '()' : scalar(sample.value, types.key(use));
    }
  }

  #held(sample: Sample, use: TypeUse): Code {
    const code = this.value(sample, use);
    return code && this.#context.types.isNullable(use) ? `Some(${code})` : code;
  }

  #tuple({ items }: SampleOf<'list'>, { prefix, constraints }: TupleUse): Code {
    const codes = prefix.map((use, at) => {
      const sample = items[at];
      if (at >= (constraints?.minItems ?? 0)) return 'Nullable::Absent';
      return sample && !(use.kind === 'ref' && use.recursive) ? this.#held(sample, use) : undefined;
    });
    return callCode('', codes)?.replace(/\)$/, codes.length === 1 ? ',)' : ')');
  }

  #viewOf(use: TypeUse): TypeView | undefined {
    const type = this.#context.types.resolve(use);
    return type && 'origin' in type ? this.#views.get(type.id) : undefined;
  }

  #object({ fields }: SampleOf<'object'>, view: ObjectView): Code {
    if (++this.#depth > DEEPEST) return undefined;
    const samples = new Map(fields.map(({ property, sample }) => [property.name, sample]));
    const args = view.properties
      .filter(({ argument }) => argument)
      .map((property) => {
        if (this.#context.types.isNullable(property.type)) return 'None';
        const sample = samples.get(property.name) ?? this.#relaxed(property);
        return sample && this.argument(sample, property.type);
      });
    const setters = view.properties.flatMap(({ name, type, setter }) => {
      const sample = setter && samples.get(name);
      return (sample && callCode(`.${setter.identifier}`, [this.argument(sample, type)])) ?? [];
    });
    this.#depth--;
    return callCode(`models::${view.identifier}::new`, args)?.concat(...setters);
  }

  /** `new` still takes what `responses: lenient` has made optional, which no sample has. */
  #relaxed(property: Property): Sample | undefined {
    const parameter = {
      ...property,
      required: true,
      in: 'query',
      style: 'form',
      explode: true,
    } as const;
    const call = { ...this.#operation, parameters: [parameter], body: undefined };
    return sampleCall(call, this.#context.index)?.parameters[0]?.sample;
  }

  #variant(
    { variant: { type }, sample }: SampleOf<'variant'>,
    view: UnionView,
    converts: boolean,
  ): Code {
    const { types } = this.#context;
    const union = `models::${view.identifier}`;
    if (type.kind === 'literal') {
      const unit = view.variants.find(({ only }) => only === constant(type.value));
      return unit && `${union}::${unit.identifier}`;
    }
    const variant = view.variants.find(
      (own) => own.expression && types.key(own.type) === types.key(type),
    );
    const code = variant && this.value(sample, type);
    if (!code) return undefined;
    const text = /^(".*")\.to_owned\(\)$/.exec(code)?.[1];
    if (!text && !variant.isBoxed) return `${union}::${variant.identifier}(${code})`;
    return converts ? (text ?? code) : `${union}::from(${text ?? code})`;
  }
}

function scalar(value: Scalar, type: string): string {
  const text = typeof value === 'string' ? quote(value) : String(value);
  if (type.startsWith('chrono::DateTime')) return `chrono::DateTime::parse_from_rfc3339(${text})?`;
  if (type === 'chrono::NaiveDate') return `${text}.parse()?`;
  if (type === 'bytes::Bytes') return 'bytes::Bytes::from("hello")';
  if (type === 'Upload') return 'Upload::from_path("file.bin")';
  if (type === 'serde_json::Value') return `serde_json::json!(${text})`;
  if (type === 'f64') return float(Number(value));
  return type === 'String' ? `${quote(String(value))}.to_owned()` : text;
}
