module.exports = {
  rootDir: __dirname,
  roots: ['<rootDir>/packages', '<rootDir>/examples'],
  testMatch: ['**/*.test.ts'],
  testEnvironment: 'node',
  transform: { '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/tsconfig.base.json' }] },
  moduleNameMapper: {
    '^@dubbo-trace/core/internal$': '<rootDir>/packages/core/src/internal.ts',
    '^@dubbo-trace/(\\w+)$': '<rootDir>/packages/$1/src/index.ts',
  },
  setupFilesAfterEnv: ['<rootDir>/packages/testing/src/jest-setup.ts'],
  testTimeout: 60_000,
  // Several suites wait on a host's reconnect timer, so even two cores keep three workers busy.
  maxWorkers: 3,
};
