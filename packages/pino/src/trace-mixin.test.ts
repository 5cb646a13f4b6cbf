import { extract, MDC, withTrace } from '@dubbo-trace/core';
import pino10 from 'pino';
import pino8 from 'pino8';
import { traceMixin } from '.';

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

test('a wrong option is refused at set-up', () => {
  expect(() => traceMixin({ rename: { traceId: 1 } })).toThrow('{ traceId: "trace.id" }');
  expect(() => traceMixin(() => ({}))).toThrow('Options must be an object');
});
