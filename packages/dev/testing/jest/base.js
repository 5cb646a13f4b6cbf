const { resolve } = require('node:path');

/** What every suite has in common. A suite adds `testMatch`. */
module.exports = {
  rootDir: resolve(__dirname, '../../../..'),
  roots: ['<rootDir>/packages', '<rootDir>/examples'],
  testEnvironment: 'node',
  transform: { '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/tsconfig.base.json' }] },
  moduleNameMapper: {
    '^@dubbo-trace/(\\w+)/(internal|host-tools)$': '<rootDir>/packages/$1/src/$2.ts',
    '^@dubbo-trace/testing$': '<rootDir>/packages/dev/testing/src/index.ts',
    '^@dubbo-trace/testing/(.+)$': '<rootDir>/packages/dev/testing/src/$1.ts',
    '^@dubbo-trace/(\\w+)$': '<rootDir>/packages/$1/src/index.ts',
  },
  setupFilesAfterEnv: ['<rootDir>/packages/dev/testing/src/jest-setup.ts'],
  testTimeout: 60_000,
};
