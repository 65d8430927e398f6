import type { Operation } from '../model/operation-model.js';
import type { MethodPlan } from './plan-model.js';
import type { ClientPolicy } from './policy.js';

/** The plain method, then its siblings. */
export function planMethods({ pagination, stream }: Operation, policy: ClientPolicy): MethodPlan[] {
  const onlyStreams = stream !== undefined && !stream.sibling;
  const methods: MethodPlan[] = [];
  const add = (gives: MethodPlan['gives'], suffix: string, hasTwin: boolean): void => {
    methods.push({ gives, suffix, withResponse: false });
    if (hasTwin) methods.push({ gives, suffix: `${suffix}WithResponse`, withResponse: true });
  };
  const { withResponse } = policy;
  const plainHasTwin = withResponse === 'unstreamed' ? !onlyStreams : withResponse !== 'none';
  add(onlyStreams ? 'stream' : 'outcome', '', plainHasTwin);
  if (pagination) add('pages', 'Paginated', false);
  if (stream?.sibling) add('stream', 'Stream', withResponse === 'all');
  return methods;
}
