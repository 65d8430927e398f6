import { groupBy } from '../../collections.js';
import type { JsonObject } from '../../json.js';
import { Findings } from '../findings.js';
import { type Endpoint, endpointsOf, METHODS, splitPath } from '../http/endpoints.js';
import { Refs } from '../refs.js';
import { SpecElement } from '../spec-element.js';
import type { ViewModel } from '../view-model.js';
import { PATHS, WEBHOOKS, withUsedComponents } from './used-components.js';

/** A spec with the model's operations alone, and only the components and tags that they use. */
export function filterDocument(document: JsonObject, model: ViewModel): JsonObject {
  const root = new SpecElement(document);
  const refs = new Refs(root, new Map(), new Findings());
  const result = { ...document };
  const routes = new Set(
    model.operations.flatMap(({ method, path, pointer }) => [
      `${method} ${path} ${pointer}`,
      // The upgrade of Swagger has moved these.
      `${method} ${path} ${pointer.replace('#/paths/', '#/x-ms-paths/')}`,
    ]),
  );
  const hooks = new Set(model.webhooks.map(({ pointer }) => pointer));
  for (const key of [...PATHS, ...WEBHOOKS].filter((own) => root.has(own))) {
    const kept = endpointsOf(refs, refs.follow(root.at(key))).filter(
      ({ method, key: path, element: { pointer } }) =>
        PATHS.includes(key)
          ? routes.has(`${method} ${splitPath(path).path} ${pointer}`)
          : hooks.has(pointer),
    );
    const items = groupBy(kept, (endpoint) => endpoint.key);
    const order = refs.follow(root.at(key)).entries();
    result[key] = Object.fromEntries(
      order.flatMap((own) => (items.has(own.key) ? [[own.key, itemOf(items.get(own.key))]] : [])),
    );
  }
  if (Array.isArray(document.tags)) {
    const used = new Set([...model.operations, ...model.webhooks].flatMap(({ tags }) => tags));
    // A tag's parent must be declared too.
    const declared = root.at('tags').items();
    for (const name of used)
      used.add(declared.find((tag) => tag.text('name') === name)?.text('parent') ?? name);
    result.tags = declared.flatMap((tag) => (used.has(tag.text('name') ?? '') ? tag.fields : []));
    delete result['x-tagGroups'];
  }
  return withUsedComponents(result, refs, model);
}

/** A Path Item with these operations of it, and no reference to one that has more. */
function itemOf(endpoints: Endpoint[] = []): JsonObject {
  const entries = endpoints[0]?.pathItems
    .toReversed()
    .flatMap(({ fields }) => Object.entries(fields));
  const others = [...METHODS, 'additionalOperations', '$ref'];
  const item = Object.fromEntries(entries?.filter(([key]) => !others.includes(key)) ?? []);
  const additional: JsonObject = {};
  for (const { method, element } of endpoints) {
    const key = method.toLowerCase();
    if (METHODS.includes(key)) item[key] = element.fields;
    else item.additionalOperations = Object.assign(additional, { [method]: element.fields });
  }
  return item;
}
