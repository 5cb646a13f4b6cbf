import {
  defaultTextMapGetter,
  defaultTextMapSetter,
  propagation,
  ROOT_CONTEXT,
  trace,
} from '@opentelemetry/api';
import { TraceState, W3CBaggagePropagator, W3CTraceContextPropagator } from '@opentelemetry/core';
import { B3InjectEncoding, B3Propagator } from '@opentelemetry/propagator-b3';
import fc from 'fast-check';
import { extract, inject, logFields, withTrace } from '..';

const RUNS = { seed: 5, numRuns: 300 };
const hexDigit = fc.constantFrom(...'0123456789abcdef');
const hex = (length) =>
  fc
    .string({ unit: hexDigit, minLength: length, maxLength: length })
    .filter((id) => /[^0]/.test(id));
const spans = fc.record({ traceId: hex(32), spanId: hex(16), traceFlags: fc.constantFrom(0, 1) });

function theyWrite(propagator, context) {
  const carrier = {};
  propagator.inject(context, carrier, defaultTextMapSetter);
  return carrier;
}
const theyRead = (propagator, carrier) =>
  propagator.extract(ROOT_CONTEXT, Object.fromEntries(new Headers(carrier)), defaultTextMapGetter);
const hop = (carrier) => extract(carrier, () => inject({}));

const w3c = new W3CTraceContextPropagator();

describe.each([
  ['W3C', 'w3c', w3c],
  ['single B3', 'b3', new B3Propagator()],
  ['multi B3', 'b3', new B3Propagator({ injectEncoding: B3InjectEncoding.MULTI_HEADER })],
])("beside OpenTelemetry's %s propagator", (_, name, propagator) => {
  test('we log the ids that it wrote, and it reads the same span after our hop', () => {
    fc.assert(
      fc.property(spans, (span) => {
        const carrier = theyWrite(propagator, trace.setSpanContext(ROOT_CONTEXT, span));
        expect(extract(carrier, logFields)).toEqual({ traceId: span.traceId, spanId: span.spanId });
        expect(trace.getSpanContext(theyRead(propagator, hop(carrier)))).toMatchObject(span);
      }),
      RUNS,
    );
  });

  test('it reads what we originate', () => {
    fc.assert(
      fc.property(hex(32), fc.boolean(), (traceId, sampled) => {
        const carrier = withTrace({ traceId }, () => inject({}, { send: [name], sampled }));
        expect(trace.getSpanContext(theyRead(propagator, carrier))).toMatchObject({
          traceId,
          traceFlags: Number(sampled),
        });
      }),
      RUNS,
    );
  });
});

test('both take or refuse a traceparent with one character changed', () => {
  const edit = fc.constantFrom('', '0', 'f', 'F', 'g', '-', '00', '.');
  fc.assert(
    fc.property(spans, fc.nat(55), edit, ({ traceId, spanId }, at, text) => {
      const valid = `00-${traceId}-${spanId}-01`;
      const carrier = { traceparent: valid.slice(0, at) + text + valid.slice(at + 1) };
      const ours = extract(carrier, logFields, { onWarning() {} });
      expect(ours.spanId).toBe(trace.getSpanContext(theyRead(w3c, carrier))?.spanId);
    }),
    { ...RUNS, numRuns: 2000 },
  );
});

test('its tracestate and baggage come through our hop unchanged', () => {
  const key = fc.stringMatching(/^[a-z][a-z0-9_-]{0,10}$/);
  const state = fc.dictionary(key, fc.stringMatching(/^[!-+.-<>-~]{1,20}$/), { maxKeys: 8 });
  const baggage = fc.dictionary(key, fc.record({ value: fc.string({ unit: 'grapheme' }) }), {
    maxKeys: 8,
  });
  fc.assert(
    fc.property(spans, state, baggage, (span, members, entries) => {
      const traceState = Object.entries(members).reduce(
        (all, [k, v]) => all.set(k, v),
        new TraceState(),
      );
      const context = propagation.setBaggage(
        trace.setSpanContext(ROOT_CONTEXT, { ...span, traceState }),
        propagation.createBaggage(entries),
      );
      const { tracestate, ...others } = {
        ...theyWrite(w3c, context),
        ...theyWrite(new W3CBaggagePropagator(), context),
      };
      expect(hop({ tracestate, ...others })).toEqual({
        ...others,
        tracestate: tracestate || undefined,
        traceId: span.traceId,
      });
    }),
    RUNS,
  );
});
