import { providerFilter } from '@dubbo-trace/provider';
import { closeAfterTest, DUBBO_JS_CONSUMERS, pairOf, sofaProvider } from '@dubbo-trace/testing';
import { SOFA_1, SOFA_2 } from '@dubbo-trace/testing/hosts/sofa-modes';

const REFUSAL = { code: 'DUBBO_TRACE_DEADLINE_EXCEEDED' };
const installs = [{ deadline: true }];
const outOfTime = (call) => providerFilter()({ attachments: { _TO: 0 } }).run(call);

test.each(DUBBO_JS_CONSUMERS)(
  '$name resolves a call that is out of time to an err, unsent, and its middleware sees that',
  async (host) => {
    const [handled, bodies] = [[], []];
    const pair = pairOf(host, sofaProvider);
    const provider = await pair.serve(async (input) => (handled.push(input), input));
    const prepare = (client) =>
      client.use?.((ctx, next) => next().then(() => bodies.push(ctx.body)));
    const { echo } = pair.connect(provider, { installs, prepare });
    await expect(outOfTime(() => echo('late'))).rejects.toMatchObject(REFUSAL);
    expect(bodies).toMatchObject(host.hasMiddleware ? [{ res: null, err: REFUSAL }] : []);
    await echo('in time');
    expect(handled).toEqual(['in time']);
  },
);

test.each([SOFA_2.dubbo, SOFA_2.bolt, SOFA_2.grpc, SOFA_1.dubbo])(
  '$name rejects a call that is out of time, unsent, or gives null under errorAsNull',
  async (mode) => {
    const handled = [];
    const handler = async (input) => (handled.push(input), input);
    const target = mode.target(closeAfterTest(await mode.start({ handler, installs })).port);
    const client = closeAfterTest(mode.createClient(installs));
    const call = (input, options) =>
      client.invoke({ ...target, ...options, methodName: 'echo', args: mode.args(input) });
    await expect(outOfTime(() => call('late'))).rejects.toMatchObject(REFUSAL);
    const quietly = { errorAsNull: true, targetAppName: 'another consumer' };
    expect(await outOfTime(() => call('late', quietly))).toBeNull();
    await call('in time');
    expect(handled).toEqual(['in time']);
  },
);
