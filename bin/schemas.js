// Writes each published JSON Schema from the TypeScript type that it describes.
// With --check it writes nothing, and fails if one is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createGenerator } from 'ts-json-schema-generator';

const SCHEMAS = [
  ['src/config/config.ts', 'Config', 'src/config/config.schema.json'],
  ['src/pack/manifest.ts', 'PackManifest', 'src/pack/manifest.schema.json'],
  ['src/model/view-model.ts', 'ViewModel', 'src/model/view-model.schema.json'],
];

// JSON Schema has no type for a function, so such a key takes anything and is checked on use.
function allowFunctions(_key, value) {
  return value?.$comment?.includes('=>') ? { description: value.description } : value;
}

for (const [path, type, output] of SCHEMAS) {
  const generator = createGenerator({ path, type, tsconfig: 'tsconfig.json', skipTypeCheck: true });
  const text = `${JSON.stringify(generator.createSchema(type), allowFunctions, 2)}\n`;
  if (!process.argv.includes('--check')) writeFileSync(output, text);
  else if (!existsSync(output) || readFileSync(output, 'utf8') !== text) {
    console.error(`${output} is out of date. Run: npm run schemas`);
    process.exitCode = 1;
  }
}
