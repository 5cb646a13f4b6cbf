module.exports = {
  ...require('../jest.config'),
  roots: ['<rootDir>/install'],
  testTimeout: 600_000,
  maxWorkers: 1,
};
