module.exports = {
  ...require('../testing/jest/base'),
  roots: ['<rootDir>/packages/dev/compat'],
  testMatch: ['**/*.test.ts'],
  globalSetup: '<rootDir>/packages/dev/compat/global-setup.ts',
  maxWorkers: 1,
};
