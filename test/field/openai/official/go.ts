import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { root } from '../../../support/paths.js';
import type { Official } from '../main.js';

export default {
  programs: { ours: 'programs/go/openai/main.go', official: 'openai/official/go/main.go' },
  async run(folder, args) {
    cpSync(join(root, 'test/field/openai/official/go'), folder, { recursive: true });
    const env = { GOWORK: 'off', GOFLAGS: '-buildvcs=false -trimpath' };
    return (await execa('go', ['run', '.', ...args], { cwd: folder, env })).stdout;
  },
} satisfies Official;
