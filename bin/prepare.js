// Builds all that the package ships. It is no `prepare` script, since npm warns of that when it
// installs the tarball. An installed copy is built already, and has no sources.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const STEPS = [
  ...(existsSync('node_modules/esbuild')
    ? []
    : ['npm ci --include=dev --ignore-scripts --dry-run=false']),
  'node esbuild.config.js',
  'node node_modules/typescript/bin/tsc -p tsconfig.build.json',
  'node bin/schemas.js --dist',
];

// What `npm pack` prints is read by programs.
if (existsSync('src')) execSync(STEPS.join(' && '), { stdio: ['ignore', 2, 2] });
