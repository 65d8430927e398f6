import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';

export type Vendor = 'Stainless' | 'Fern' | 'Speakeasy';

const FILES: [Vendor, RegExp][] = [
  ['Stainless', /(^|\.)stainless\.ya?ml$/],
  ['Fern', /^generators\.ya?ml$/],
  ['Speakeasy', /^workflow\.ya?ml$/],
];

function namesIn(folder: string): string[] {
  return existsSync(folder) && statSync(folder).isDirectory() ? readdirSync(folder).sort() : [];
}

/** The configs of other generators in a folder, or in their usual folders below it. */
export function findVendorConfigs(root: string): string[] {
  const apis = ['fern/apis', 'apis', 'fern'].flatMap((folder) =>
    basename(root) === 'fern' || folder !== 'apis'
      ? namesIn(join(root, folder)).map((name) => join(folder, name))
      : [],
  );
  const found = ['.', '.stainless', '.speakeasy', 'fern', ...apis].flatMap((folder) =>
    namesIn(join(root, folder))
      .map((name) => join(root, folder, name))
      .filter((path) => {
        const vendor = vendorByName(path);
        // Many tools have a workflow.yaml.
        return vendor === 'Speakeasy' ? path.includes('.speakeasy') : vendor !== undefined;
      }),
  );
  if (found.length > 0) return found;
  return ['gen.yaml', '.speakeasy/gen.yaml'].map((name) => join(root, name)).filter(existsSync);
}

export function vendorByName(path: string): Vendor | undefined {
  return FILES.find(([, pattern]) => pattern.test(basename(path)))?.[0];
}
