import type { BodyChoice, ContentPlan, OperationPlan, ParameterPlan, TypeUse } from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { codeSpan } from './inline-docs.js';
import { constantOf, type Input, inputOf } from './inputs.js';
import { setterLints } from './lints.js';
import { raw, snake } from './names.js';
import { quote } from './syntax.js';

/** What a call's builder has of its own, or may come to have, and a method's one variable. */
export const CALL_MEMBERS = `base_url body call clone content_type extra_body extra_query
  header into into_future new paginated raw retries retry_unsafe stream timeout with_response`.split(
  /\s+/,
);

const BODY_WORDS: Record<string, string> = {
  sse: 'events',
  'sse-text': 'events',
  jsonl: 'lines',
  'json-seq': 'sequence',
  binary: 'bytes',
};

/** A parameter or a body, as a method's argument or a builder's setter. */
export interface InputView {
  identifier: string;
  /** Its type in the signature. */
  takes: string;
  /** The type of its value. */
  expression: string;
  /** The call that gives it to the runtime's request. A setter's argument is `value`. */
  code: string;
  /** A parameter's place, or `body`. */
  place: string;
  /**
   * A parameter's name on the wire.
   * @specText
   */
  wireName?: string;
  /** For a body: which of the operation's types of body it is. */
  choice?: number;
  /**
   * For a body: what it can be sent as, the default first.
   * @specText
   */
  mediaTypes?: string[];
  deprecated?: boolean;
  /** The lints of Clippy's that its setter cannot meet. */
  allowed: string[];
  doc: string[];
}

export interface Inputs {
  /** The required parameters. */
  required: InputView[];
  /** The calls that set the required parameters which have just one value. */
  constants: string[];
  setters: InputView[];
  /** If the body is required: an argument for each of its types, and the word for that type. */
  bodies: { word: string; input: InputView }[];
  choices: BodyChoice[];
}

/** The type of the value that a body is made from. */
export function bodyUse({ kind, isSequence, type }: ContentPlan): TypeUse {
  if (kind === 'text' || kind === 'bytes') return { kind: kind === 'text' ? 'string' : 'binary' };
  return isSequence ? { kind: 'array', items: type } : type;
}

export function inputsOf(context: Context, plan: OperationPlan, siblings: string[]): Inputs {
  const { types } = context;
  const choices = context.plan.bodyChoices(plan, (content) => types.key(bodyUse(content)));
  const words = choices.map(({ content: { codec } }, at) => {
    const word = BODY_WORDS[codec] ?? codec;
    const before = choices
      .slice(1, at)
      .filter((own) => (BODY_WORDS[own.content.codec] ?? own.content.codec) === word);
    return before.length > 0 ? `${word}_${before.length + 1}` : word;
  });
  const bodyNames = words.map((word, at) =>
    at === 0 || plan.body?.required ? 'body' : `${word}_body`,
  );
  const names = context.plan.argumentNames(plan, {
    name: snake,
    withLocation: (name, location) => `${name.replace(/_$/, '')}_${location}`,
    reserved: [...new Set([...CALL_MEMBERS, ...siblings, ...bodyNames])],
    separator: '_',
  });
  const inputs: Inputs = { required: [], constants: [], setters: [], bodies: [], choices };
  for (const [at, parameter] of plan.parameters.entries())
    addParameter(context, parameter, names[at] ?? '', inputs);
  for (const [at, choice] of choices.entries()) {
    const input = bodyView(context, plan, choice, at, bodyNames[at] ?? '');
    if (plan.body?.required) inputs.bodies.push({ word: words[at] ?? '', input });
    else inputs.setters.push(input);
  }
  return inputs;
}

/** Null is never sent in a parameter, so it is the same as absent. */
function addParameter(context: Context, plan: ParameterPlan, name: string, inputs: Inputs): void {
  const { types, index } = context;
  const { parameter, type, onClient } = plan;
  const [only, ...others] = (plan.required && types.resolve(type) && index.values(type)) || [];
  const fixed = only !== undefined && others.length === 0 && constantOf(types, type, only);
  const isArgument = plan.required && !fixed;
  const input = inputOf(types, type);
  const expression = types.bare(type);
  const set = (value: string, isTyped: boolean) =>
    `${parameter.in}${isTyped ? '' : `::<${expression}>`}(${quote(parameter.name)}, ${value})`;
  if (fixed) inputs.constants.push(set(fixed, typeof only !== 'number'));
  const note = onClient
    ? `Without it, the client's ${codeSpan(onClient.key)} is sent.`
    : fixed && `Without it, ${codeSpan(JSON.stringify(only))} is sent.`;
  (isArgument ? inputs.required : inputs.setters).push({
    identifier: raw(name),
    takes: input.takes,
    expression,
    code: set(input.convert(isArgument ? raw(name) : 'value'), input.form === 'exact'),
    place: parameter.in,
    wireName: parameter.name,
    deprecated: parameter.deprecated,
    allowed: setterLints(name, input.takes),
    doc: docOf(
      context,
      { description: parameter.description },
      {
        lead:
          !(parameter.description && context.options.docs) && !isArgument
            ? `Sets ${codeSpan(parameter.name)}.`
            : undefined,
        note,
      },
    ),
  });
}

function bodyView(
  context: Context,
  plan: OperationPlan,
  { content, contents }: BodyChoice,
  choice: number,
  identifier: string,
): InputView {
  const { types } = context;
  const use = bodyUse(content);
  const input = types.isNullable(use) ? nullableBody(types.of(use)) : inputOf(types, use);
  const expression = types.of(use);
  const value = input.convert(plan.body?.required ? identifier : 'value');
  const lead = `Sets the body, which is sent as ${codeSpan(content.content.mediaType)}.`;
  return {
    identifier,
    takes: input.takes,
    expression,
    code: `body${input.form === 'exact' ? '' : `::<${expression}>`}(${choice}, ${value})`,
    place: 'body',
    mediaTypes: contents.map((own) => own.content.mediaType),
    choice,
    allowed: setterLints(identifier, input.takes),
    doc: docOf(context, { description: plan.body?.description }, { lead }),
  };
}

/** It takes a value, or `None` for null. */
function nullableBody(expression: string): Input {
  return { form: 'into', takes: `impl Into<${expression}>`, convert: (name) => `${name}.into()` };
}
