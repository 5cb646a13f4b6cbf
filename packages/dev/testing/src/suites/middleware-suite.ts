import { bind, defineParam, fork, getTraceId, RpcContext, withTrace } from '@dubbo-trace/core';
import { recordWarnings } from '../recorders';
import type { Pair } from './pair';

type Next = () => Promise<unknown>;

const outgoing = RpcContext.getClientAttachment();
const incoming = RpcContext.getServerAttachment();
const response = RpcContext.getServerContext();
const tenant = defineParam('tenantId');

/** A consumer's middleware uses RpcContext as a Java filter does. */
export function middlewareSuite(pair: Pair): void {
  const tell =
    (...keys: string[]) =>
    async (): Promise<string> =>
      keys.map((key) => String(incoming.getAttachment(key))).join();

  test('an attachment set in a middleware goes on this call, and on no other', async () => {
    const provider = await pair.serve(tell('Sign'));
    let calls = 0;
    const { echo } = pair.connect(provider, {
      async middleware(next) {
        const n = ++calls;
        await Promise.resolve();
        if (n !== 3) outgoing.setAttachment('Sign', `签-${n}`);
        return next();
      },
    });
    await withTrace(async () => {
      expect(await Promise.all([echo('cold'), echo('cold')])).toEqual(['签-1', '签-2']);
      expect([await echo('warm'), await echo('warm')]).toEqual(['undefined', '签-4']);
      expect(outgoing.getAttachments()).toEqual({});
    });
    expect(await echo('outside a trace')).toBe('签-5');
  });

  test("it replaces a value of ours in any letter case, but not the caller's own", async () => {
    const provider = await pair.serve(tell('tenantId', 'lane', 'locale'));
    const { echo } = pair.connect(provider, {
      attachments: { locale: 'own' },
      middleware(next) {
        for (const key of ['tenantid', 'lane', 'locale']) outgoing.setAttachment(key, 'late');
        return next();
      },
    });
    await withTrace(async () => {
      tenant.set('early');
      outgoing.setAttachment('lane', 'early');
      expect(await echo('go')).toBe('late,late,own');
    });
  });

  test.each([
    ['fork', (rest: Next) => fork(rest)],
    ['bind', (rest: Next) => new Promise(setImmediate).then(bind(rest))],
  ])('it goes on this call too if the middleware went on through %s', async (_, goOn) => {
    const { codes, onWarning } = recordWarnings();
    const { echo } = pair.connect(await pair.serve(tell('before', 'inside', 'aside')), {
      installs: [{ onWarning }],
      middleware(next) {
        outgoing.setAttachment('before', 1);
        fork(() => outgoing.setAttachment('aside', 3));
        return goOn(() => (outgoing.setAttachment('inside', 2), next()));
      },
    });
    expect([await withTrace(() => echo('go')), codes]).toEqual(['1,2,undefined', []]);
  });

  test("a param set in a middleware goes on this call, and yields to the caller's attachment", async () => {
    let calls = 0;
    const { echo } = pair.connect(await pair.serve(tell('tenantId')), {
      async middleware(next) {
        tenant.set(`店-${++calls}`);
        await Promise.resolve();
        return next();
      },
    });
    await withTrace(async () => {
      expect(await Promise.all([echo('go'), echo('go')])).toEqual(['店-1', '店-2']);
      outgoing.setAttachment('tenantid', 'once');
      expect([await echo('go'), tenant.get()]).toEqual(['once', '店-3']);
    });
  });

  if (pair.provider.replies === 'never') return;

  test.each([
    ['directly', <T>(call: () => T): T => call()],
    ['in a fork', fork],
  ])('a call that a middleware makes %s leaves the outer call as it was', async (_, make) => {
    const { codes, onWarning } = recordWarnings();
    const provider = await pair.serve(async (input) => {
      response.setAttachment('from', input);
      return `${getTraceId()} ${incoming.getAttachment('city')}`;
    });
    const installs = [{ onWarning }];
    const auth = pair.connect(provider, { installs });
    const seen: unknown[] = [];
    const { echo } = pair.connect(provider, {
      installs,
      async middleware(next) {
        await make(async () => seen.push(await auth.echo('auth'), response.getAttachment('from')));
        return next();
      },
    });
    await withTrace({ traceId: 'abc' }, async () => {
      outgoing.setAttachment('city', 'beijing');
      expect(await echo('orders')).toBe('abc beijing');
      expect(response.getAttachment('from')).toBe('orders');
    });
    expect([seen, codes]).toEqual([['abc undefined', 'auth'], []]);
  });
}
