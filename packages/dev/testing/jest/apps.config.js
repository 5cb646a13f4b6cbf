module.exports = {
  ...require('./base'),
  testMatch: ['**/*.apps.test.ts'],
  testTimeout: 300_000,
  maxWorkers: 2,
};
