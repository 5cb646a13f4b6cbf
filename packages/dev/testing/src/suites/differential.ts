import { types } from 'node:util';
import { defineParam, RpcContext, type TraceOptions } from '@dubbo-trace/core';
import { otelBridge } from '@dubbo-trace/otel';
import { providerFilter } from '@dubbo-trace/provider';
import { closeAll } from '../close-after-test';
import type { Installs } from '../hosts/host';
import { recordWarnings } from '../recorders';

/**
 * Starts its hosts, traces each of them once for each of `installs`, makes its calls, and gives
 * all that the caller and the peer could observe.
 */
export type Scenario = (installs: Installs) => Promise<unknown>;

const city = defineParam('ourCity');
const OUR_FIELDS =
  /^(traceid|ourcity|ourhop|tri-header-convert|tlog\w+|traceparent|(x-)?b3.*|_to)$/i;
const isTheirs = ([key]: [unknown, unknown]): boolean => !OUR_FIELDS.test(String(key));

const ALL_OPTIONS: TraceOptions = {
  key: ['traceId', 'otherId'],
  generateId: () => 'generated',
  forward: [city],
  send: ['w3c', 'b3', 'tlog'],
  sampled: false,
  bridge: otelBridge(),
  deadline: true,
  onCall: () => undefined,
};

/** Without our own fields, and without the ports, ids and times in errors. */
function comparable(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) return value.map(comparable);
  if (types.isNativeError(value)) {
    const { name, message, code, resultCode } = value as Error & Record<string, unknown>;
    return { name, message: message.replace(/\d+/g, 'N'), code, resultCode };
  }
  const entries = (types.isMap(value) ? [...value] : Object.entries(value))
    .filter(isTheirs)
    .map(([key, item]): [unknown, unknown] => [key, comparable(item)]);
  return types.isMap(value) ? new Map(entries) : Object.fromEntries(entries);
}

/** How a call ended. A throw is not the same as a rejection. */
export async function outcomeOf(call: () => unknown): Promise<object> {
  let result: unknown;
  try {
    result = call();
  } catch (thrown) {
    return { thrown };
  }
  try {
    return { value: await result };
  } catch (rejected) {
    return { rejected };
  }
}

/**
 * A test that `scenario` observes the same untraced, traced with no option outside any trace, and
 * traced with every option in a request that has a deadline and values that a header cannot hold as
 * they are. `untraced` is a part of what it observes, so that two runs which fail alike do not pass.
 */
export function testUnchanged(name: string, scenario: Scenario, untraced: object): void {
  test(`tracing changes nothing: ${name}`, async () => {
    const { codes, onWarning } = recordWarnings();
    const observe = (installs: Installs): Promise<unknown> =>
      scenario(installs).then(comparable).finally(closeAll);

    const expected = await observe([]);
    expect(expected).toMatchObject(untraced);
    expect(await observe([{ onWarning }])).toStrictEqual(expected);
    await providerFilter()({ attachments: { _TO: 3_600_000 } }).run(async () => {
      city.set('北京, 😀');
      RpcContext.getClientAttachment().setAttachment('ourHop', ' two\r\nlines ');
      expect(await observe([{ ...ALL_OPTIONS, onWarning }])).toStrictEqual(expected);
    });
    expect(codes).toEqual([]);
  });
}
