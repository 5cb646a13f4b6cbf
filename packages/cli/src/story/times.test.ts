import { ID, OTHER, iso, logback, pino } from '../fixtures/logs';
import { storyOf } from '../fixtures/run';

const HOUR = 3_600_000;
const timesOf = ({ records }) => records.map(({ time }) => time);

describe('times with no zone', () => {
  it('are read as afternoon where only a 12-hour clock explains them in the zone of --tz', async () => {
    const files = { 'a.log': [pino(12 * HOUR, 'first')], 'b.log': [logback(30, 'second')] };
    const story = await storyOf(files, ID, '--tz', '+08:00');
    expect(timesOf(story)).toEqual([12 * HOUR, 12 * HOUR + 30].map(iso));
    expect(story.stderr).toContain('b.log seems to have a 12-hour clock');
  });

  it.each([
    ['a-2025-12-20.log', '03-05', '2025-03-05'],
    ['a-2025-03-20.log', '07-05', '2024-07-05'],
    ['a-2025-01-01.log', '12-31', '2024-12-31'],
    ['a-2024-12-31.log', '01-01', '2025-01-01'],
    ['a-2025-03-01.log', '03-31', '2025-03-31'],
  ])('and no year are not put long after their file: in %s, %s is %s', async (name, day, date) => {
    const story = await storyOf({ [name]: [`${day} 10:00:00.000 INFO [${ID}] a`] }, ID, '--tz=UTC');
    expect(timesOf(story)).toEqual([`${date}T10:00:00.000Z`]);
  });

  it('are said to be coarse where they have whole seconds', async () => {
    const files = { 'a.log': [pino(5, 'a')], 'b.log': [logback(0, 'b').replace(',000', '')] };
    expect((await storyOf(files, ID)).stderr).toContain('b.log has whole seconds');
  });

  it.each([0, -13, -2.5])(
    'are aligned with the rest from %d hours off Beijing, and that is said',
    async (hours) => {
      // No machine's own zone is this far west and east at once, so one of the two has to move.
      const files = {
        'a.log': [pino(0, 'first'), pino(90, 'last')],
        'b.log': [logback(hours * HOUR + 30, 'second')],
        'c.log': [logback(-9 * HOUR + 60, 'third')],
      };
      const story = await storyOf(files, ID);
      expect(timesOf(story)).toEqual([0, 30, 60, 90].map(iso));
      expect(story.stderr).toMatch(/[bc]\.log has no time zone; aligned with the rest as UTC/);
    },
  );

  it('are aligned with each other where none has a zone', async () => {
    const files = {
      'a.log': [logback(0, 'a'), logback(90, 'c')],
      'b.log': [logback(30 - 8 * HOUR, 'b')],
    };
    expect((await storyOf(files, ID)).records.map(({ message }) => message)).toEqual([
      'a',
      'b',
      'c',
    ]);
  });

  it('are left alone where no zone explains the distance', async () => {
    const { stderr } = await storyOf(
      { 'a.log': [pino(0, 'a')], 'b.log': [logback(HOUR / 3, 'b')] },
      ID,
    );
    expect(stderr).toBe('');
  });

  it.each([
    ['Asia/Shanghai', 0],
    ['CST', 0],
    ['-05:00', 13 * HOUR],
    ['America/New_York', 13 * HOUR],
  ])('are read in the zone of --tz %s', async (zone, ms) => {
    expect(timesOf(await storyOf({ 'a.log': [logback(0, 'a')] }, ID, '--tz', zone))).toEqual([
      iso(ms),
    ]);
  });

  it('stay where --tz puts them, with a word on what would fit', async () => {
    const story = await storyOf(
      { 'a.log': [pino(0, 'a')], 'b.log': [logback(5, 'b')] },
      ID,
      '--tz',
      'UTC',
    );
    expect(timesOf(story)).toEqual([iso(0), iso(8 * HOUR + 5)]);
    expect(story.stderr).toContain('would fit the rest as UTC+08:00');
  });

  it("take their zone and date from a wrapper's time", async () => {
    const lines = [
      logback(5, 'a'),
      `10:00:00.007 INFO [${ID}] b`,
      `{"level":"info","traceId":"${ID}"}`,
    ];
    const files = { 'a.log': lines.map((line) => `${iso(9)} stdout F ${line}`) };
    expect(timesOf(await storyOf(files, ID, '--tz', 'UTC'))).toEqual([5, 7, 9].map(iso));
  });

  it("take a missing date from the file's name, and say so", async () => {
    const story = await storyOf(
      { 'a.2026-03-05.log': [`12:00:00.000 INFO [${ID}] a`] },
      ID,
      '--tz',
      'UTC',
    );
    expect(timesOf(story)).toEqual([iso(10 * HOUR)]);
    expect(story.stderr).toContain('has no date');
  });

  it('pass midnight without a date', async () => {
    const lines = ['23:59:59.900', '00:00:00.100'].map((time) => `${time} INFO [${ID}] a`);
    const story = await storyOf({ 'a.log': lines, 'b.log': [pino(14 * HOUR, 'b')] }, ID);
    expect(timesOf(story)).toEqual([-100, 0, 100].map((ms) => iso(14 * HOUR + ms)));
  });
});

describe('a callee that logs an hour after its caller', () => {
  const filesWith = (zone) => ({
    'orders.log': [pino(0, 'calling'), pino(HOUR, 'calling', { traceId: OTHER })],
    'stock.log': [
      logback(HOUR - 9 + zone, 'late'),
      logback(HOUR + 9 + zone, 'prompt', { id: OTHER }),
    ],
  });

  // The machine's own zone is at most one of these.
  it.each([0, -8, -13])(
    'stays late where other requests show its zone, %d hours off Beijing',
    async (hours) => {
      expect(timesOf(await storyOf(filesWith(hours * HOUR), ID))).toEqual([0, HOUR - 9].map(iso));
    },
  );

  it("stays late where the other requests lie in the middle of its caller's file", async () => {
    const { 'orders.log': orders, 'stock.log': stock } = filesWith(0);
    const far = (ms) => Array(2).fill(pino(ms, 'x'.repeat(100_000), { traceId: `far${ms}` }));
    const files = { 'orders.log': [...far(-9), ...orders, ...far(2 * HOUR)], 'stock.log': stock };
    expect(timesOf(await storyOf(files, ID))).toEqual([0, HOUR - 9].map(iso));
  });

  it('is not said to fit another zone than that of --tz', async () => {
    expect((await storyOf(filesWith(0), ID, '--tz', '+08:00')).stderr).toBe('');
  });
});

describe('in the hour that daylight saving repeats', () => {
  const line = (time) => `2026-11-01 ${time} INFO [traceId=${ID}] a`;
  const storyIn = (files) => storyOf(files, ID, '--tz', 'America/New_York');

  it.each(['05', '06'])('a time is the one near the rest, at %s:30 UTC', async (hour) => {
    const time = (ms) => `2026-11-01T${hour}:30:00.${ms}Z`;
    const story = await storyIn({
      'a.log': [pino(0, 'a', { time: time(100) })],
      'b.log': [line('01:30:00.200')],
    });
    expect(story).toMatchObject({
      records: [{ time: time(100) }, { time: time(200) }],
      stderr: '',
    });
  });

  it('a request goes on as the clocks go back, and the guess is said', async () => {
    const story = await storyIn({ 'a.log': [line('01:59:59.900'), line('01:00:00.100')] });
    expect(timesOf(story)).toEqual(['2026-11-01T05:59:59.900Z', '2026-11-01T06:00:00.100Z']);
    expect(story.stderr).toContain('comes twice');
  });
});

it("keeps a line's own time where a shipper read it days later", async () => {
  const shipped = {
    '@timestamp': iso(72 * HOUR),
    agent: { type: 'filebeat' },
    message: logback(5, 'a'),
  };
  const story = await storyOf({ 'a.json': [JSON.stringify(shipped)] }, ID, '--tz', '+08:00');
  expect(timesOf(story)).toEqual([iso(5)]);
});

it('puts an export that is newest first in order, within a millisecond too', async () => {
  const { records } = await storyOf({ 'a.log': [pino(2, 'c'), pino(1, 'b'), pino(1, 'a')] }, ID);
  expect(records.map(({ message }) => message)).toEqual(['a', 'b', 'c']);
});
