// Makes a clone ready to run: installs dependencies when the lock file has changed, then builds.
import { execSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';

const installed = 'node_modules/.package-lock.json';
const isStale =
  !existsSync(installed) || statSync(installed).mtimeMs < statSync('package-lock.json').mtimeMs;

execSync(
  isStale ? 'npm ci --include=dev --ignore-scripts && node bin/prepare.js' : 'npm run -s build',
  {
    stdio: 'inherit',
  },
);
