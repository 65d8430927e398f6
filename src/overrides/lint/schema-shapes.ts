import { SdkpressError } from '../../diagnostics.js';
import { isObject, pointerTokens } from '../../json.js';
import modelSchema from '../../model/view-model.schema.json' with { type: 'json' };
import { MODEL_ID, type ViewSchema } from '../schema-format.js';
import { holdsSpecText } from '../spec-text.js';
import {
  ABSENT,
  type Form,
  type Lazy,
  PLAIN,
  type Shape,
  SPEC_TEXT,
  SPEC_UNKNOWN,
  UNKNOWN,
} from './shape.js';

/** Reads one JSON Schema document as shapes. A schema gives the same forms each time. */
export class SchemaShapes {
  static readonly model = new SchemaShapes(modelSchema, MODEL_ID);

  readonly #document: ViewSchema;
  readonly #file: string;
  readonly #plain = new Map<ViewSchema, Shape>();
  readonly #ofSpec = new Map<ViewSchema, Shape>();

  constructor(document: ViewSchema, file: string) {
    this.#document = document;
    this.#file = file;
  }

  root(): Shape {
    return this.#shape(this.#document, false);
  }

  definition(name: string): Shape | undefined {
    const schema = this.#document.definitions?.[name];
    return schema && this.#shape(schema, false, name);
  }

  #shape(schema: ViewSchema, inherited: boolean, name?: string): Shape {
    if (typeof schema !== 'object' || schema === null) return UNKNOWN;
    const spec = schema['x-spec-text'] ?? inherited;
    const known = spec ? this.#ofSpec : this.#plain;
    let shape = known.get(schema);
    if (!shape) {
      // This is what a schema comes to that is nothing but a reference to itself.
      known.set(schema, UNKNOWN);
      shape = this.#read(schema, spec, name);
      known.set(schema, shape);
    }
    return shape;
  }

  #read(schema: ViewSchema, spec: boolean, name?: string): Shape {
    const { $ref, allOf = [], anyOf = schema.oneOf } = schema;
    const parts = [
      ...($ref === undefined ? [] : [this.#follow($ref, spec)]),
      ...allOf.map((member) => this.#shape(member, spec, name)),
      ...(anyOf ? [anyOf.flatMap((option) => this.#shape(option, spec, name))] : []),
      this.#byType(schema, spec, name),
    ];
    const [first, ...rest] = parts.filter((part) => part !== UNKNOWN && part !== SPEC_UNKNOWN);
    if (!first) return spec ? SPEC_UNKNOWN : UNKNOWN;
    return rest.reduce(
      (all, part) => all.flatMap((a) => part.map((b) => refine(a, b, name))),
      first,
    );
  }

  #follow(ref: string, spec: boolean): Shape {
    const [id, fragment = ''] = ref.split('#');
    const owner = id === '' ? this : id === MODEL_ID ? SchemaShapes.model : undefined;
    const tokens = pointerTokens(`#${fragment}`).map(decodeURIComponent);
    let target: unknown = owner ? owner.#document : undefined;
    for (const token of tokens) target = isObject(target) ? target[token] : undefined;
    if (owner && isObject(target)) return owner.#shape(target, spec, tokens.at(-1));
    throw new SdkpressError({
      code: 'invalid-view-schema',
      message: `The view's schema refers to "${ref}", which leads nowhere.`,
      fix: `Refer to "#/definitions/NAME" or to "${MODEL_ID}#/definitions/NAME".`,
      file: this.#file,
    });
  }

  #byType(schema: ViewSchema, spec: boolean, name?: string): Shape {
    const values = 'const' in schema ? [schema.const] : schema.enum;
    if (values) return [{ kind: 'scalar', values }];
    const implied = schema.properties ? 'object' : schema.items ? 'array' : undefined;
    const type = schema.type ?? implied;
    if (type === undefined) return UNKNOWN;
    return [type].flat().flatMap((typeName): Shape => {
      if (typeName === 'object') return [this.#struct(schema, spec, name)];
      if (typeName === 'null') return [{ kind: 'scalar', values: [null] }];
      if (typeName !== 'array') return typeName === 'string' && spec ? SPEC_TEXT : PLAIN;
      const items = [schema.items ?? {}].flat();
      return [{ kind: 'list', item: () => items.flatMap((item) => this.#shape(item, spec)) }];
    });
  }

  #struct(schema: ViewSchema, spec: boolean, name?: string): Form {
    const { properties, required = [], additionalProperties = !properties } = schema;
    const fields = new Map<string, Lazy>();
    for (const [key, property = {}] of Object.entries(properties ?? {})) {
      const isSpec = this === SchemaShapes.model && holdsSpecText(name ?? '', key);
      fields.set(key, () => [
        ...this.#shape(property, isSpec),
        ...(required.includes(key) ? [] : ABSENT),
      ]);
    }
    if (additionalProperties === false) return { kind: 'struct', name, fields };
    const values = additionalProperties === true ? {} : additionalProperties;
    return {
      kind: 'struct',
      name,
      fields,
      spec,
      rest: () => [...this.#shape(values, spec), ...ABSENT],
    };
  }
}

/** Two parts of an `allOf`. Where both have a field, the later describes it. */
function refine(a: Form, b: Form, name?: string): Form {
  if (a.kind !== 'struct' || b.kind !== 'struct') return b;
  const fields = new Map([...a.fields, ...b.fields]);
  return {
    kind: 'struct',
    name: a.name ?? name,
    definition: name,
    fields,
    rest: b.rest ?? a.rest,
    spec: a.spec || b.spec,
  };
}
