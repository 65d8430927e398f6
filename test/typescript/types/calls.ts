import { fits, same } from './same.js';
import type { Figure, Problem, ServerSentEvent, User } from './sdk/plain/index.js';
import { createClient, isApiError } from './sdk/plain/index.js';

const api = createClient({
  auth: { token: async () => 't', login: { username: 'u', password: 'p' } },
});
// @ts-expect-error: no such scheme
createClient({ auth: { bearer: 't' } });
// @ts-expect-error: basic needs a name and a password
createClient({ auth: { login: 'u:p' } });

const path = { id: 1 };
const body = { name: 'Ann', password: 'p' };
const user = await api.users.saveUser({ path, body }, { timeout: 1 });
same<typeof user, User>();
// @ts-expect-error: no arguments
api.users.saveUser();
// @ts-expect-error: no path
api.users.saveUser({ body });
// @ts-expect-error: no body
api.users.saveUser({ path });
// @ts-expect-error: the id is a number
api.users.saveUser({ path: { id: '1' }, body });
// @ts-expect-error: the password is required
api.users.saveUser({ path, body: { name: 'Ann' } });
// @ts-expect-error: the id is read-only
api.users.saveUser({ path, body: { id: 1, name: 'Ann', password: 'p' } });
// @ts-expect-error: the password is write-only
user.password;
// @ts-expect-error: no such option
api.users.saveUser({ path, body }, { timeOut: 1 });

api.users.listUsers();
api.users.listUsers({ query: { role: 'admin' } });
// @ts-expect-error: not a role
api.users.listUsers({ query: { role: 'root' } });
// @ts-expect-error: no such parameter
api.users.listUsers({ query: { before: 'a' } });
// @ts-expect-error: it takes no body
api.users.listUsers({ body });
// @ts-expect-error: no such method
api.users.deleteUser();
for await (const item of api.users.listUsersPaginated()) same<typeof item, User>();

const result = await api.users.saveUser({ path, body }).result();
if (result.ok) same<typeof result.data, User>();
if (result.status === 404) same<typeof result.data, Problem | undefined>();
// @ts-expect-error: it may be a failure
fits<User>(result.data);

declare const error: unknown;
if (isApiError(error, api.users.saveUser)) same<typeof error.data, Problem>();
// @ts-expect-error: only an HTTP error has a body
if (isApiError(error)) error.data;

const words = await api.chat.complete({ body: { prompt: 'a' } });
same<typeof words, string[]>();
for await (const event of await api.chat.completeStream({ body: { prompt: 'a' } })) {
  same<typeof event, ServerSentEvent<Figure>>();
}
// @ts-expect-error: the plain method does not take the flag
api.chat.complete({ body: { prompt: 'a', stream: true } });
// @ts-expect-error: the streaming method sets it
api.chat.completeStream({ body: { prompt: 'a', stream: false } });
