import { loadConsumer, loadProvider } from '../adapters';
import type { Hook } from '../loading/hook';
import { fallback } from '../settings';
import { traceInstances } from './patching';

/** The class is a TypeScript module's default export, or else all that the file exports. */
function classHook(
  library: string,
  file: string,
  byHand: string,
  trace: (instance: object) => unknown,
): Hook {
  return {
    library,
    files: [file],
    byHand,
    patch(loaded, attempt) {
      if (typeof loaded.exports === 'function') traceInstances(loaded, 'exports', attempt, trace);
      else traceInstances(loaded.exports, 'default', attempt, trace);
    },
  };
}

const client = (library: string, file: string): Hook =>
  classHook(library, file, 'traceConsumer(client), from dubbo-trace/consumer', (instance) =>
    loadConsumer().traceConsumer(instance, fallback()),
  );

const server = (library: string, file: string): Hook =>
  classHook(library, file, 'traceProvider(server), from dubbo-trace/provider', (instance) =>
    loadProvider().traceProvider(instance, fallback()),
  );

export const dubbo2: readonly Hook[] = [
  client('apache-dubbo-consumer', 'lib/dubbo.js'),
  client('apache-dubbo-consumer', 'lib/dubbo-directly-invoker.js'),
  client('apache-dubbo-js', 'es7/dubbo.js'),
  client('apache-dubbo-js', 'es7/directly-dubbo.js'),
  client('dubbo2.js', 'es7/dubbo.js'),
  client('dubbo2.js', 'es7/directly-dubbo.js'),
  // Its gRPC client and server extend these.
  client('sofa-rpc-node', 'lib/client/client.js'),
  server('sofa-rpc-node', 'lib/server/server.js'),
  server('apache-dubbo-service', 'lib/dubbo-service.js'),
];
