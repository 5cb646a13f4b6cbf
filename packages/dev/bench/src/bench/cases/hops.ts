import { AsyncLocalStorage } from 'node:async_hooks';
import type { TraceOptions } from '@dubbo-trace/core';
import { product } from '../../product';
import type { Case } from '../case';
import { INPUTS, nanosInTurns, randomHex, traceIdOf } from '../measure';
import { otelExtract, otelInject, registerOtel } from '../otel';

const { defineParam, extract, inject } = product('core');

type Carrier = Record<string, string>;

/** Through JSON, so that the strings are flat, as a decoder gives them. */
const carriers = (create: (n: number) => Carrier): Carrier[] =>
  JSON.parse(JSON.stringify(Array.from({ length: INPUTS }, (_, n) => create(n)))) as Carrier[];

const plain = (n: number): Carrier => ({ traceId: traceIdOf(n) });
const w3c = (n: number): Carrier => ({ traceparent: `00-${traceIdOf(n)}-${randomHex(16)}-01` });
const params = (n: number): Carrier => ({
  tenant: `tenant-${n}`,
  device: `device-${n}`,
  appVersion: `3.1.${n}`,
});
const baggage = (n: number): string =>
  Object.entries(params(n))
    .map((entry) => entry.join('='))
    .join();

/** Times `hop`, and checks that each of the incoming fields went out again. */
function time(create: (n: number) => Carrier, hop: (carrier: Carrier) => Carrier): Promise<number> {
  const inputs = carriers(create);
  const sample = inputs[0] as Carrier;
  const [first, ...others] = Object.keys(sample) as [string, ...string[]];
  const last = others.at(-1) ?? first;
  if (others.some((key) => hop(sample)[key] !== sample[key])) throw new Error('A field was lost.');
  return nanosInTurns((n) => {
    const carrier = inputs[n % INPUTS] as Carrier;
    const out = hop(carrier);
    return out[first] === carrier[first] && (last === first || out[last] === carrier[last]);
  });
}

const injectNew = (): Carrier => inject({});

const ours = (create: (n: number) => Carrier, options?: TraceOptions) => (): Promise<number> =>
  time(create, (carrier) => extract(carrier, injectNew, options));

const otel = (create: (n: number) => Carrier) => (): Promise<number> => {
  registerOtel();
  return time(create, (carrier) => otelExtract(carrier, otelInject));
};

function bare(): Promise<number> {
  const storage = new AsyncLocalStorage<string>();
  const write = (): Carrier => ({ traceId: storage.getStore() as string });
  return time(plain, (carrier) => storage.run(carrier.traceId as string, write));
}

const forward = Object.keys(params(0)).map((key) => defineParam(key));

export const cases: Record<string, Case> = {
  'hop-plain': {
    title: 'One hop with a plain id',
    unit: 'ns',
    contenders: { ours: ours(plain), OpenTelemetry: otel(w3c), 'bare AsyncLocalStorage': bare },
  },
  'hop-w3c': {
    title: 'One hop with traceparent',
    unit: 'ns',
    contenders: { ours: ours(w3c), OpenTelemetry: otel(w3c) },
  },
  'hop-params': {
    title: 'One hop with an id and three params',
    unit: 'ns',
    contenders: {
      ours: ours((n) => ({ ...plain(n), ...params(n) }), { forward }),
      OpenTelemetry: otel((n) => ({ ...w3c(n), baggage: baggage(n) })),
    },
  },
};
