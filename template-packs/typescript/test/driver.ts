// Makes the wire suite's calls through this pack's SDKs, for `sdkpress packs test`.
import { join } from 'node:path';
import { ClientPlan, pascalCase, TypeIndex, type WireJob } from 'sdkpress/pack';
import { camelKey, casedTypes } from '../language/casing.js';
import type { View } from '../language/view.js';
import { drive, type Sdk } from './calls.js';
import type { ArgumentName, FlatRoute } from './styles.js';

const PLACES = { header: 'headers', cookie: 'cookies' };

/** The names that the docs promise, in the suite's one style, which has camel case too. */
function flatRoute(client: ClientPlan, id: string): FlatRoute {
  const plan = client.operation(id);
  const { parameters, object } = client.flat(plan, {
    name: camelKey,
    withLocation: (name, location) => name + pascalCase(location),
    reserved: plan.body?.takesMediaType ? ['contentType'] : [],
    fields: ({ properties }) => properties.map(({ name }) => camelKey(name)),
  });
  const names = (positional: boolean) =>
    parameters
      .filter(({ isPositional }) => isPositional === positional)
      .map(
        ({ plan: { parameter }, name }): ArgumentName => [
          PLACES[parameter.in] ?? parameter.in,
          parameter.name,
          name,
        ],
      );
  const named = names(false);
  const takesParams = named.length > 0 || plan.body !== undefined;
  return { positional: names(true), named, takesParams, takesFields: object !== undefined };
}

export default async function run({ sdks: generated, cases }: WireJob) {
  const sdks: Record<string, Sdk> = {};
  for (const [name, { output, options, model, view }] of Object.entries(generated)) {
    const { operations, groups } = view as View;
    const plan = new ClientPlan({ model, index: new TypeIndex(model.types), options, warn() {} });
    const routes = operations.map(({ id, group, identifier }) => ({
      id,
      group: groups.find((own) => own.id === group)?.accessor.split('.') ?? [],
      identifier,
      flat: options.arguments === 'flat' ? flatRoute(plan, id) : undefined,
      alternatives: Object.fromEntries(
        plan.operation(id).alternatives.map(({ body, suffix }) => [body.content.mediaType, suffix]),
      ),
    }));
    const rich = options.int64 === 'bigint';
    const exported = await import(join(output, 'index.ts'));
    sdks[name] = { ...exported, model, routes, rich, casedTypes: casedTypes(model, options) };
  }
  await drive(cases, sdks);
}
