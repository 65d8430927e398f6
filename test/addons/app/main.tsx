import { QueryClient, QueryClientProvider, useQueryClient } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createClient, HttpError } from './sdk/index.js';
import * as swr from './sdk/swr.js';
import * as query from './sdk/tanstack-query.js';

interface Shown {
  listed: { title: string }[] | undefined;
  paged: { items: { title: string }[] }[] | undefined;
  streamed: { status: string; items: { data: { title: string } }[] };
  failure: unknown;
  add(): void;
  more(): void;
}

const titles = (books: { title: string }[] = []) => books.map(({ title }) => title).join();
const body = { title: 'New' };

function Books({ listed, paged, streamed, failure, add, more }: Shown) {
  return (
    <main>
      <p id="listed">{titles(listed)}</p>
      <p id="paged">{titles(paged?.flatMap((page) => page.items))}</p>
      <p id="streamed">{`${titles(streamed.items.map(({ data }) => data))} ${streamed.status}`}</p>
      <p id="failure">{failure instanceof HttpError && failure.status}</p>
      <button type="button" id="add" onClick={add}>
        Add
      </button>
      <button type="button" id="more" onClick={more}>
        More
      </button>
    </main>
  );
}

function WithSwr() {
  const list = swr.useListShelf();
  const pages = swr.useListBooksInfinite();
  const { trigger } = swr.useAddBook({ onSuccess: () => list.mutate() });
  return (
    <Books
      listed={list.data}
      paged={pages.data}
      streamed={swr.useWatchBooksSubscription()}
      failure={swr.useGetMissing({}, { shouldRetryOnError: false }).error}
      add={() => trigger({ body })}
      more={() => pages.setSize(pages.size + 1)}
    />
  );
}

function WithQuery() {
  const cache = useQueryClient();
  const pages = query.useListBooksInfinite();
  const { mutate } = query.useAddBook({
    onSuccess: () => cache.invalidateQueries({ queryKey: query.listShelfKey() }),
  });
  return (
    <Books
      listed={query.useListShelf().data}
      paged={pages.data?.pages}
      streamed={query.useWatchBooksSubscription()}
      failure={query.useGetMissing({}, { retry: false }).error}
      add={() => mutate({ body })}
      more={() => pages.fetchNextPage()}
    />
  );
}

const client = createClient({ baseUrl: '/api' });
createRoot(document.body.appendChild(document.createElement('div'))).render(
  <StrictMode>
    {location.search === '?swr' ? (
      <swr.ApiProvider client={client}>
        <WithSwr />
      </swr.ApiProvider>
    ) : (
      <QueryClientProvider client={new QueryClient()}>
        <query.ApiProvider client={client}>
          <WithQuery />
        </query.ApiProvider>
      </QueryClientProvider>
    )}
  </StrictMode>,
);
