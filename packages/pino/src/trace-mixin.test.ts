import { extract, MDC, withTrace } from '@dubbo-trace/core';
import { asFallback } from '@dubbo-trace/core/internal';
import { recordWarnings } from '@dubbo-trace/testing/recorders';
import { describeLogger, splitJson } from '@dubbo-trace/testing/suites/logger-suite';
import pino10 from 'pino';
import pino7 from 'pino7';
import pino8 from 'pino8';
import { traceMixin } from '.';

/** pino's lines are text before the call returns, so no transport is slower than another. */
const hostOf = (pino, options) => ({
  open(isTraced) {
    const lines = [];
    const mixin = isTraced ? traceMixin({ onWarning() {} }) : undefined;
    const log = pino({ ...options, mixin }, { write: (line) => lines.push(line.trim()) });
    return { log, child: (bindings) => log.child(bindings), drain: async () => lines };
  },
  split: splitJson,
});
const timestamp = () => ',"time":0';
describeLogger('pino 10', hostOf(pino10, { timestamp }));
describeLogger('pino 8', hostOf(pino8, { timestamp }));
describeLogger('pino 7', hostOf(pino7, { timestamp }));
describeLogger(
  'pino 10 with keys of its own',
  hostOf(pino10, {
    timestamp: () => ',"timestamp":0',
    formatters: { level: (label) => ({ stack: label }), bindings: () => ({ cause: 1 }) },
    messageKey: 'message',
    errorKey: 'exception',
  }),
);

describe.each([
  ['10', pino10],
  ['8', pino8],
])('pino %s', (_, pino) => {
  /** Raw lines, since JSON.parse would hide a key that is written twice. */
  function linesOf(options, write) {
    const lines = [];
    const settings = { base: null, timestamp: false, mixin: traceMixin(), ...options };
    const log = pino(settings, { write: (line) => lines.push(line.trim()) });
    withTrace({ traceId: 'a' }, () => write(log));
    log.info('outside');
    return lines;
  }

  test('lines of a logger and its children have the id and the MDC, inside a trace only', () => {
    const lines = linesOf({}, (log) => {
      MDC.put('user', 'two\nlines');
      log.child({ module: 'cart' }).child({}).info('inside');
    });
    expect(lines).toEqual([
      '{"level":30,"module":"cart","traceId":"a","user":"two\\nlines","msg":"inside"}',
      '{"level":30,"msg":"outside"}',
    ]);
  });

  const renamed = traceMixin({ rename: { traceId: 'trace.id' } });
  test.each([
    ['one of ours', renamed, '"trace.id":"a"'],
    ['one that calls ours', (...args) => ({ ...renamed(...args), n: 1 }), '"trace.id":"a","n":1'],
    ['one with an id of its own', () => ({ traceId: 'own' }), '"traceId":"own"'],
    ['any other', () => ({ n: 1 }), '"n":1,"traceId":"a"'],
  ])("the preload's mixin gives way to the app's: %s", (_, mixin, fields) => {
    const [line] = linesOf({ mixin: traceMixin(asFallback({ mixin })) }, (log) => log.info('m'));
    expect(line).toBe(`{"level":30,${fields},"msg":"m"}`);
  });

  test("no field leaks into a later line, even when the user's mixin returns one object", () => {
    const shared = { region: 'east' };
    const lines = linesOf({ mixin: traceMixin({ mixin: () => shared }) }, (log) => {
      log.info({ once: 1 });
      log.info('next');
    });
    expect(lines).toEqual([
      '{"level":30,"region":"east","traceId":"a","once":1}',
      '{"level":30,"region":"east","traceId":"a","msg":"next"}',
      '{"level":30,"region":"east","msg":"outside"}',
    ]);
  });

  test("the user's mixin gets pino's arguments", () => {
    const mixin = (object, level, logger) => ({ seen: [object.n, level, logger.level].join() });
    const [line] = linesOf({ mixin: traceMixin({ mixin }) }, (log) => log.warn({ n: 1 }));
    expect(JSON.parse(line).seen).toBe('1,40,info');
  });

  test('fields can be renamed, and redact applies', () => {
    const mixin = traceMixin({ rename: { traceId: 'trace.id', spanId: 'span.id' } });
    const [line] = linesOf({ mixin, redact: ['phone'] }, (log) =>
      extract({ tlogTraceId: '7' }, () => {
        MDC.put('phone', '138');
        log.info({});
      }),
    );
    expect(line).toBe('{"level":30,"trace.id":"7","span.id":"0","phone":"[Redacted]"}');
  });

  test("a child's own id wins where there is no MDC, and beside a key that pino 8 garbles", () => {
    const lines = linesOf({}, (log) => {
      log.child({ traceId: 'bound' }).info('m');
      log.child({ 'a"b': 'traceId' }).info('m');
    });
    expect(lines[0]).toBe('{"level":30,"traceId":"bound","msg":"m"}');
    expect(lines[1]).toContain('"traceId":"a"');
  });

  test('a stand-in for the logger needs only bindings()', () => {
    const trace = traceMixin();
    const mixin = (line, level, log) => trace(line, level, { bindings: () => log.bindings() });
    const [line] = linesOf({ mixin }, (log) => {
      MDC.setContextMap({ user: 'mdc', shop: 1 });
      log.child({ user: 'bound' }).info({});
    });
    expect(line).toBe('{"level":30,"user":"bound","traceId":"a","shop":1}');
  });

  test("a bridge's span counts outside a trace", () => {
    const bridge = { activeSpan: () => ({ traceId: 't', spanId: 's' }) };
    expect(linesOf({ mixin: traceMixin({ bridge }) }, () => {})).toEqual([
      '{"level":30,"traceId":"t","spanId":"s","msg":"outside"}',
    ]);
  });

  test('no key is written twice', () => {
    const lines = linesOf({ base: { pid: 1 }, messageKey: 'text' }, (log) => {
      MDC.setContextMap({ user: 'mdc', level: 'x', time: 'x', text: 'x', pid: 'x' });
      const child = log.child({ traceId: 'bound', note: 'the word user', nested: { user: 1 } });
      child.info('m');
      child.setBindings({ user: 'bound later' });
      child.info('m');
      log.info({ user: 'on the line' }, 'm');
    });
    const child =
      '{"level":30,"pid":1,"traceId":"bound","note":"the word user","nested":{"user":1}';
    expect(lines.slice(0, 3)).toEqual([
      `${child},"user":"mdc","text":"m"}`,
      `${child},"user":"bound later","text":"m"}`,
      '{"level":30,"pid":1,"traceId":"a","user":"on the line","text":"m"}',
    ]);
  });
});

const inTrace = (fields, fn) =>
  withTrace({ traceId: 'a' }, () => {
    MDC.setContextMap(fields);
    fn();
  });

describe.each([
  ['10', pino10, (trace) => trace],
  ['8', pino8, (trace) => trace],
  [
    '7, given the logger by hand',
    pino7,
    (trace, log) => (line, level) => trace(line, level, log()),
  ],
])('an MDC field on pino %s', (_, pino, toMixin) => {
  function open(options, tracing) {
    const lines = [];
    const { warnings, onWarning } = recordWarnings();
    const mixin = toMixin(traceMixin({ onWarning, ...tracing }), () => log);
    const write = (line) => lines.push(line.trim());
    const log = pino({ base: null, timestamp: false, mixin, ...options }, { write });
    return { log, lines, warnings };
  }
  const idOf = (user) => user.profile.id;
  const withoutUser = '{"level":30,"traceId":"a","shop":1,"msg":"m"}';

  test.each([
    ['a serializer', { serializers: { user: idOf } }],
    ["a child's serializer", {}, { serializers: { user: idOf } }],
    ['a censor', { redact: { paths: ['user'], censor: idOf } }],
    [
      'the log formatter',
      { formatters: { log: (line) => (line.user ? { user: idOf(line.user) } : line) } },
    ],
  ])('is left off where %s throws on it, with one warning', (...[, options, childOptions]) => {
    const { log, lines, warnings } = open(options);
    inTrace({ user: 'lilei', shop: 1 }, () => {
      const child = log.child({}, childOptions);
      child.info('m');
      child.info('m');
    });
    expect(lines).toEqual([withoutUser, withoutUser]);
    expect(warnings).toMatchObject([
      {
        code: 'DUBBO_TRACE_INVALID_FIELD',
        message: expect.stringContaining('"user"'),
        cause: { name: 'TypeError' },
      },
    ]);
  });

  test('goes through a serializer that takes it, once', () => {
    const phone = jest.fn((text) => `${text.slice(0, 3)}***`);
    const { log, lines } = open({ serializers: { phone } });
    inTrace({ phone: '138000' }, () => log.info('m'));
    expect(lines).toEqual(['{"level":30,"traceId":"a","phone":"138***","msg":"m"}']);
    expect(phone).toHaveBeenCalledTimes(1);
  });

  test("hides no error of the caller's own field, on this line or a later one", () => {
    const { log, warnings } = open({ serializers: { user: idOf } });
    inTrace({ user: 'lilei', shop: 1 }, () => expect(() => log.info({ user: {} })).toThrow());
    expect(warnings).toEqual([]);
    inTrace({ user: 'lilei' }, () => log.info('m'));
    expect(() => log.info({ user: {} })).toThrow(TypeError);
  });

  test("is left off where a merge strategy puts it in place of the caller's field", () => {
    const mixinMergeStrategy = (line, mixed) => ({ ...line, ...mixed });
    const { log, lines } = open({ serializers: { user: idOf }, mixinMergeStrategy });
    inTrace({ user: 'lilei', shop: 1 }, () => log.info({ user: {} }, 'm'));
    expect(lines).toEqual([withoutUser]);
  });

  test('may be logged by onWarning', () => {
    const onWarning = () => log.info('warned');
    const { log, lines } = open({ serializers: { user: idOf } }, { onWarning });
    inTrace({ user: 'lilei', shop: 1 }, () => log.info('m'));
    expect(lines).toEqual([withoutUser.replace('"m"', '"warned"'), withoutUser]);
  });

  test('repeats no key of a level formatter, a timestamp function or a child', () => {
    let ticks = 0;
    const { log, lines } = open({
      formatters: { level: (label) => ({ [label]: true, log: { nested: 1 } }) },
      timestamp: () => `,"ts":${ticks++}`,
    });
    const first = ticks;
    inTrace({ info: 'x', warn: 'x', ts: 'x', nested: 'x', module: 'x' }, () => {
      log.child({ module: 'cart' }).info('m');
      log.warn('m');
    });
    const start = '"log":{"nested":1},"ts":';
    expect(lines).toEqual([
      `{"info":true,${start}${first},"module":"cart","traceId":"a","warn":"x","nested":"x","msg":"m"}`,
      `{"warn":true,${start}${first + 1},"traceId":"a","info":"x","nested":"x","module":"x","msg":"m"}`,
    ]);
  });

  test("adds nothing to a request's child", () => {
    const child = open({}).log.child({ request: 1 });
    const before = Reflect.ownKeys(child);
    inTrace({ user: 'lilei' }, () => child.info('m'));
    expect(Reflect.ownKeys(child)).toEqual(before);
  });

  test('is checked under its new name', () => {
    const formatters = { level: (severity) => ({ severity }) };
    const { log, lines } = open({ formatters }, { rename: { severity: 'risk', kind: 'severity' } });
    inTrace({ severity: 'low', kind: 'x' }, () => log.info('m'));
    expect(lines).toEqual(['{"severity":"info","traceId":"a","risk":"low","msg":"m"}']);
  });

  test('does not pile up wrappers, which would overflow the stack', () => {
    const { log, lines } = open({});
    inTrace({ user: 'lilei' }, () => {
      for (let n = 0; n < 20_000; n++) log.info('m');
    });
    expect(lines.at(-1)).toBe('{"level":30,"traceId":"a","user":"lilei","msg":"m"}');
  });
});

test('a key that needs escaping is kept where pino escapes it', () => {
  const keysOn = (pino) => {
    const logger = hostOf(pino, { base: null, timestamp: false }).open(true);
    inTrace({ 'a"b': 1, 用户: 2 }, () => logger.log.info({}));
    return logger.drain().then(([line]) => Object.keys(JSON.parse(line)).slice(2));
  };
  return expect(Promise.all([pino10, pino8, pino7].map(keysOn))).resolves.toEqual([
    ['a"b', '用户'],
    ['a"b', '用户'],
    ['用户'],
  ]);
});

test('field names without end cause a bounded number of warnings', () => {
  const { codes, onWarning } = recordWarnings();
  function noFlags(line) {
    if (Object.values(line).includes(true)) throw new Error('a flag');
    return line;
  }
  const options = { mixin: traceMixin({ onWarning }), formatters: { log: noFlags } };
  const log = pino10(options, { write() {} });
  for (let n = 0; n < 150; n++) inTrace({ [`flag${n}`]: true }, () => log.info('m'));
  expect(codes).toHaveLength(100);
});

test('pino 7 warns once of what cannot be checked, when there is an MDC field', () => {
  const { codes, onWarning } = recordWarnings();
  const log = pino7({ mixin: traceMixin({ onWarning }) }, { write() {} });
  inTrace({}, () => log.info('m'));
  expect(codes).toEqual([]);
  inTrace({ user: 'lilei' }, () => [log.info('m'), log.info('m')]);
  expect(codes).toEqual(['DUBBO_TRACE_HOST_LIMIT']);
});

test('a wrong option is refused at set-up', () => {
  expect(() => traceMixin({ rename: { traceId: 1 } })).toThrow('{ traceId: "trace.id" }');
  expect(() => traceMixin(() => ({}))).toThrow('Options must be an object');
});
