import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { generate } from '../../src/index.js';
import { codeBlocks } from '../support/markdown.js';
import { root, workFolder, writeFiles } from '../support/paths.js';
import { startPrism } from '../support/prism.js';
import { hasRealSpecs, realSpec } from '../support/real-specs.js';
import { buildSwift, lacksSwift, runSwift } from '../support/swift.js';

const MANIFEST = `// swift-tools-version: 6.0
import PackageDescription

let package = Package(
    name: "App",
    platforms: [.macOS(.v13)],
    dependencies: [.package(path: "shop")],
    targets: [.executableTarget(name: "App", dependencies: [.product(name: "Shop", package: "shop")])]
)
`;

const PETSTORE_CALLS = `
let pet = Pet(name: "Rex", category: Category(name: "Dogs"), photoUrls: [], status: .available)
print("Added", try await api.pet.addPet(body: pet).name)`;

describe.skipIf(lacksSwift())('a Swift package', () => {
  it("is imported by another module, which runs the README's examples against Prism", async () => {
    const input = hasRealSpecs
      ? await realSpec('petstore')
      : join(root, 'docs/example/bookshop.yaml');
    const prism = await startPrism(input);
    const cwd = workFolder('swift-package');
    const options = {
      package: true,
      namespace: 'Shop',
      packageName: 'a "shop"',
      baseUrl: prism.url,
    };
    await generate({ cwd, input, pack: 'swift', output: 'shop', options });

    const examples = codeBlocks(join(cwd, 'shop/README.md'), 'swift');
    // Prism's pages never end, and it wants a credential for every scheme.
    const client = readFileSync(join(cwd, 'shop/Sources/Shop/APIClient.swift'), 'utf8');
    const auth = client.match(/"\w+"(?=: \.)/g).map((scheme) => `${scheme}: .bearer(token)`);
    const source = examples
      .map((code) =>
        code.replace(/auth: \[.*\]/, `auth: [${auth}]`).replace('print(item)', '$&; break'),
      )
      .join('\n');
    writeFiles(cwd, {
      'Package.swift': MANIFEST,
      'Sources/App/main.swift': source + (hasRealSpecs ? PETSTORE_CALLS : ''),
    });
    await buildSwift(cwd);

    const printed = await runSwift(cwd, [], { API_TOKEN: 'token' });
    expect(printed).toContain(hasRealSpecs ? 'Added doggie' : '200 application/json');
    const { requests, violations } = await prism.report();
    expect(violations).toEqual([]);
    expect(requests.length).toBeGreaterThanOrEqual(examples.length);
  });
});
