// npm also runs this for a `file:` dependency on an installed copy, such as the one that
// `sdkpress packs new` writes. That copy is built already, and has no sources.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const STEPS = [
  'node esbuild.config.js',
  'node node_modules/typescript/bin/tsc -p tsconfig.build.json',
  'node bin/schemas.js --dist',
];

if (existsSync('src')) execSync(STEPS.join(' && '), { stdio: 'inherit' });
