import { type Operation, SdkpressError } from 'sdkpress/pack';

export interface Options {
  libraries: string[];
  librariesFor?: Record<string, unknown>;
  jsonColumns: boolean;
  operations?: string[];
  path?: string;
  paths?: Record<string, unknown>;
}

export function librariesOf({ libraries, librariesFor = {} }: Options, id: string): string[] {
  return Object.hasOwn(librariesFor, id) ? [librariesFor[id]].flat().map(String) : libraries;
}

export function allLibraries(options: Options): string[] {
  const ids = Object.keys(options.librariesFor ?? {});
  return [...options.libraries, ...ids.flatMap((id) => librariesOf(options, id))];
}

export function checkOptions(options: Options, operations: Operation[]): void {
  const named = [
    ...(options.operations ?? []),
    ...Object.keys({ ...options.paths, ...options.librariesFor }),
  ];
  const library = allLibraries(options).find((name) => name !== 'pandas' && name !== 'polars');
  if (library !== undefined)
    throw invalidOptions(`name "${library}", which is not pandas or polars`);
  const unknown = named.find((id) => !operations.some((operation) => operation.id === id));
  if (unknown !== undefined) throw invalidOptions(`name "${unknown}", which is no operation's id`);
}

export function invalidOptions(problem: string): SdkpressError {
  return new SdkpressError({
    code: 'invalid-option',
    message: `The options of "dataframes" ${problem}.`,
    fix: 'Write them like this: paths: { listOrders: result.orders }',
  });
}
