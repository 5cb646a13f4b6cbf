import fc from 'fast-check';
import { defineParam, extract, inject, logFields } from '..';
import { recordWarnings } from '../../../dev/testing/src/recorders';
import { createConfig } from '../options/config';
import { FORMATS } from '../formats';
import { runInScope } from '../state/scope';
import { loadContext, saveContext } from './task-context';
import { fromTripleHeaders } from './triple-headers';

const RUNS = { seed: 6, numRuns: 1000 };
const json = defineParam('json', { json: true });

const key = fc.oneof(
  fc.constantFrom(
    'traceId',
    'json',
    'text',
    'path',
    '__proto__',
    'constructor',
    'tri-header-convert',
  ),
  fc.constantFrom(...FORMATS.flatMap((format) => format.keys)),
  fc.string({ unit: 'binary' }),
);
const fragment = fc.constantFrom(
  '00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01',
  '80f198ee56343ba8',
  '1-YQ==-YQ==-0-YQ==-YQ==-YQ==-YQ==',
  '{"__proto__":{"polluted":1}}',
  '%7B%22text%22%3A%22__proto__%22%7D',
  "UTF-8''",
  '%',
  '%ud800',
  '%0A',
  'a=1',
  '0',
  '1',
  '.',
  '-',
  ',',
  ' ',
  '\t',
  '\r\n',
  '\0',
  '\u2028',
  '北',
);
const text = fc.string({ unit: fragment, maxLength: 3 });
const anything = fc.anything({
  withBigInt: true,
  withNullPrototype: true,
  withTypedArray: true,
  maxDepth: 2,
});
const mapOf = (value) => fc.array(fc.tuple(key, value)).map(Object.fromEntries);
const carriers = mapOf(fc.oneof({ arbitrary: text, weight: 4 }, anything));

/** What has to hold inside any scope, whatever it was made from. */
function expectSound(warnings) {
  json.get();
  const { traceId, spanId = '0' } = logFields();
  expect(traceId).toMatch(/^[\w.:=+/@-]{1,128}$/);
  expect(spanId).toMatch(/^[0-9a-f.]+$/);
  for (const send of [[], ['w3c', 'b3', 'tlog']]) {
    const headers = inject({}, { send });
    expect(Object.getPrototypeOf(headers)).toBe(Object.prototype);
    const unsafe = Object.entries(headers).filter(
      ([k, v]) => !/^[\w.-]+$/.test(k) || /[^ -~]/.test(v) || k === 'path',
    );
    expect(unsafe).toEqual([]);
  }
  expect({}.polluted).toBeUndefined();
  // One for the id, one for each format, and three for params.
  expect(warnings.length).toBeLessThanOrEqual(FORMATS.length + 4);
  expect(
    warnings.filter(
      ({ code, message }) => code === 'DUBBO_TRACE_INVALID_CARRIER' || /[^ -~]/.test(message),
    ),
  ).toEqual([]);
}

test.each([
  ['a list', [json, 'text']],
  ['a function', (all) => all],
])('no carrier throws, pollutes, forges or floods, with forward as %s', (_, forward) => {
  fc.assert(
    fc.property(carriers, fc.boolean(), (carrier, overTriple) => {
      const { warnings, onWarning } = recordWarnings();
      const attachments = overTriple ? fromTripleHeaders(carrier) : carrier;
      extract(attachments, () => expectSound(warnings), { forward, onWarning });
    }),
    RUNS,
  );
});

test('no task context does, and what was loaded is saved in a form that loads cleanly', () => {
  const part = fc.oneof({ arbitrary: mapOf(text), weight: 4 }, anything);
  const contexts = fc.record(
    {
      version: fc.constantFrom(1, 1, 1, 2, '1'),
      traceId: fc.oneof(fc.constant('a'), text),
      mdc: part,
      params: part,
      formats: part,
    },
    { requiredKeys: ['version', 'traceId'] },
  );
  fc.assert(
    fc.property(fc.oneof({ arbitrary: contexts, weight: 9 }, anything), (saved) => {
      const { warnings, onWarning } = recordWarnings();
      const config = createConfig({ onWarning });
      runInScope(loadContext(saved, config), () => {
        expectSound(warnings);
        const again = JSON.parse(JSON.stringify(saveContext(config)));
        warnings.length = 0;
        expect(runInScope(loadContext(again, config), logFields).traceId).toBe(logFields().traceId);
        expect(warnings).toEqual([]);
      });
    }),
    RUNS,
  );
});
