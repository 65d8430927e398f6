export { applyPlan } from './apply-plan.js';
export { assertWritable } from './assert-writable.js';
export { type Difference, diffPlan } from './diff-plan.js';
export { assertSeparateOutputs } from './paths.js';
export type { BlockedFile, Plan, PlannedFile } from './plan.js';
export { planOutput } from './plan-output.js';
