module.exports = {
  ...require('../testing/jest/base'),
  testMatch: ['**/*.test.ts'],
  roots: ['<rootDir>/packages/dev/interop'],
  globalSetup: '<rootDir>/packages/dev/interop/support/global-setup.ts',
  maxWorkers: 1,
};
