import fc from 'fast-check';
import { faultInResult } from './results';

const circle = (make) => fc.constant(0).map(() => make({}));
const awkward = fc.oneof(
  fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
  }),
  fc.constantFrom(() => {}, Symbol('s'), Promise.resolve(), new WeakMap(), new Proxy({}, {})),
  fc.constantFrom(new Set([() => {}]), Object.assign(new Error('e'), { retry() {} })),
  circle((it) => Object.assign(it, { it })),
);

test.each([
  ['clone', structuredClone],
  ['json', JSON.stringify],
  ['clone, then json', (value) => JSON.stringify(structuredClone(value))],
])('a result has a fault for %s exactly where the real thing throws', (transfer, send) => {
  fc.assert(
    fc.property(
      fc.dictionary(fc.string(), fc.array(awkward, { maxLength: 2 }), { maxKeys: 2 }),
      (result) => {
        const sending = expect(() => send(result));
        (faultInResult(result, transfer) ? sending : sending.not).toThrow();
      },
    ),
    { seed: 1, numRuns: 200 },
  );
});

test.each(['clone', 'json'])('looking at a result for %s runs none of its code', (transfer) => {
  const get = jest.fn();
  faultInResult(
    [Object.defineProperty({}, 'rows', { get, enumerable: true }), { toJSON: get }],
    transfer,
  );
  expect(get).not.toHaveBeenCalled();
});
