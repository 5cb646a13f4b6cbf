import { ID, OTHER, STACK, iso, logback, pino } from '../fixtures/logs';
import { runOn, storyOf } from '../fixtures/run';
import { samplesIn } from '../fixtures/samples';

const SAMPLES = samplesIn('envelopes/tools').flatMap(([tool, samples]) =>
  Object.entries(samples).map(([name, sample]) => ({ name: `${tool}: ${name}`, ...sample })),
);
const ROWS = [
  [10, 'orders', logback(10, 'received')],
  [20, 'orders', logback(20, 'other', { id: OTHER })],
  [30, 'stock', [logback(30, 'failed', { level: 'ERROR' }), ...STACK].join('\n')],
  [35, 'stock', logback(35, 'other', { id: OTHER })],
  [40, 'orders', pino(40, 'giving up', { level: 40 })],
];
const OWN = ROWS.filter(([, , text]) => text.includes(ID));

describe.each(SAMPLES)('lines in the envelope of $name', ({ wrap, names, dates, joins }) => {
  const wrapped = (split) =>
    ROWS.flatMap(([ms, service, text]) => split(text).map((line) => wrap(line, service, iso(ms))));
  const apart = wrapped((text) => text.split('\n'));

  it.each([
    ['one by one', apart],
    ...(joins ? [['a record at a time', wrapped((text) => [text])]] : []),
    ...(dates ? [['newest first', apart.toReversed()]] : []),
  ])('give the same records, %s', async (_, lines) => {
    const files = { 'all.txt': lines };
    // A wrong zone is put right by an envelope's time.
    const zone = ['--tz', dates ? 'UTC' : '+08:00'];
    const { records, stderr } = await storyOf(files, ID, ...zone);
    expect(records).toMatchObject(
      OWN.map(([ms, service, text]) => ({ time: iso(ms), text, ...(names && { service }) })),
    );
    expect(stderr).toBe('');
    for (const filter of ['--errors', '--slower-than=20ms']) {
      const { stdout } = await runOn(files, 'find', filter, '--json', ...zone);
      expect(JSON.parse(stdout)).toMatchObject({ traceId: ID, durationMs: 30, failed: true });
    }
  });
});
