import { operationsIn, protoErrors } from '../../support/proto.js';
import type { Generated } from '../worker.js';

export const compile = ({ output }: Generated) => protoErrors(output);
export const countMethods = ({ output }: Generated) => operationsIn(output);
