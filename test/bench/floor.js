// The least that a generator on Node must do: start, read and parse the spec, and write the output.
import { readFileSync, writeFileSync } from 'node:fs';

const [spec, bytes] = process.argv.slice(2);
const parse = spec.endsWith('.json') ? JSON.parse : (await import('js-yaml')).load;
const { info } = parse(readFileSync(spec, 'utf8'));
writeFileSync('output', Buffer.alloc(Number(bytes), info.title));
