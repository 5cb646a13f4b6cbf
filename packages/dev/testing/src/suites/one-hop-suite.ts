import { bind, fork, RpcContext, withTrace } from '@dubbo-trace/core';
import { gate } from '../recorders';
import type { Pair } from './pair';

const outgoing = RpcContext.getClientAttachment();
const incoming = RpcContext.getServerAttachment();

export function oneHopSuite(pair: Pair): void {
  test('an inherited attachment is spent for all once a call that carried it has ended', async () => {
    const { echo } = await pair.link(async () => incoming.getAttachment('sign') ?? 'none');
    const call = (): Promise<string> => echo('go');
    const signed = <T>(fn: () => T): T =>
      withTrace(() => {
        outgoing.setAttachment('sign', 'once');
        return fn();
      });

    const byFork = signed(async () => [await fork(call), await call(), await fork(call)]);
    const byBound = signed(async () => {
      const bound = bind(call);
      return [await bound(), await bound(), await call()];
    });
    const byParent = signed(async () => {
      const [bound, later] = [bind(call), gate()];
      const waiting = fork(() => later.opened.then(call));
      const first = await call();
      later.open();
      return [first, await bound(), await waiting];
    });
    expect(await Promise.all([byFork, byBound, byParent])).toEqual(
      Array(3).fill(['once', 'none', 'none']),
    );
    expect(await signed(() => Promise.all([fork(call), fork(call)]))).toEqual(['once', 'once']);
  });

  test("a lane's keys are read and set, and go on only where they are listed by name", async () => {
    const lane = (): string =>
      `${incoming.getAttachment('dubbo.tag')} ${incoming.getAttachment('dubbo.force.tag')}`;
    const last = await pair.link(async () => lane());
    const hop = async (): Promise<string> => `${lane()} > ${await last.echo('go')}`;
    const listing = await pair.link(hop, { forward: ['dubbo.tag', 'dubbo.force.tag'] });
    const catchingAll = await pair.link(hop, { forward: (all) => all, onWarning() {} });

    const through = ({ echo }: typeof last): Promise<string> =>
      withTrace(() => {
        outgoing.setAttachment('dubbo.tag', 'canary').setAttachment('dubbo.force.tag', true);
        return echo('go');
      });
    expect(await through(listing)).toBe('canary true > canary true');
    expect(await through(catchingAll)).toBe('canary true > undefined undefined');
  });
}
