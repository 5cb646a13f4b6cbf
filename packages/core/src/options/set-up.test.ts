import { getTraceId, inject, withTrace } from '..';
import { recordWarnings } from '../../../dev/testing/src/recorders';
import { claim } from '../host-tools';
import {
  asFallback,
  claimSetUp,
  createConfig,
  OutgoingCall,
  ServedCall,
  setProcessOptions,
} from '../internal';

afterEach(() => setProcessOptions({}));

test("an app's set-up rewrites the preload's, and the preload's displaces none", () => {
  const host = {};
  const acting = createConfig(asFallback({ key: 'flag' }));
  const later = [{ key: 'app' }, asFallback({ key: 'late' })].map((given) => createConfig(given));
  expect([acting, ...later].map((config) => claimSetUp(host, 'x', config))).toEqual([
    true,
    false,
    false,
  ]);
  expect(acting.key).toBe('app');
});

test('a second set-up by hand names the options that it loses, and is silent where it loses none', () => {
  const { warnings, onWarning } = recordWarnings();
  const host = {};
  const setUp = (given) => claimSetUp(host, 'x', createConfig({ ...given, onWarning }));
  setUp({ forward: ['tenant'] });
  setUp({ forward: ['tenant'], key: undefined });
  expect(warnings).toEqual([]);
  setUp({ forward: ['tenant'], onCall() {} });
  expect(warnings).toMatchObject([
    {
      code: 'DUBBO_TRACE_SECOND_SET_UP',
      message: expect.stringContaining(`second's "onCall" had`),
    },
  ]);
});

test('a set-up after that of a release, whose options nobody can see, warns of its own', () => {
  const { codes, onWarning } = recordWarnings();
  const host = {};
  claim(host, 'x');
  expect(claimSetUp(host, 'x', createConfig({ onWarning }))).toBe(false);
  expect(codes).toEqual(['DUBBO_TRACE_SECOND_SET_UP']);
});

test('the options of the process fill in what a line leaves out', () => {
  setProcessOptions({ key: 'reqId', generateId: () => 'made', trust: false });
  expect(withTrace(() => [getTraceId(), inject({}, {}), inject({}, { key: 'own' })])).toEqual([
    'made',
    { reqId: 'made' },
    { own: 'made' },
  ]);
});

test("a call's record goes to its own onCall, or else its edge's, or else the process's", () => {
  const seen = [];
  const to = (name) => ({ onCall: () => seen.push(name) });
  setProcessOptions(to('process'));
  const call = (given) => new OutgoingCall(createConfig(given), {}).end();
  withTrace(to('edge'), () => [to('own'), {}, asFallback(to('flag'))].forEach(call));
  withTrace(() => call({}));
  expect(seen).toEqual(['own', 'edge', 'edge', 'process']);
});

test("the line of another copy takes over from the preload's, which goes on reading every format", () => {
  const host = {};
  const acting = createConfig(asFallback({}));
  claimSetUp(host, 'x', acting);
  jest.isolateModules(() => {
    const other = jest.requireActual('../internal');
    other.claimSetUp(host, 'x', other.createConfig({ forward: ['tenant'] }));
  });
  const attachments = { tlogTraceId: 'a', tlogSpanId: '0.2', tenant: 'acme' };
  const sent = new ServedCall(acting, { attachments }).run(() => inject({}));
  expect(sent).toMatchObject({ traceId: 'a', tlogSpanId: '0.2.1', tenant: 'acme' });
});
