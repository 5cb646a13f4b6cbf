import { loadConsumer, loadProvider } from '../adapters';
import type { Hook } from '../loading/hook';
import { fallback } from '../settings';
import { copyWith, wrapMember } from './patching';

const builds = (file: string): string[] => [`dist/cjs/${file}`, `dist/esm/${file}`];

const transport = (file: string, name: string): Hook => ({
  library: '@apachedubbo/dubbo-node',
  files: builds(file),
  esmFunctions: [name],
  byHand: `${name}({ interceptors: [tripleInterceptor()] }), from dubbo-trace/consumer`,
  patch({ exports }, attempt) {
    wrapMember(exports, name, (create, [options, ...rest]) => {
      const traced = attempt(() => {
        const ours = loadConsumer().tripleInterceptor(fallback());
        return copyWith(Object(options), {
          interceptors: [ours, ...(options?.interceptors ?? [])],
        });
      });
      return create(traced ?? options, ...rest);
    });
  },
});

const adapter = (library: string, file: string, name: string): Hook => ({
  library,
  files: builds(file),
  esmFunctions: [name],
  byHand: `traceTriple(${name}), from dubbo-trace/provider`,
  patch({ exports }) {
    wrapMember(exports, name, (create, args) =>
      // With no routes there is nothing to trace, and any error is to be the library's own.
      args.some((options) => typeof options?.routes === 'function')
        ? loadProvider().traceTriple(create, fallback())(...args)
        : create(...args),
    );
  },
});

export const triple: readonly Hook[] = [
  transport('grpc-transport.js', 'createGrpcTransport'),
  transport('dubbo-transport.js', 'createDubboTransport'),
  transport('grpc-web-transport.js', 'createGrpcWebTransport'),
  adapter('@apachedubbo/dubbo-node', 'dubbo-node-adapter.js', 'dubboNodeAdapter'),
  adapter('@apachedubbo/dubbo-fastify', 'fastify-dubbo-plugin.js', 'fastifyDubboPlugin'),
  adapter('@apachedubbo/dubbo-express', 'express-dubbo-middleware.js', 'expressDubboMiddleware'),
];
