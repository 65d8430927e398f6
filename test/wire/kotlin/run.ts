import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { generate, inspect } from '../../../src/index.js';
import type { Job } from '../../../src/pack/wire-protocol.js';
import { stringifyExact } from '../../../src/wire/wire-json.js';
import type { View } from '../../../template-packs/kotlin/language/view.js';
import { kotlinComplaints, runKotlin } from '../../support/kotlin.js';
import { root, workFolder, writeFiles } from '../../support/paths.js';

const PLACES = { path: 'path', query: 'query', header: 'headers', cookie: 'cookies' };

/** Where a call has the value of an argument. */
function placeOf({ identifier, parameter }) {
  if (!parameter) return [identifier];
  return parameter.in === 'querystring' ? ['querystring'] : [PLACES[parameter.in], parameter.name];
}

/** How the driver reaches each operation's methods. */
function routesOf({ operations, groups }: View) {
  const entries = operations.map(({ id, group, methods }) => [
    id,
    {
      group:
        groups
          .find((own) => own.id === group)
          ?.accessor.replaceAll('`', '')
          .split('.') ?? [],
      methods: methods.map(({ kind, identifier, args, alternative }) => ({
        kind,
        as: alternative,
        name: identifier.replaceAll('`', ''),
        args: args.map(placeOf),
      })),
    },
  ]);
  return Object.fromEntries(entries);
}

/** Reflection cannot leave an argument to its default, so these calls are source. */
function verifiersSource(packages: Record<string, string>) {
  const entries = Object.entries(packages).map(
    ([spec, name]) => `    "${spec}" to { body, headers, secrets, tolerance ->
        if (tolerance == null) ${name}.verifyWebhook(body, headers, secrets)
        else ${name}.verifyWebhook(body, headers, secrets, tolerance)
    },`,
  );
  const refusals = Object.values(packages).map(
    (name) => ` || error is ${name}.WebhookSignatureException`,
  );
  return `package driver

val verifiers = mapOf<String, (String, Map<String, String>, List<String>, kotlin.time.Duration?) -> Any>(
${entries.join('\n')}
)

fun isRefusal(error: Throwable) = false${refusals.join('')}
`;
}

/** Builds every spec's SDK over one runtime, with the driver, in one compiler run without warnings. */
export async function runDriver(job: Job) {
  const folder = workFolder('wire-kotlin');
  const sdks = {};
  const verifiers: Record<string, string> = {};
  for (const [at, [name, input]] of Object.entries(job.specs).entries()) {
    const options = input.endsWith('wire/openapi.yaml')
      ? { namespace: 'sdk' }
      : { namespace: `sdk${at}`, runtimePackage: 'sdk.runtime', ...job.options[name] };
    const target = { pack: 'kotlin', options, output: `src/main/kotlin/${options.namespace}` };
    const selection = { cwd: folder, config: { ...job.settings[name], input, targets: [target] } };
    await generate(selection);
    const view = (await inspect({ ...selection, target: 'kotlin' })).model as View;
    if (view.verifier) verifiers[name] = options.namespace;
    sdks[name] = {
      client: `${options.namespace}.ApiClient`,
      request: view.client.requestName,
      raw: view.client.rawName,
      routes: routesOf(view),
    };
  }
  cpSync(join(root, 'test/wire/kotlin/driver'), join(folder, 'src/main/kotlin/driver'), {
    recursive: true,
  });
  writeFiles(folder, {
    'job.json': stringifyExact({ cases: job.cases, sdks }),
    'src/main/kotlin/driver/Verifiers.kt': verifiersSource(verifiers),
  });
  const complaints = await kotlinComplaints(folder);
  if (complaints) throw new Error(complaints);
  return runKotlin(folder, 'driver.DriverKt');
}
