import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generate, inspect } from '../../../src/index.js';
import type { Job } from '../../../src/pack/wire-protocol.js';
import { stringifyExact } from '../../../src/wire/wire-json.js';
import type { View } from '../../../template-packs/go/language/view.js';
import { writeReferencePackage } from '../../go/reference.js';
import { formatComplaints, GO_MOD, go } from '../../support/go.js';
import { root, workFolder, writeFiles } from '../../support/paths.js';

const DRIVER = join(root, 'test/wire/go/driver');
const PLACES = { path: 'path', query: 'query', header: 'headers', cookie: 'cookies' };

/** Where a call has the value of a field. */
function placeOf({ parameter, contents }) {
  if (!parameter) return [contents ? 'body' : 'contentType'];
  return parameter.in === 'querystring' ? ['querystring'] : [PLACES[parameter.in], parameter.name];
}

/** How the driver reaches each operation's methods. */
function routesOf({ operations, groups }: View) {
  const entries = operations.map(
    ({ id, group, methods, lateMethods, params, result, responses }) => [
      id,
      {
        group: groups.find((own) => own.id === group)?.accessor.split('.'),
        methods: Object.fromEntries(
          [...lateMethods, ...methods].map(({ kind, identifier }) => [kind, identifier]),
        ),
        alternatives: Object.fromEntries(
          lateMethods
            .filter(({ kind }) => kind === 'plain')
            .map(({ identifier }, at) => [responses[0].alternatives[at].mediaType, identifier]),
        ),
        fields: params?.fields.map((field) => ({
          name: field.identifier,
          place: placeOf(field),
          mediaTypes: field.contents?.map(({ mediaType }) => mediaType),
        })),
        hasResult: result !== undefined,
      },
    ],
  );
  return Object.fromEntries(entries);
}

/** What joins the driver to an SDK's `VerifyWebhook`. */
function webhookSource({ within }: View['verifier']) {
  const limited = `
\t\tif tolerance > 0 {
\t\t\treturn sdk.${within}(tolerance, body, header, secrets...)
\t\t}`;
  return `package driver

import (
\t"errors"
\t"net/http"
\t"time"

\t"example.test/app/sdk"
)

func init() {
\tisRefusal = func(err error) bool { return errors.As(err, new(*sdk.WebhookSignatureError)) }
\tverify = func(tolerance time.Duration, body []byte, header http.Header, secrets []string) (any, error) {${within ? limited : ''}
\t\treturn sdk.VerifyWebhook(body, header, secrets...)
\t}
}
`;
}

/** Each SDK has types of its own, so each gets a copy of the driver. One program runs them all. */
export async function runDriver(job: Job) {
  const folder = workFolder('wire-go');
  const specs = Object.entries(job.specs);
  for (const [at, [name, input]] of specs.entries()) {
    const options = { ...job.options[name], reference: true };
    const targets = [{ pack: 'go', output: `s${at}/sdk`, options }];
    const selection = { config: { input, ...job.settings[name], targets }, cwd: folder };
    await generate(selection);
    const view = (await inspect({ ...selection, target: 'go' })).model as View;
    const routes = routesOf(view);
    const cases = job.cases.filter(({ spec }) => spec === name);
    const texts = readdirSync(DRIVER).map((file) => [
      file,
      readFileSync(join(DRIVER, file), 'utf8'),
    ]);
    if (view.verifier) texts.push(['webhooks.go', webhookSource(view.verifier)]);
    const sources = texts.map(([file, text]) => [
      file,
      text.replace('app/sdk', `app/s${at}/sdk`).replace('.Request(', `.${view.extras.request}(`),
    ]);
    writeReferencePackage(join(folder, `s${at}/sdk`), `example.test/app/s${at}/sdk`);
    writeFiles(join(folder, `s${at}`), {
      ...Object.fromEntries(sources),
      'job.json': stringifyExact({ cases, routes }),
    });
  }
  const unformatted = await formatComplaints(folder);
  if (unformatted) throw new Error(unformatted);

  const main = [
    'package main',
    ...specs.map((_, at) => `import s${at} "example.test/app/s${at}"`),
    'func main() {',
    ...specs.map((_, at) => `s${at}.Run("s${at}/job.json")`),
    '}',
  ];
  writeFiles(folder, { 'go.mod': GO_MOD, 'main.go': main.join('\n') });
  const vet = await go(folder, ['vet', '-race', './...']);
  if (vet.failed) throw new Error(vet.all);
  const { stdout, stderr, failed } = await go(folder, ['run', '-race', '.']);
  if (failed) throw new Error(stderr);
  return stdout;
}
