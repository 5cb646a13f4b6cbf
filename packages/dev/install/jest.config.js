module.exports = {
  ...require('../testing/jest/base'),
  testMatch: ['**/*.test.ts'],
  roots: ['<rootDir>/packages/dev/install'],
  globalSetup: '<rootDir>/packages/dev/install/make-tarball.ts',
  globalTeardown: '<rootDir>/packages/dev/install/remove-scratch.ts',
  testTimeout: 600_000,
  maxWorkers: 2,
};
