import { dirname } from 'node:path';
import { keepOnly, pinNames } from '../methods.js';
import type { VendorReader } from '../migration.js';
import { readClient } from './client.js';
import { readPagination } from './pagination.js';
import { readStreams, readUnwrapping } from './replies.js';
import { readResources } from './resources.js';
import { readTargets } from './targets.js';
import { readTransforms } from './transforms.js';

export const stainless: VendorReader = {
  async migrate({ config, path, start }) {
    const resources = config.at('resources');
    if (resources.entries().length === 0)
      resources.fail('is missing or empty', "Give the project's whole config.");
    config.at('edition').take();
    const migration = await start(undefined, { base: dirname(path) });
    readTransforms(migration, config.at('openapi', 'transforms'));
    const { operations } = migration.view({ asWritten: true }).model;
    const { methods, models } = readResources(migration, resources, operations);
    // Whatever no resource lists is left out, so this list says nothing more.
    config.at('unspecified_endpoints').take();
    keepOnly(migration, methods, operations);
    readStreams(migration, methods, models);
    readTargets(migration, config);
    readClient(migration, config);
    readUnwrapping(migration, methods, config.at('settings', 'unwrap_response_fields'));
    readPagination(migration, methods, config.at('pagination'));
    pinNames(migration, methods, { all: true });
    return migration;
  },
  advice: [
    [/^organization\./, "The README and the package take these from the spec's `info`."],
    [/^readme/, 'The README picks its own example. To change it, eject its template.'],
    [
      /\.publish$|_repo$|^custom_code|^codeflow/,
      'sdkpress does not publish. Do that in your own CI.',
    ],
    [
      /^streaming/,
      'A stream ends at `[DONE]`, and fails on an error event. Filter other events in your loop.',
    ],
    [/^settings\.license$/, 'Set `info.license` in the spec.'],
    [
      /mock_test|skip_test|^diagnostics/,
      'Not needed: sdkpress writes no mock tests, and has its own warnings.',
    ],
    [/^openapi\.code_samples/, 'Set the option `codeSamples`.'],
    [/^openapi/, 'If the SDKs still need one of these, write it into the overlay.'],
    [/default_(timeout|retries)/, 'Pass the timeout and the retries when you make a client.'],
    [/default_headers/, 'Pass `headers` when you make a client.'],
    [/^custom_casings/, 'Names are cased by rule. Pin a type under `naming.types`.'],
    [/\.(skip|only)$/, 'Every target has it. Drop it from one with `filter.exclude` there.'],
    [
      /\.positional_params$/,
      'The option `pathArguments` says which path values come first, for all methods.',
    ],
    [/\.body_param_name$/, 'A body that is not one object is called `body`.'],
    [/\.deprecated$/, 'Set `deprecated: true` on the operation.'],
    [/^targets\./, "See the pack's options: `sdkpress packs`."],
  ],
};
