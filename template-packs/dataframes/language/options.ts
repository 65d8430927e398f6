import { type Operation, SdkpressError } from 'sdkpress/pack';

export interface Options {
  libraries: string[];
  operations?: string[];
  path?: string;
  paths?: Record<string, unknown>;
}

export function checkOptions(options: Options, operations: Operation[]): void {
  const named = [...(options.operations ?? []), ...Object.keys(options.paths ?? {})];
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
