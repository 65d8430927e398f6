import type { Operation } from '../model/operation-model.js';
import type { AlternativePlan, MethodPlan } from './plan-model.js';
import type { ClientPolicy } from './policy.js';

/** The plain method, then its siblings. */
export function planMethods(
  { pagination, stream }: Operation,
  alternatives: AlternativePlan[],
  { withResponse }: ClientPolicy,
): MethodPlan[] {
  const onlyStreams = stream !== undefined && !stream.sibling;
  const methods: MethodPlan[] = [];
  const add = (method: Omit<MethodPlan, 'withResponse'>, hasTwin: boolean): void => {
    methods.push({ ...method, withResponse: false });
    if (hasTwin)
      methods.push({ ...method, suffix: `${method.suffix}WithResponse`, withResponse: true });
  };
  const hasTwins = withResponse !== 'none';
  add(
    { gives: onlyStreams ? 'stream' : 'outcome', suffix: '', isLate: false },
    withResponse === 'unstreamed' ? !onlyStreams : hasTwins,
  );
  if (pagination) add({ gives: 'pages', suffix: 'Paginated', isLate: !!pagination.late }, false);
  if (stream?.sibling)
    add({ gives: 'stream', suffix: 'Stream', isLate: !!stream.late }, withResponse === 'all');
  for (const alternative of alternatives)
    add({ gives: 'alternative', alternative, suffix: alternative.suffix, isLate: true }, hasTwins);
  return methods;
}
