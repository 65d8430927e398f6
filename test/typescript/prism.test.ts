import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { generate } from '../../src/index.js';
import { workFolder, writeFiles } from '../support/paths.js';
import { startPrism } from '../support/prism.js';
import { rawOperations } from '../support/raw-operations.js';
import { lacksRealSpecs, realSpec } from '../support/real-specs.js';
import { importGenerated, typeErrors } from '../support/typescript.js';

const CALLS = `
import { createClient, type Order, type Pet, type User } from './sdk/index.js';

const pet: Pet = { name: 'Rex', photoUrls: ['a.png'], tags: [{ id: 1, name: 'old' }], status: 'sold' };
const order: Order = { petId: 1, quantity: 2, shipDate: '2031-05-06T07:08:09Z', status: 'placed' };
const user: User = { username: 'a b', email: 'a@example.com', userStatus: 1 };

export async function callAll(baseUrl: string) {
  const api = createClient({ baseUrl, retries: 0, auth: { api_key: 'key', petstore_auth: 'token' } });
  const path = { petId: 1 };
  await api.pet.addPet({ body: pet });
  await api.pet.updatePet({ body: pet });
  await api.pet.findPetsByStatus({ query: { status: 'pending' } });
  await api.pet.findPetsByTags({ query: { tags: ['old', 'a&b'] } });
  await api.pet.updatePetWithForm({ path, query: { name: 'Max', status: 'sold' } });
  await api.pet.uploadFile({ path, query: { additionalMetadata: 'x' }, body: new Blob(['png']) });
  await api.pet.deletePet({ path, headers: { api_key: 'key' } });
  await api.store.getInventory();
  await api.store.placeOrder({ body: order });
  await api.store.getOrderById({ path: { orderId: 1 } });
  await api.store.deleteOrder({ path: { orderId: 1 } });
  await api.user.createUser({ body: user });
  await api.user.createUsersWithListInput({ body: [user] });
  await api.user.loginUser({ query: { username: 'a b', password: 'p&q' } });
  await api.user.logoutUser();
  await api.user.getUserByName({ path: { username: 'ann' } });
  await api.user.updateUser({ path: { username: 'ann' }, body: user });
  await api.user.deleteUser({ path: { username: 'ann' } });
  return api.pet.getPetById({ path });
}

export { createClient };
`;

describe.skipIf(lacksRealSpecs())('Petstore through Prism', () => {
  test('every operation is called with no violation, while wrong calls get one', async () => {
    const input = await realSpec('petstore');
    const folder = writeFiles(workFolder('typescript-prism'), { 'calls.ts': CALLS });
    const [prism] = await Promise.all([startPrism(input), generate({ input, cwd: folder })]);
    expect(await typeErrors(folder)).toBe('');
    const { callAll, createClient } = await importGenerated(join(folder, 'calls.ts'));

    expect(await callAll(prism.url)).toMatchObject({ name: 'doggie' });
    const { requests, violations } = await prism.report();
    expect(violations).toEqual([]);
    const examples = { petId: 1, orderId: 1, username: 'ann' };
    const expected = rawOperations(input).map((operation) =>
      operation.replace(/{(\w+)}/g, (_, name) => examples[name]),
    );
    expect(requests.sort()).toEqual(expected.sort());

    const api = createClient({ baseUrl: prism.url, retries: 0 });
    await api.store.placeOrder({ body: { quantity: 'two' } }).result();
    expect((await prism.report()).violations).not.toEqual([]);
    await api.store.getInventory().result();
    expect((await prism.report()).violations).not.toEqual([]);
  });
});
