import { execFile } from 'node:child_process';
import { join } from 'node:path';

const soak = (leak) =>
  new Promise((resolve) => {
    const args = [join(__dirname, '../../dist/soak/run.js'), '--requests', '3000', '--leak', leak];
    execFile(process.execPath, args, (error, stdout) => resolve({ code: error?.code, stdout }));
  });

test.each([
  ['wrong-id', 'wrong ids'],
  ['missing-id', 'missing ids'],
  ['wrong-param', 'wrong params'],
  ['wrong-attachment', 'wrong attachments'],
  ['no-guard', 'wrong ids'],
  ['memory', 'the heap of the gateway grew'],
])('the soak run fails when the leak %s is put in', async (leak, verdict) => {
  const { code, stdout } = await soak(leak);
  expect(stdout).toMatch(new RegExp(`^FAILED: .*${verdict}`, 'm'));
  // Or a mistake that was there anyway would pass for the one that was put in.
  if (!verdict.includes('wrong ids')) expect(stdout).toContain('wrong ids: 0,');
  expect(code).toBe(1);
});
