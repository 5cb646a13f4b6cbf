module.exports = {
  ...require('./packages/dev/testing/jest/base'),
  testMatch: ['**/*.test.ts'],
  // These need more than Node, or more time. Each has a script of its own.
  testPathIgnorePatterns: [
    '/node_modules/',
    '\\.(apps|services)\\.test\\.ts$',
    '<rootDir>/packages/dev/(interop|install|compat)/',
  ],
  // Several suites wait on a host's reconnect timer, so even two cores keep three workers busy.
  maxWorkers: 3,
};
