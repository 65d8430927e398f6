import { describe } from 'vitest';
import { CARGO_ENV, lacksRust } from '../support/rust.js';
import { packDriver, wireSuite } from './harness/suite.js';

describe.skipIf(lacksRust())('Rust', async () => {
  Object.assign(process.env, CARGO_ENV);
  wireSuite({ ...(await packDriver('rust')), name: 'as modules of one crate', edition: 2 });
});
