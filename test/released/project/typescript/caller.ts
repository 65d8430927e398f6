import { routes } from './custom/routes.js';
import { fakeBook } from './sdk/faker.js';
import {
  type Book,
  type BooksApi,
  Client,
  HttpError,
  type Interceptor,
  isApiError,
  type Payment,
} from './sdk/index.js';
import { BookSchema } from './sdk/zod.js';

const trace: Interceptor = {};

export const api = new Client({
  baseUrl: 'http://localhost:8080',
  auth: { bearer: () => 'token', basic: { username: 'me', password: 'secret' } },
  serverVariables: { stage: 'test' },
  interceptors: [trace],
});

// A group is a class, so a fake stands for the methods that the program needs.
type Books = Pick<BooksApi, 'getBook'>;

class FakeBooks implements Books {
  getBook: BooksApi['getBook'] = (args, options) =>
    new Client({ fetch: async () => Response.json(fakeBook()) }).books.getBook(args, options);
}

function describe(payment: Payment): string {
  return payment.kind === 'Card' ? `saved: ${payment.saved}` : payment.kind;
}

export async function main(books: Books = new FakeBooks()): Promise<string[]> {
  const seen: string[] = [routes.getBook.path];
  try {
    const book: Book = await books.getBook({ path: { id: 1 } }, { timeout: 1000, retries: 0 });
    seen.push(BookSchema.parse(book).title);
  } catch (error) {
    if (error instanceof HttpError) seen.push(String(error.status));
    else if (isApiError(error)) seen.push(error.kind);
  }
  for await (const book of api.books.listBooksPaginated({ query: { genre: 'nature' } })) {
    seen.push(book.title);
  }
  await api.books.addBook({ body: { title: 'Moss', subtitle: null, price: 3 } });
  await api.books.changeBook({ path: { id: 1 } });
  seen.push(await api.files.upload({ body: { file: new Blob(['text']) } }));
  for await (const event of await api.files.watchStream()) seen.push(describe(event.data));
  await api.health.ping();
  return seen;
}
