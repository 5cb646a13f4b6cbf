import { spawnSync } from 'node:child_process';
import globalSetup from './support/global-setup';

jest.mock('node:child_process');

test.each([
  ['java', 'Install a JDK'],
  ['javac', 'Install a JDK'],
  ['mvn', 'Install Maven'],
])('without %s the run fails, and says what to install', (missing, remedy) => {
  const run = (command: string) => ({ status: command === missing ? null : 0 });
  jest.mocked(spawnSync).mockImplementation(run as never);
  expect(globalSetup).toThrow(`need "${missing}", which did not run. ${remedy}`);
});
