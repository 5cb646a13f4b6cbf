import { inspect, types } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import { getTraceId, MDC, withTrace } from '@dubbo-trace/core';
import { asFallback } from '@dubbo-trace/core/internal';
import { gate, recordWarnings } from '@dubbo-trace/testing/recorders';
import { describeLogger, splitJson } from '@dubbo-trace/testing/suites/logger-suite';
import winston3 from 'winston';
import winston32 from 'winston32';
import { traceWinston } from '.';

const MESSAGE = Symbol.for('message');
const TEN = Array.from({ length: 10 }, (_, n) => n);

/** Holds its first line until `drain`, so that winston has to queue the others. */
function slowTransport(winston, options = {}) {
  const lines = [];
  const [released, ended] = [gate(), gate()];
  const transport = new winston.transports.Console({
    ...options,
    log(info, next) {
      if (info.message?.includes?.('the end')) ended.open();
      else lines.push(info[MESSAGE]);
      released.opened.then(() => next());
    },
  });
  async function drain(log) {
    log.info('the end');
    released.open();
    await ended.opened;
    return lines;
  }
  return { transport, drain };
}

function open(winston, options, tracing, transportOptions) {
  const { transport, drain } = slowTransport(winston, transportOptions);
  const log = winston.createLogger({ ...options, transports: [transport] });
  if (tracing) expect(traceWinston(log, tracing)).toBe(log);
  return { log, child: (bindings) => log.child(bindings), drain: () => drain(log) };
}

const inTrace = (fields, fn) =>
  withTrace({ traceId: 'a' }, () => {
    MDC.setContextMap(fields);
    fn();
  });
const parsed = async (logger) => (await logger.drain()).map((line) => JSON.parse(line));

describe.each([
  ['3', winston3],
  ['3.2', winston32],
])('winston %s', (_, winston) => {
  const { combine, errors, json, splat, timestamp } = winston.format;
  const clock = () => timestamp({ format: () => 'noon' });
  const full = () => combine(errors({ stack: true, cause: true }), splat(), clock(), json());

  for (const [name, options, transportOptions] of [
    ['with its default format', () => ({})],
    ['with errors, splat and timestamp', () => ({ format: full(), defaultMeta: { app: 'shop' } })],
    ["with a transport's format", () => ({}), () => ({ format: full() })],
  ]) {
    describeLogger(name, {
      open: (isTraced) =>
        open(winston, options(), isTraced && { onWarning() {} }, transportOptions?.()),
      split: splitJson,
    });
  }

  test('an Error keeps its message and its own stack', async () => {
    const logger = open(winston, { format: combine(errors({ stack: true }), json()) }, {});
    const error = new Error('disk full');
    inTrace({}, () => logger.log.error(error));
    expect(await parsed(logger)).toEqual([
      { level: 'error', message: 'disk full', stack: error.stack, traceId: 'a' },
    ]);
  });

  test('a text format reads our fields, and may change a message that is a getter', async () => {
    const format = combine(
      winston.format.label({ label: 'shop', message: true }),
      winston.format.printf(({ traceId, message }) => `${traceId} ${message}`),
    );
    const logger = open(winston, { format }, {});
    inTrace({}, () => logger.log.error(new DOMException('gone')));
    expect(await logger.drain()).toEqual(['a [shop] gone']);
  });

  test('a format may call methods that read private fields, and a list stays a list', async () => {
    class Refusal extends Error {
      #code = 7;
      toString() {
        return `refusal ${this.#code}`;
      }
      [inspect.custom]() {
        return `<${this.#code}>`;
      }
    }
    const print = (info) => (info instanceof Error ? `${info} ${inspect(info)}` : String(info));
    const format = winston.format.printf(
      (info) => `${info.traceId} ${Array.isArray(info)} ${print(info)}`,
    );
    const logger = open(winston, { format }, {});
    inTrace({ user: 'mdc' }, () => {
      logger.log.error(new Refusal('no'));
      logger.log.log('info', [1, 2]);
    });
    expect(await logger.drain()).toEqual(['a false refusal 7 <7>', 'a true 1,2']);
  });

  test("toJSON sees what formats added, and may be the line's own or give a text", async () => {
    const logger = open(winston, { format: combine(clock(), json()) }, {});
    function toJSON() {
      return { at: this.timestamp, user: 'own' };
    }
    inTrace({ user: 'mdc' }, () => {
      logger.log.info({ message: 'm', toJSON });
      logger.log.info({ message: 'm', toJSON: () => 'text' });
    });
    expect(await parsed(logger)).toEqual([{ at: 'noon', user: 'own', traceId: 'a' }, 'text']);
  });

  test("the line's fields, a child's and defaultMeta win over ours", async () => {
    const logger = open(winston, { defaultMeta: { app: 'own' } }, {});
    inTrace({ app: 'mdc', module: 'mdc', user: 'mdc' }, () =>
      logger.child({ module: 'own' }).info('m', { user: 'own', traceId: 'own' }),
    );
    expect(await parsed(logger)).toMatchObject([
      { app: 'own', module: 'own', user: 'own', traceId: 'own' },
    ]);
  });

  test('a name that winston acts on is left off with one warning, unless renamed', async () => {
    const { warnings, onWarning } = recordWarnings();
    const rename = { traceId: 'trace.id', cause: 'reason' };
    const logger = open(winston, { format: combine(timestamp(), json()) }, { rename, onWarning });
    inTrace({ timestamp: 'mdc', cause: 'sold out' }, () => TEN.forEach(() => logger.log.info('m')));
    expect((await parsed(logger))[9]).toEqual({
      level: 'info',
      message: 'm',
      timestamp: expect.stringMatching(/^\d{4}-/),
      'trace.id': 'a',
      reason: 'sold out',
    });
    expect(warnings).toMatchObject([
      { code: 'DUBBO_TRACE_INVALID_FIELD', message: expect.stringContaining('"timestamp"') },
    ]);
  });

  test.each(['level', 'message', 'stack', 'cause', 'exception', 'rejection', 'toString'])(
    'an MDC field named %s is left off with a warning',
    async (key) => {
      const { codes, onWarning } = recordWarnings();
      const logger = open(winston, {}, { onWarning });
      inTrace({ [key]: 'x' }, () => logger.log.log({ __proto__: null, level: 'info' }));
      expect(await parsed(logger)).toEqual([{ level: 'info', traceId: 'a' }]);
      expect(codes).toEqual(['DUBBO_TRACE_INVALID_FIELD']);
    },
  );

  test("outside a trace, a format gets the caller's own object", async () => {
    const seen = [];
    const logger = open(
      winston,
      { format: winston.format((info) => (seen.push(info), info))() },
      {},
    );
    const line = { message: 'm' };
    logger.log.info(line);
    await logger.drain();
    expect(seen[0]).toBe(line);
  });

  test('a field that hides an inherited getter is printed', async () => {
    const logger = open(winston, {}, {});
    const own = { value: 'E_GONE', enumerable: true };
    inTrace({}, () => logger.log.error(Object.defineProperty(new DOMException('m'), 'code', own)));
    expect(await parsed(logger)).toMatchObject([{ code: 'E_GONE', traceId: 'a' }]);
  });

  test('what is no line is left for winston to refuse', () => {
    const refusal = (tracing) => () =>
      inTrace({}, () => open(winston, {}, tracing).log.write(null));
    for (const tracing of [undefined, {}]) expect(refusal(tracing)).toThrow('May not write null');
  });

  describe.each(['logger', 'transport'])("a %s's format that throws", (owner) => {
    function openStrict(tracing) {
      const strict = winston.format((info) => {
        info.message += '!';
        return info.user ? { ...info, user: info.user.profile.id } : info;
      });
      const options = { format: combine(strict(), json()) };
      return owner === 'logger'
        ? open(winston, options, tracing)
        : open(winston, {}, tracing, options);
    }

    test('on an MDC field loses that field alone, on queued lines too', async () => {
      const { warnings, onWarning } = recordWarnings();
      const logger = openStrict({ onWarning });
      const many = Array.from({ length: 60 }, (_, n) => `${n}`);
      inTrace({ user: 'lilei', shop: 1 }, () => {
        many.forEach((message) => logger.log.info(message));
        logger.log.info('own', { user: { profile: { id: 7 } } });
      });
      const ours = { level: 'info', traceId: 'a', shop: 1 };
      expect(await parsed(logger)).toEqual([
        ...many.map((n) => ({ ...ours, message: `${n}!` })),
        { ...ours, message: 'own!', user: 7 },
      ]);
      expect(warnings).toMatchObject([
        { message: expect.stringContaining('"user"'), cause: { name: 'TypeError' } },
      ]);
    });

    test("on the caller's own field still throws", async () => {
      const { log, drain } = openStrict({ onWarning() {} });
      inTrace({ user: 'lilei' }, () => log.info('with the MDC field of that name'));
      await drain();
      await new Promise(setImmediate);
      inTrace({ shop: 1 }, () => expect(() => log.info('m', { user: {} })).toThrow(TypeError));
    });
  });

  test('a format is wrapped once, and still runs once for each line, in its trace', async () => {
    const seen = [];
    const spy = winston.format((info, { tag }) => (seen.push(tag + getTraceId()), info));
    const logger = open(winston, { format: spy({ tag: '#' }) }, {});
    await new Promise(setImmediate);
    inTrace({ user: 'lilei' }, () => logger.log.info('m'));
    const { format } = logger.log;
    inTrace({ user: 'lilei' }, () => logger.log.info('m'));
    expect(logger.log.format).toBe(format);
    expect(seen).toEqual(['#a', '#a']);
  });

  test.each([
    ['an Error', () => new RangeError('disk full', { cause: 7 }), types.isNativeError],
    ['a Date', () => new Date(0), types.isDate],
    ['a RegExp', () => /a/g, types.isRegExp],
    ['a Map', () => new Map([['a', 1]]), types.isMap],
    ['a Set', () => new Set(['a']), types.isSet],
  ])('%s is still a real one, which can be posted to a thread', async (_, create, isReal) => {
    const seen = [];
    const format = winston.format((info) => (seen.push(info), info))();
    const [logger, logged] = [open(winston, { format }, {}), create()];
    inTrace({ user: 'mdc' }, () => logger.log.log('error', logged));
    await logger.drain();
    expect([isReal(seen[0]), seen[0].traceId]).toEqual([true, 'a']);
    const posted = (value) => inspect(deserialize(serialize(value)));
    expect(posted(seen[0])).toBe(posted(logged));
  });

  test('a getter runs only when a format reads it, and a hidden field stays hidden', async () => {
    const format = winston.format.printf(
      (info) => `${info.message} ${info.sql} ${Object.keys(info)}`,
    );
    const logger = open(winston, { format }, {});
    const get = jest.fn();
    const members = { rows: { get, enumerable: true }, sql: { value: 'select' } };
    inTrace({ rows: 1 }, () => {
      logger.log.info({ message: 'first', sql: '-' });
      logger.log.info(Object.defineProperties({ message: 'closed' }, members));
      logger.log.error(Object.defineProperties(new Error('gone'), members));
    });
    expect((await logger.drain()).slice(1)).toEqual([
      'closed select message,rows,level,traceId',
      'gone select rows,level,traceId',
    ]);
    expect(get).not.toHaveBeenCalled();
  });

  test.each(['before', 'after'])(
    "the app's set-up wins over the preload's %s it",
    async (order) => {
      const { codes, onWarning } = recordWarnings();
      const setUps = [asFallback({}), { rename: { traceId: 'trace.id' }, onWarning }];
      const logger = open(winston, {});
      for (const setUp of order === 'before' ? setUps : setUps.reverse())
        traceWinston(logger.log, setUp);
      inTrace({ stack: 'mdc' }, () => logger.log.info('m'));
      expect(await parsed(logger)).toEqual([{ level: 'info', message: 'm', 'trace.id': 'a' }]);
      expect(codes).toEqual(['DUBBO_TRACE_INVALID_FIELD']);
    },
  );

  test("a grandchild stands for its root, and a second set-up's options are a warning", async () => {
    const { warnings, onWarning } = recordWarnings();
    const logger = open(winston, {});
    const child = logger.child({ a: 1 }).child({ b: 2 });
    expect(traceWinston(child)).toBe(child);
    traceWinston(logger.log, { rename: { traceId: 'again' }, onWarning });
    expect(warnings).toMatchObject([{ message: expect.stringContaining('"rename"') }]);
    inTrace({}, () => [child, logger.log].forEach((log) => log.info('m')));
    const line = { level: 'info', message: 'm', traceId: 'a' };
    expect(await parsed(logger)).toEqual([{ ...line, a: 1, b: 2 }, line]);
  });

  test("write() keeps its callback, and a bridge's span counts outside a trace", async () => {
    const bridge = { activeSpan: () => ({ traceId: 't', spanId: 's' }) };
    const logger = open(winston, {}, { bridge });
    await new Promise((done) => logger.log.write({ level: 'info', message: 'm' }, done));
    expect(await parsed(logger)).toMatchObject([{ traceId: 't', spanId: 's' }]);
  });
});

test('anything but a winston logger, or a wrong option, is refused at set-up', () => {
  for (const wrong of [undefined, console, { child: () => ({}), configure() {} }]) {
    expect(() => traceWinston(wrong)).toThrow('winston.createLogger()');
  }
  expect(() => traceWinston(winston3.createLogger(), { rename: [] })).toThrow('"rename"');
});

test("winston's default logger is traced, with a transport that is added later", async () => {
  const { transport, drain } = slowTransport(winston3);
  const log = traceWinston(winston3).add(transport);
  inTrace({}, () => winston3.info('m'));
  expect(await drain(log)).toEqual([expect.stringContaining('"traceId":"a"')]);
});
