import assert from 'node:assert/strict';
import {
  bind,
  defineParam,
  extract,
  fork,
  getTraceId,
  inject,
  logFields,
  MDC,
  RpcContext,
  Traced,
  TraceError,
  withTrace,
  type Bridge,
  type LogFields,
  type Param,
  type ServiceContext,
  type TraceOptions,
  type TraceWarning,
} from 'dubbo-trace';
import {
  consumerFilter,
  grpcClientInterceptor,
  tripleInterceptor,
  type ConsumerCall,
  type ConsumerInvocation,
} from 'dubbo-trace/consumer';
import { otelBridge } from 'dubbo-trace/otel';
import {
  grpcServerInterceptor,
  providerFilter,
  traceTriple,
  type ProviderCall,
  type ProviderInvocation,
} from 'dubbo-trace/provider';
import { FrameError, readAttachments, writeAttachments } from 'dubbo-trace/wire';
import { packTask, tracePool, traceTask, type PackedTask } from 'dubbo-trace/worker';

const tenant: Param<string> = defineParam('tenant');
const client = defineParam<{ version: number }>('client', { json: true });
const bridge: Bridge = otelBridge();
const warnings: TraceWarning[] = [];
const options: TraceOptions = {
  key: 'AccessJnl',
  generateId: () => 'made',
  forward: [tenant, 'client'],
  accept: ['plain', 'w3c', 'b3', 'skywalking', 'tlog'],
  send: ['tlog'],
  sampled: false,
  bridge,
  onWarning: (warning) => warnings.push(warning),
};

class Jobs {
  @Traced({ generateId: () => 'nightly' })
  run(): string | undefined {
    return getTraceId();
  }
}

export function useContext(): void {
  assert.match(withTrace(getTraceId) ?? '', /^[0-9a-f]{32}$/);
  assert.equal(new Jobs().run(), 'nightly');
  assert.equal(extract({ AccessJnl: 'not an id' }, getTraceId, options), 'made');
  assert.deepEqual(
    warnings.map(({ code }) => code),
    ['DUBBO_TRACE_INVALID_ID'],
  );

  const [later, task] = withTrace({ traceId: 100001 }, () => {
    MDC.setContextMap({ user: 'lilei', gone: true });
    MDC.remove('gone');
    fork(() => MDC.clear());
    tenant.set('acme');
    client.set({ version: 3 });
    assert.deepEqual(inject({}), { traceId: '100001', tenant: 'acme', client: '{"version":3}' });
    const packed: PackedTask<number> = packTask(7);
    return [bind((): LogFields => logFields()), packed] as const;
  });
  assert.deepEqual(later(), { traceId: '100001', user: 'lilei' });
  assert.deepEqual(traceTask((n: number) => [n, client.get(), MDC.getCopyOfContextMap()])(task), [
    7,
    { version: 3 },
    { user: 'lilei' },
  ]);
}

export function useFilters(): void {
  withTrace({ traceId: 'a' }, () => {
    RpcContext.getClientAttachment().setAttachment('age', 12);
    const invocation: ConsumerInvocation = { service: 'a.B', method: 'c', attachments: { own: 1 } };
    const call: ConsumerCall = consumerFilter(options)(invocation);
    assert.deepEqual(call.attachments, {
      own: 1,
      age: '12',
      AccessJnl: 'a',
      tlogTraceId: 'a',
      tlogSpanId: '0.1',
    });

    const arrived: ProviderInvocation = { ...invocation, attachments: call.attachments };
    const served: ProviderCall = providerFilter(options)(arrived);
    served.run(() => {
      const about: ServiceContext | undefined = RpcContext.getServiceContext();
      assert.deepEqual(about, {
        service: 'a.B',
        method: 'c',
        version: undefined,
        group: undefined,
        remoteAddress: undefined,
      });
      assert.deepEqual(logFields(), { traceId: 'a', spanId: '0.1' });
      RpcContext.getServerContext().setAttachment(
        'result',
        RpcContext.getServerAttachment().getAttachment('AGE'),
      );
    });
    call.end({ attachments: served.end() });
    assert.deepEqual(RpcContext.getServerContext().getAttachments(), { result: '12' });
  });
  // A user's own stand-in for a call still has the type of one.
  const standIn: ConsumerCall = { attachments: {}, end() {} };
  standIn.end({ error: new Error('unused') });
  for (const make of [grpcClientInterceptor, tripleInterceptor, grpcServerInterceptor]) {
    assert.equal(typeof make(options), 'function');
  }
  assert.equal(typeof traceTriple((given: { routes(): void }) => given, options), 'function');
}

export function useErrors(): void {
  const coded = (code: TraceError['code']) => (error: unknown) =>
    error instanceof TraceError && error.code === code;
  assert.throws(() => defineParam('path'), coded('DUBBO_TRACE_RESERVED_KEY'));
  assert.throws(() => tracePool({}), coded('DUBBO_TRACE_UNSUPPORTED_HOST'));
  assert.throws(() => readAttachments(Buffer.alloc(3)), FrameError);
  assert.throws(() => writeAttachments(Buffer.alloc(3), { a: 'b' }), FrameError);
}
