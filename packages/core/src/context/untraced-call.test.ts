import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';

/** In a process of its own, where nothing else listens. */
const warningsOf = (program) =>
  execFileSync(
    process.execPath,
    [
      '-e',
      `const { inject, withTrace } = require('dubbo-trace');
       const { consumerFilter } = require('dubbo-trace/consumer');
       const { traceFetch, traceHeaders } = require('dubbo-trace/http');
       const { packTask } = require('dubbo-trace/worker');
       const options = { onWarning: ({ code }) => console.log(code) };
       const [call, send] = [consumerFilter(options), traceFetch(() => {}, options)];
       const ways = [() => call({}), () => send('/'), () => traceHeaders(options),
         () => inject({}, options), () => packTask(1, options)];
       const times = (n) => { for (const way of ways) for (let i = 0; i < n; i++) way(); };
       const serving = (fn) => {
         const server = require('node:net').createServer().listen(0, '127.0.0.1', () => (fn(), server.close()));
       };
       ${program}`,
    ],
    { cwd: resolve(__dirname, '../../../..'), encoding: 'utf8' },
  ).match(/\w+/g) ?? [];

test.each([
  ['a script that makes a few calls', 'times(9)', 0],
  ['a script that makes many', 'times(30)', 5],
  ['a service whose edge is not traced', 'serving(() => times(2))', 5],
  ['a service whose calls are in a trace', 'serving(() => withTrace(() => times(30)))', 0],
])('each way out warns once of a forgotten edge, or not at all: %s', (_, program, count) => {
  expect(warningsOf(program)).toEqual(Array(count).fill('DUBBO_TRACE_UNTRACED_CALL'));
});
