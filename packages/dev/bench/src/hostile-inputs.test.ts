import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

test('inputs of megabytes are dealt with in a 96 MB heap, and the id is kept', async () => {
  const program = `
    const { HOSTILE_INPUTS } = require(${JSON.stringify(join(__dirname, '../dist/hostile-inputs.js'))});
    const outcomes = {};
    for (const [name, [create]] of Object.entries(HOSTILE_INPUTS)) {
      const sizes = /keys|MDC/.test(name) ? [1e6] : [8e6, 9e6];
      outcomes[name] = sizes.map((size) => create(size)()).join();
    }
    console.log(JSON.stringify(outcomes));`;
  const { stdout } = await promisify(execFile)(process.execPath, [
    '--max-old-space-size=96',
    '-e',
    program,
  ]);
  expect(JSON.parse(stdout)).toEqual({
    'an id': 'kept,kept',
    tracestate: 'kept,kept',
    baggage: 'kept,kept',
    'sw8 and b3': 'kept,kept',
    'a param': 'kept,kept',
    'many keys': 'kept',
    "a task's MDC": 'kept',
    'a frame of empty maps': 'kept,DUBBO_FRAME_TOO_LARGE',
    'a frame of class definitions': 'DUBBO_FRAME_TOO_LARGE,DUBBO_FRAME_TOO_LARGE',
  });
});
