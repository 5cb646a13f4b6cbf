module.exports = {
  ...require('./base'),
  testMatch: ['**/*.services.test.ts'],
  testTimeout: 300_000,
  maxWorkers: 2,
};
