/* eslint-disable @typescript-eslint/no-require-imports */
// A service pays for an adapter only once it loads a library that needs it.

export const loadConsumer = (): typeof import('@dubbo-trace/consumer') =>
  require('@dubbo-trace/consumer');

export const loadProvider = (): typeof import('@dubbo-trace/provider') =>
  require('@dubbo-trace/provider');

export const loadPino = (): typeof import('@dubbo-trace/pino') => require('@dubbo-trace/pino');

export const loadWinston = (): typeof import('@dubbo-trace/winston') =>
  require('@dubbo-trace/winston');
