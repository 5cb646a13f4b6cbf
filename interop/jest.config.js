module.exports = {
  ...require('../jest.config'),
  roots: ['<rootDir>/interop'],
  globalSetup: '<rootDir>/interop/support/global-setup.ts',
  maxWorkers: 1,
};
