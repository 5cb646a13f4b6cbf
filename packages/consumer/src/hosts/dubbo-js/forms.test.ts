import {
  closeAfterTest,
  DUBBO_JS_CONSUMERS,
  GROUP,
  outcomeOf,
  SERVICE,
  startDubboService,
  testUnchanged,
  VERSION,
} from '@dubbo-trace/testing';
import { traceProvider } from '@dubbo-trace/provider';

const HANDLERS = {
  'a falsy result': () => 0,
  'an object': () => ({ list: [1, 'two'], bytes: Buffer.of(1) }),
  'an error': () => Promise.reject(new Error('sold out')),
  'a throw': () => {
    throw new Error('at once');
  },
  'response attachments': (ctx) => ((ctx.attachments = { by: 'handler' }), 'ok'),
};
const PROVIDER_MIDDLEWARE = {
  'provider refuses': () => Promise.reject(new Error('not allowed')),
  'provider answers': (ctx) => Object.assign(Object.assign(ctx, { status: 20 }).body, { res: 'x' }),
};
const MIDDLEWARE = {
  'consumer throws': () => Promise.reject(new Error('swallowed')),
  'consumer answers': (ctx) => (ctx.body = { res: 'cached', err: null }),
  'consumer clears the body': (ctx, next) => next().then(() => (ctx.body = undefined)),
  'next twice': (_, next) => next().then(next),
  'other method': (ctx, next) => ((ctx.methodName = 'missing'), next()),
  'untyped argument': (ctx, next) => ((ctx.methodArgs = ['plain']), next()),
  'attachments of any type': (ctx, next) => ((ctx.attachments = { n: 1, list: ['a'] }), next()),
  'attachments in place': (ctx, next) => ((ctx.attachments.own = 'yes'), next()),
};
const INPUTS = Object.keys({ ...HANDLERS, ...PROVIDER_MIDDLEWARE, ...MIDDLEWARE });

for (const host of DUBBO_JS_CONSUMERS) {
  testUnchanged(
    `whatever handlers and middleware do, from ${host.name} to apache-dubbo-service`,
    async (installs) => {
      const [sent, returned] = [[], []];
      function echo(input, ctx) {
        sent.push({ ...ctx.request, requestId: 0, self: this.dubboInterface });
        return HANDLERS[input] ? HANDLERS[input](ctx) : input;
      }
      const definition = { service: SERVICE, version: VERSION, group: GROUP, methods: { echo } };
      const { port } = closeAfterTest(
        await startDubboService(definition, (server) => {
          server.use((ctx, next) => (PROVIDER_MIDDLEWARE[ctx.request.args[0]] ?? next)(ctx));
          installs.forEach((options) => traceProvider(server, options));
        }),
      );
      const prepare = (client) =>
        client.use?.(async (ctx, next) => {
          const middleware = MIDDLEWARE[ctx.methodArgs[0].$];
          await (middleware ? middleware(ctx, next) : next());
          returned.push(ctx.providerAttachments);
        });
      const consumer = closeAfterTest(host.connect({ port, installs, timeoutMs: 50_000, prepare }));
      const outcomes = {};
      for (const input of INPUTS) outcomes[input] = await outcomeOf(() => consumer.echo(input));
      return { outcomes, sent, returned };
    },
    {
      outcomes: {
        'an object': { value: { list: [1, 'two'] } },
        'provider refuses': { rejected: { message: expect.stringContaining('not allowed') } },
        'provider answers': { value: 'x' },
      },
    },
  );
}
