import { join } from 'node:path';
import { lacksRealSpecs } from '../../support/real-specs.js';
import { binOf, npmTool } from '../../support/tools.js';
import { compareGenerators } from '../compare.js';

const NODE = '24.23.0';
const HEY_API = '0.99.0';
const ORVAL = '8.48.0';

/** The TypeScript pack against hey-api and orval, each writing types and a fetch client. */
export async function run(settings) {
  if (lacksRealSpecs()) return;
  // Both rivals need a newer Node than ours, so all three run on that one.
  const node = join(await npmTool(`node-${process.platform}-${process.arch}`, NODE), 'bin/node');
  const heyApi = binOf(await npmTool('@hey-api/openapi-ts', HEY_API, { typescript: '5.9.3' }));
  const orval = binOf(await npmTool('orval', ORVAL));
  const rivals = (spec: string) => ({
    [`hey-api ${HEY_API}`]: [node, heyApi, '-i', spec, '-o', 'sdk', '-c', '@hey-api/client-fetch'],
    [`orval ${ORVAL}`]: [node, orval, '-i', spec, '-o', 'sdk/api.ts', '--client', 'fetch'],
  });
  console.log(`On Node ${NODE}.\n`);
  const specs = ['github', 'stripe', 'openai', 'petstore'];
  await compareGenerators({ specs, flags: ['--pack', 'typescript'], rivals, node }, settings);
}
