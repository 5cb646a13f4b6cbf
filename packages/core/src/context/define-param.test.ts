import fc from 'fast-check';
import { defineParam, extract, fork, getTraceId, inject, withTrace } from '..';
import { AWKWARD_TEXTS, recordWarnings } from '../../../dev/testing/src/recorders';

const tenant = defineParam('tenantId');
const device = defineParam('device', { json: true });
const sent = (param, value) =>
  withTrace(() => {
    param.set(value);
    return inject({});
  });

test('a param goes on every later call, until it is removed', () => {
  withTrace({ traceId: 'a' }, () => {
    tenant.set('acme');
    expect(fork(tenant.get)).toBe('acme');
    fork(() => tenant.set('only in the fork'));
    expect([inject({}), inject({})]).toEqual(Array(2).fill({ traceId: 'a', tenantId: 'acme' }));
    tenant.set(undefined);
    expect(inject({})).toEqual({ traceId: 'a' });
  });
});

test('it is accepted only when listed, and then in any letter case', () => {
  expect(extract({ tenantId: 'acme' }, tenant.get)).toBeUndefined();
  expect(extract({ TENANTID: 'acme' }, tenant.get, { forward: [tenant] })).toBe('acme');
});

test('any text survives a header, which stays printable ASCII', () => {
  const codeUnits = fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit));
  const unit = fc.oneof(codeUnits, fc.constantFrom('%', 'u', 'd800', ' ', "UTF-8''", '😀'));
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      const headers = sent(tenant, text);
      expect(headers.tenantId).toMatch(/^(?! )[ -~]*(?<! )$/);
      expect(extract(headers, tenant.get, { forward: [tenant] })).toBe(text);
    }),
    { seed: 1, numRuns: 1000, examples: AWKWARD_TEXTS.map((text) => [text]) },
  );
});

test('plain ASCII goes unchanged, percent signs included', () => {
  expect(sent(tenant, '100% a%20b').tenantId).toBe('100% a%20b');
  expect(extract({ tenantId: 'a%20b' }, tenant.get, { forward: [tenant] })).toBe('a%20b');
});

test('JSON has \\u escapes, also when a Java caller sent it raw', () => {
  const escaped = '{"city":"\\u5317\\u4eac"}';
  expect(sent(device, { city: '北京' }).device).toBe(escaped);
  expect(
    extract({ device: '{"city":"北京"}\n' }, () => inject({}).device, { forward: [device] }),
  ).toBe(escaped);
});

test('changing what get() returned changes nothing else', () => {
  withTrace(() => {
    device.set({ id: 1 });
    device.get().id = 2;
    expect(device.get()).toEqual({ id: 1 });
  });
});

test('a value with no fitting form is refused with the remedy', () => {
  expect(() => tenant.set({})).toThrow('{ json: true }');
  expect(() => device.set(1n)).toThrow('no JSON form');
});

test('a local write past a limit throws, and keeps what was there', () => {
  withTrace(() => {
    tenant.set('x'.repeat(8192 - 'tenantId'.length));
    expect(() => device.set(1)).toThrow('64 entries and 8192 bytes');
    expect(() => tenant.set('北'.repeat(1000))).toThrow('"tenantId" was not set');
    expect(tenant.get()).toHaveLength(8184);
  });
  withTrace(() => {
    for (let n = 0; n < 64; n++) defineParam(`p${n}`).set('v');
    defineParam('p0').set('replaced');
    expect(() => tenant.set('v')).toThrow(
      expect.objectContaining({ code: 'DUBBO_TRACE_PARAM_LIMIT' }),
    );
  });
});

test('incoming excess is dropped by whole entries with one warning, and the id is kept', () => {
  const { codes, onWarning } = recordWarnings();
  const many = Object.fromEntries(Array.from({ length: 100 }, (_, n) => [`p${n}`, 'v']));
  const carrier = { huge: 'x'.repeat(9000), ...many, traceId: 'kept' };
  const out = extract(carrier, () => inject({}), { forward: (all) => all, onWarning });
  expect(out).toEqual({
    traceId: 'kept',
    ...Object.fromEntries(Object.entries(many).slice(0, 64)),
  });
  expect(codes).toEqual(['DUBBO_TRACE_PARAM_LIMIT']);
});

test.each([
  ['throws', () => JSON.parse('{')],
  ['returns a list', () => ['tenantId']],
  ['is async', async () => JSON.parse('{')],
])('a forward function that %s accepts nothing, with a warning', (_, forward) => {
  const { codes, onWarning } = recordWarnings();
  const read = () => [getTraceId(), tenant.get()];
  expect(extract({ traceId: 'a', tenantId: 'b' }, read, { forward, onWarning })).toEqual([
    'a',
    undefined,
  ]);
  expect(codes).toEqual(['DUBBO_TRACE_CALLBACK_FAILED']);
});
