import {
  type ClientPlan,
  groupBy,
  type OperationPlan,
  plain,
  type ReferenceView,
  type Sample,
  type SampleCall,
} from 'sdkpress/pack';
import { type CodeSnippets, call, dictionary, list, primitive, quote } from 'sdkpress/python';
import type { VerbView } from './routes.js';

/** `api.md` and the code samples, which have an entry for each signature of these methods. */
export function referenceView(
  plan: ClientPlan,
  verbs: VerbView[],
  snippets: CodeSnippets,
): ReferenceView {
  const all = verbs.flatMap((verb) => verb.signatures.map((signature) => ({ verb, signature })));
  const byOperation = groupBy(all, ({ signature }) => signature.id);
  return plan.reference({
    language: 'Python',
    setUp: () => snippets.setUp(),
    methods: (operation, sample) =>
      (byOperation.get(operation.operation.id) ?? []).map(({ verb, signature }) => {
        const { method, path, accept, args, returns } = signature;
        const target = `api.${verb.identifier}`;
        const route = verb.method ? [path] : [method, path];
        const chosen = { accept: accept && quote(accept) };
        const named = sample && { ...chosen, ...argumentsOf(operation, sample) };
        const text = (verb.awaits ? 'await ' : '') + call(target, route, named);
        const takes = args
          .filter(({ identifier }) => identifier !== 'request_options')
          .map(({ identifier, expression }) => `${identifier}: ${expression}`);
        return {
          name: call(target, route, chosen),
          takes: plain(takes.join(', ')).replaceAll('_params.', 'params.') || undefined,
          gives: plain(returns),
          code: sample && (verb.method ? snippets.of(`reply = ${text}`) : snippets.loop(text)),
        };
      }),
  });
}

function argumentsOf(plan: OperationPlan, sample: SampleCall): Record<string, string | undefined> {
  const places = Array.from(
    groupBy(sample.parameters, ({ parameter }) => parameter.in),
    ([place, own]): [string, string] => {
      const entries = own.map((one): [string, string] => [one.parameter.name, jsonOf(one.sample)]);
      return [place, (place === 'querystring' ? entries[0]?.[1] : dictionary(entries)) ?? '{}'];
    },
  );
  const content = plan.body?.required ? plan.body.contents[0] : undefined;
  const value = content && sample.body && jsonOf(sample.body);
  const item = content?.kind === 'events' ? `ServerSentEvent(${value})` : value;
  return { params: dictionary(places), body: item && content?.isSequence ? list([item]) : item };
}

function jsonOf(sample: Sample): string {
  switch (sample.kind) {
    case 'literal':
      return primitive(sample.value);
    case 'member':
      return primitive(sample.member.value);
    case 'list':
      return list(sample.items.map(jsonOf));
    case 'map':
      return '{}';
    case 'variant':
      return jsonOf(sample.sample);
    case 'object':
      return (
        dictionary(sample.fields.map((own) => [own.property.name, jsonOf(own.sample)])) ?? '{}'
      );
    case 'scalar':
      return sample.type.kind === 'binary' ? 'b"content"' : primitive(sample.value);
  }
}
