import fc from 'fast-check';
import { gzipSync } from 'node:zlib';
import { ID, OTHER, STACK, iso, logback, pino } from './fixtures/logs';
import { csvOf, tarOf, zipOf } from './fixtures/packed';
import { runOn, storyOf } from './fixtures/run';
import { samplesIn } from './fixtures/samples';

// FUZZ=100 runs a hundred times as many cases, from a new seed.
const effort = Number(process.env.FUZZ ?? 1);
jest.setTimeout(60_000 * effort);

const ENVELOPES = samplesIn('envelopes/tools').flatMap(([tool, samples]) =>
  Object.entries(samples).map(([name, sample]) => ({
    tool,
    ...sample,
    [fc.toStringMethod]: () => `${tool}: ${name}`,
  })),
);
/** Innermost first. No tool wraps its own output. */
const nesting = fc
  .uniqueArray(fc.constantFrom(...ENVELOPES), { maxLength: 3, selector: ({ tool }) => tool })
  .filter((layers) =>
    layers.every(
      ({ stays }, at) => !stays || at === (stays === 'innermost' ? 0 : layers.length - 1),
    ),
  );

const asIs = (lines) => `${lines.join('\n')}\n`;
const EXPORTS = {
  lines: asIs,
  CSV: (lines) => csvOf([['time', 'message'], ...lines.map((line) => [iso(0), line])]),
  'a list': (lines) =>
    JSON.stringify({ rows: lines.map((message) => ({ timestamp: iso(0), message })) }, null, 1),
};
const PACKINGS = {
  gzip: (bytes) => gzipSync(bytes),
  tar: (bytes) => tarOf({ 'logs/all': bytes }),
  zip: (bytes) => zipOf({ 'logs/all': bytes }),
};

const event = fc.record({
  id: fc.constantFrom(ID, OTHER),
  service: fc.constantFrom('orders', 'stock'),
  message: fc.constantFrom(
    'paid',
    '库存不足',
    'a "b", c\\d | e',
    'got {"a":1}',
    'due 2026-03-05 10:00:00',
  ),
  isJson: fc.boolean(),
  frames: fc.nat(STACK.length),
});

function textOf({ id, message, isJson, frames }, ms) {
  const stack = STACK.slice(0, frames);
  return isJson
    ? pino(ms, message, {
        traceId: id,
        ...(frames && { level: 50, err: { stack: stack.join('\n') } }),
      })
    : [logback(ms, message, { id, level: frames ? 'ERROR' : 'INFO' }), ...stack].join('\n');
}

it('a story gives the same records through any nesting of envelopes, exports and archives', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(event, { minLength: 2, maxLength: 6 }),
      nesting,
      fc.constantFrom(...Object.keys(EXPORTS)),
      fc.array(fc.constantFrom(...Object.keys(PACKINGS)), { maxLength: 2 }),
      async (events, layers, form, packings) => {
        const logged = events.map((one, ms) => ({ ...one, time: iso(ms), text: textOf(one, ms) }));
        const lines = logged.flatMap(({ text, service, time }) =>
          text
            .split('\n')
            .map((line) => layers.reduce((inner, { wrap }) => wrap(inner, service, time), line)),
        );
        const files = {
          all: packings.reduce((bytes, name) => PACKINGS[name](bytes), EXPORTS[form](lines)),
        };
        const own = logged.filter(({ id }) => id === ID);
        const isNamed = layers.some(({ names }) => names);

        expect((await storyOf(files, ID, '--tz', '+08:00')).records).toMatchObject(
          own.map(({ time, text, service, frames }) => ({
            time,
            text,
            level: frames ? 'ERROR' : 'INFO',
            ...(isNamed && { service }),
          })),
        );
        const failed = new Set(logged.filter(({ frames }) => frames).map(({ id }) => id));
        expect(new Set((await runOn(files, 'find', '--errors')).stdout.match(/^\S+/gm))).toEqual(
          failed,
        );
      },
    ),
    { numRuns: 40 * effort, ...(effort === 1 && { seed: 20260305 }) },
  );
});
