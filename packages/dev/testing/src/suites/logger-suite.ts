import { MDC, withTrace, type TraceOptions } from '@dubbo-trace/core';
import { consumerFilter } from '@dubbo-trace/consumer';
import { otelBridge } from '@dubbo-trace/otel';
import { AWKWARD_TEXTS } from '../recorders';

export interface Log {
  info(...args: unknown[]): unknown;
  error(...args: unknown[]): unknown;
}

export interface OpenLogger {
  readonly log: Log;
  child(bindings: Record<string, string>): Log;
  /** The transport takes nothing until this is called. Resolves with the lines as written. */
  drain(): Promise<string[]>;
}

export interface LoggerHost {
  open(isTraced: boolean): OpenLogger;
  /** Takes a traced line apart: those of its fields that `names` lists, and the text that is left. */
  split(line: string, names: readonly string[]): [fields: object, rest: string];
}

/** `split` for a logger that writes JSON. It fails on a key that is written twice. */
export function splitJson(line: string, names: readonly string[]): [object, string] {
  const entries = Object.entries(JSON.parse(line) as object);
  expect(JSON.stringify(Object.fromEntries(entries))).toBe(line);
  const pick = (isOurs: boolean): object =>
    Object.fromEntries(entries.filter(([key]) => names.includes(key) === isOurs));
  return [pick(true), JSON.stringify(pick(false))];
}

/** An error with the same stack on each run. */
const steady = <E extends Error>(error: E): E => Object.assign(error, { stack: 'at the disk' });

class OrderError extends Error {
  readonly #order = 7;
  readonly code = 'E_ORDER';
  get order(): number {
    return this.#order;
  }
  toJSON(): object {
    return { message: this.message, order: this.#order };
  }
}

class Event {
  readonly #text = 'shipped';
  get message(): string {
    return this.#text;
  }
}

const diskFull = (): Error => steady(new Error('disk full'));
function circular(): object {
  const order = {};
  return { message: 'loop', order: Object.assign(order, { order }) };
}

const CALLS: Record<string, (logger: OpenLogger) => unknown> = {
  'a text': ({ log }) => log.info('placed'),
  'an empty text': ({ log }) => log.info(''),
  'a number': ({ log }) => log.info(7),
  null: ({ log }) => log.info(null),
  placeholders: ({ log }) => log.info('%s of %d, 100%', 'one', 2),
  'an object': ({ log }) => log.info({ order: 7, items: [{ sku: 'a' }] }),
  'an object with a message': ({ log }) => log.info({ message: 'placed', order: 7 }),
  'an object, then a text': ({ log }) => log.info({ order: 7 }, 'placed'),
  'a text, then an object': ({ log }) => log.info('placed', { order: 7 }),
  'an object with no prototype': ({ log }) =>
    log.info(Object.assign(Object.create(null), { message: 'placed' })),
  'a circular object': ({ log }) => log.info(circular()),
  'an instance with a private field': ({ log }) => log.info(new Event()),
  'an Error': ({ log }) => log.error(diskFull()),
  'an Error with a cause': ({ log }) => log.error(steady(new Error('no', { cause: diskFull() }))),
  'an Error with toJSON': ({ log }) => log.error(steady(new OrderError('refused'))),
  'a DOMException': ({ log }) => log.error(steady(new DOMException('gone', 'AbortError'))),
  'a text, then an Error': ({ log }) => log.error('saving', diskFull()),
  'an Error, then a text': ({ log }) => log.error(diskFull(), 'saving'),
  'an Error in an object': ({ log }) => log.error({ err: diskFull(), message: diskFull() }),
  "a child's text": ({ child }) => child({ module: 'cart' }).info('placed'),
  "a child's Error": ({ child }) => child({ module: 'cart' }).error(diskFull()),
};

/** Names that mean something to some logger, or to JavaScript. */
const LOADED_NAMES = [
  ...['level', 'time', 'timestamp', 'msg', 'message', 'pid', 'hostname', 'err', 'stack', 'cause'],
  ...['splat', 'exception', 'rejection', 'toJSON', 'toString', 'constructor', 'hasOwnProperty'],
  ...['valueOf', '__defineGetter__', 'a"b', 'a\\', 'two\nlines', ''],
];

const OURS = { traceId: 'a', user: 'lilei' };
const inTrace = (fields: Record<string, string | boolean>, fn: () => unknown): unknown =>
  withTrace({ traceId: 'a' }, () => {
    MDC.setContextMap(fields);
    return fn();
  });

/** What every logger integration does: it adds our fields to a line, and changes nothing else. */
export function describeLogger(name: string, host: LoggerHost): void {
  async function linesOf(isTraced: boolean, run: (to: OpenLogger) => unknown): Promise<string[]> {
    const logger = host.open(isTraced);
    await run(logger);
    return logger.drain();
  }

  /** Our fields on each line, once the rest is seen to equal the untraced line. */
  async function addedBy(
    run: (logger: OpenLogger) => unknown,
    names = Object.keys(OURS),
  ): Promise<object[]> {
    const parts = (await linesOf(true, run)).map((line) => host.split(line, names));
    expect(parts.map(([, rest]) => rest)).toEqual(await linesOf(false, run));
    return parts.map(([fields]) => fields);
  }

  describe(`${name} as a logger`, () => {
    test.each(Object.entries(CALLS))('%s gains our fields, in a trace only', async (_, call) => {
      const added = await addedBy((logger) => {
        inTrace({ user: 'lilei' }, () => call(logger));
        call(logger);
      });
      expect(added).toEqual([OURS, {}]);
    });

    test('with every option on, a line gains only its place as well', async () => {
      const options: TraceOptions = {
        onCall() {},
        deadline: true,
        send: ['w3c', 'b3', 'tlog'],
        bridge: otelBridge(),
      };
      const calls = Object.values(CALLS);
      const added = await addedBy(
        (logger) =>
          withTrace({ ...options, traceId: 'a' }, () => calls.forEach((call) => call(logger))),
        ['traceId', 'spanId'],
      );
      expect(added).toEqual(calls.map(() => ({ traceId: 'a', spanId: '0' })));
    });

    test('a child has the id of the line, not of the trace that made it', async () => {
      const added = await addedBy(({ child }) => {
        const log = withTrace({ traceId: 'maker' }, () => child({ module: 'cart' }));
        inTrace({ user: 'lilei' }, () => log.info('placed'));
        log.info('outside');
      });
      expect(added).toEqual([OURS, {}]);
    });

    test.each([
      ['object', () => ({ message: 'placed' })],
      ['Error', diskFull],
    ])('a reused %s takes no field to its next line', async (_, create) => {
      const added = await addedBy(({ log }) => {
        const reused = create();
        inTrace({ user: 'lilei' }, () => log.error(reused));
        withTrace({ traceId: 'b' }, () => log.error(reused));
        log.error(reused);
        expect(Object.getOwnPropertyNames(reused)).not.toContain('traceId');
      });
      expect(added).toEqual([OURS, { traceId: 'b' }, {}]);
    });

    test('behind a slow transport, a line has the fields of when it was logged', async () => {
      const ids = Array.from({ length: 100 }, (_, n) => `id-${n}`);
      const added = await addedBy(({ log }) => {
        for (const traceId of ids) {
          withTrace({ traceId }, () => {
            MDC.put('user', traceId);
            log.info(traceId);
            MDC.put('user', 'later');
          });
          log.info('outside');
        }
      });
      expect(added).toEqual(ids.flatMap((traceId) => [{ traceId, user: traceId }, {}]));
    });

    test('onCall gives one line, with the record and the id', async () => {
      const records: string[] = [];
      const lines = await linesOf(true, ({ log }) => {
        const onCall: TraceOptions['onCall'] = (record) => {
          records.push(JSON.stringify(record.traceCall));
          log.info(record);
        };
        const call = withTrace({ traceId: 'a', onCall }, () =>
          consumerFilter()({ service: 'com.example.Orders', method: 'get' }),
        );
        withTrace({ traceId: 'other' }, () => call.end({ error: new Error('100%s\nfull') }));
      });
      expect([lines.length, records.length]).toEqual([1, 1]);
      const [fields, rest] = host.split(lines[0] ?? '', ['traceId', 'spanId']);
      expect(fields).toEqual({ traceId: 'a', spanId: '0' });
      const written = /"traceCall":(\{.*?\})/.exec(rest)?.[1];
      expect(JSON.parse(written ?? '')).toEqual(JSON.parse(records[0] ?? ''));
    });

    test('an MDC value arrives whole, on one line', async () => {
      const values = [...AWKWARD_TEXTS.filter((text) => !text.includes('\ud83d ')), '%s $& %m'];
      const run = ({ log }: OpenLogger): void => {
        for (const user of values) inTrace({ user }, () => log.info('%s', 'placed'));
      };
      expect(await addedBy(run)).toEqual(values.map((user) => ({ traceId: 'a', user })));
      expect((await linesOf(true, run)).join()).not.toMatch(/[\r\n]/);
    });

    test.each(LOADED_NAMES)('an MDC field named %j is whole or absent', async (key) => {
      for (const value of ['x', true]) {
        for (const call of [CALLS['a text'], CALLS.placeholders, CALLS['an Error']]) {
          const run = (logger: OpenLogger): unknown =>
            inTrace({ user: 'lilei', [key]: value }, () => call?.(logger));
          const [plain = ''] = await linesOf(false, run);
          const isLoggers = plain.startsWith('{') && Object.hasOwn(JSON.parse(plain), key);
          const [added] = await addedBy(run, [...Object.keys(OURS), ...(isLoggers ? [] : [key])]);
          expect([OURS, { ...OURS, [key]: value }]).toContainEqual(added);
        }
      }
    });
  });
}
