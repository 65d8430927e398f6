import { beforeAll, describe } from 'vitest';
import { javaLibraries, lacksJava } from '../support/java.js';
import { packDriver, wireSuite } from './harness/suite.js';

describe.skipIf(lacksJava())('Java', async () => {
  const driver = await packDriver('java');

  // With the jars there, the driver leaves the user's Maven repository alone.
  beforeAll(async () => {
    process.env.CLASSPATH = await javaLibraries();
  });

  for (const name of driver.styles)
    wireSuite({ ...driver, name, edition: 2, run: (job) => driver.run(job, name) });
});
