import { imported } from 'sdkpress/pack';

/** From the part of the runtime that reads requests and writes responses. */
export function server(name: string): string {
  return imported(name, '.runtime.server');
}
