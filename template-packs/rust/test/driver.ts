// Builds one program with all of a job's SDKs in it, and runs that, for `sdkpress packs test`.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { snakeCase, type WireJob } from 'sdkpress/pack';
import { dependenciesOf } from '../language/crate.js';
import { quote } from '../language/syntax.js';
import type { View } from '../language/view.js';
import { Routes } from './routes.js';

/** The suite's servers have no TLS, which takes longer to build than all the rest. */
function manifest(): string {
  const dependencies = dependenciesOf({ package: true, webhooks: 'standard' });
  return `[package]
name = "wire-driver"
edition = "2021"

[dependencies]
${dependencies.map(({ key, code }) => `${key} = ${code}`).join('\n')}

[profile.dev]
debug = false
incremental = false

[workspace]
`;
}

const moduleOf = (spec: string) => `sdk_${snakeCase(spec)}`;

/** Every SDK has the same runtime, and one copy builds many times faster than one for each. */
function copySdks(sdks: WireJob['sdks'], source: string): void {
  for (const [spec, { output, view }] of Object.entries(sdks)) {
    const { folder, rootFile } = (view as View).crate;
    const [from, to] = [join(output, folder), join(source, 'sdks', moduleOf(spec))];
    if (folder) throw new Error('The driver takes modules, so leave out the option "package".');
    cpSync(from, to, { recursive: true, filter: (path) => path !== join(from, 'runtime') });
    const root = readFileSync(join(from, rootFile), 'utf8');
    writeFileSync(join(to, rootFile), root.replace('pub mod runtime;', 'pub use crate::runtime;'));
  }
  const [first] = Object.values(sdks);
  cpSync(join(first?.output ?? '', 'runtime'), join(source, 'runtime'), { recursive: true });
  const modules = Object.keys(sdks).map((spec) => `pub mod ${moduleOf(spec)};\n`);
  writeFileSync(join(source, 'sdks/mod.rs'), modules.join(''));
}

function routesSource(routes: Map<string, Routes>): string {
  const arms = [...routes.keys()].map((spec) => {
    const name = moduleOf(spec);
    return `${quote(spec)} => {
      let api = build(crate::sdks::${name}::Client::builder(), options)?;
      Box::new(move |call| ${name}::start(&api, call))
    }`;
  });
  return `#![allow(deprecated, reason = "the suite calls such operations too")]
    use std::collections::BTreeMap;
    use futures_util::future::BoxFuture;
    use serde_json::Value;
    use crate::{options::*, outcome::*, values::*};
    pub fn client(spec: &str, options: &Value) -> Result<crate::Caller, crate::runtime::Error> {
      Ok(match spec { ${arms.join('\n')} _ => unreachable!() })
    }
    ${[...routes].map(([spec, own]) => own.source(moduleOf(spec))).join('\n')}`;
}

export default function run({ folder, sdks, cases }: WireJob): void {
  const crate = join(folder, 'driver');
  const source = join(crate, 'src');
  cpSync(fileURLToPath(new URL('driver', import.meta.url)), source, { recursive: true });
  copySdks(sdks, source);
  const routes = new Map(
    Object.entries(sdks).map(([spec, { view }]) => [spec, new Routes(view as View)]),
  );
  const numbered = cases.map((own) => ({
    ...own,
    calls: own.calls.map((call) => ({ ...call, number: routes.get(own.spec)?.add(call) })),
  }));
  writeFileSync(join(source, 'routes.rs'), routesSource(routes));
  writeFileSync(join(crate, 'Cargo.toml'), manifest());
  writeFileSync(join(crate, 'cases.json'), JSON.stringify(numbered));
  execFileSync('cargo', ['run', '--quiet', '--', 'cases.json'], { cwd: crate, stdio: 'inherit' });
}
