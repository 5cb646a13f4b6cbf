import type { Break, Runtime } from '../check/breaks';
import { count } from './text';

// What `check` says of a break. These hold log text, not yet made safe.

type Remedy = Record<Runtime, string>;

const FLAG = 'start it with --import dubbo-trace/register';
const STARTER = 'add dubbo-trace-spring-boot-starter';

const UNTRACED: Remedy = {
  node:
    `${FLAG}, or trace its way in with traceMiddleware(), traceProvider() or traceTask(). ` +
    "Wrap a job in withTrace(), and a callback that a library's queue runs in bind().",
  java:
    `${STARTER}, and keep its edge, @Async and @Scheduled parts on. ` +
    'Pass a plain pool through TraceIds.wrap(), and begin other work with TraceIds.enter().',
};
const UNSENT: Record<string, Remedy> = {
  provider: {
    node: `${FLAG}, or call traceConsumer() on its Dubbo client.`,
    java: `${STARTER} or the filter, and do not exclude the filter from its consumers.`,
  },
  'http-server': {
    node: "list the callee's host in DUBBO_TRACE_HTTP_HOSTS, or call it through traceFetch().",
    java: `${STARTER}, and list the callee's host in dubbo.trace.http-hosts.`,
  },
  task: {
    node: `${FLAG}, or call tracePool() on the pool that runs the task.`,
    java: 'pass the executor through TraceIds.wrap().',
  },
};
const OUTLIVED: Remedy = {
  node: 'use guardSockets() on its pools, or bind() the callbacks that a shared queue runs.',
  java: 'pass its pools through TraceIds.wrap(), and close each TraceIds.enter().',
};

function forRuntime({ node, java }: Remedy, runtime: Runtime | undefined): string {
  return [runtime !== 'java' && `Node: ${node}`, runtime !== 'node' && `Java: ${java}`]
    .filter(Boolean)
    .join(' ');
}

export function remedyFor({ kind, how, callKind, runtime }: Break): string {
  if (kind === 'untraced-call') return forRuntime(UNTRACED, runtime);
  if (how?.is === 'made twice') return 'Make its generator of ids give a new one each time.';
  if (how?.is === 'outlived' || (kind === 'shared-id' && callKind === 'provider'))
    return forRuntime(OUTLIVED, runtime);
  if (how?.is === 'not taken') {
    return `Give it the key that ${how.caller} sends the id under, and let it trust its callers.`;
  }
  if (kind === 'shared-id') {
    return (
      'Find the client or proxy that sends a fixed id, or have the edge make its own. ' +
      forRuntime({ node: 'trust: false.', java: 'dubbo.trace.trust=false.' }, runtime)
    );
  }
  const remedy = UNSENT[callKind] as Remedy;
  return how?.is === 'unsent'
    ? forRuntime(remedy, runtime)
    : `Trace the caller. ${forRuntime(remedy, undefined)}`;
}

/** What happened, with the service to mend left to the heading. */
export function breakWords({ kind, how, name, count: n, seenIn, likely, callKind }: Break): string {
  const [was, its] = n === 1 ? ['was', 'its'] : ['were', 'their'];
  if (kind === 'untraced-call') {
    const calls = `${count(n, 'call')} of ${name}`;
    return likely
      ? `${calls} ${was} likely made outside any trace: it shows ${its} id nowhere else.`
      : `${calls} ${was} made outside any trace.`;
  }
  if (kind === 'shared-id') {
    if (how?.is === 'outlived') {
      return `${count(n, 'call')} of ${name} likely carried the id of an earlier request.`;
    }
    const requests = `${count(n, 'request')}, such as ${name},`;
    return likely
      ? `${requests} shared an id. They are likely unrelated, unless a caller whose logs were not given made them for one request or job.`
      : `${requests} shared an id, which it made anew for them.`;
  }
  const what = count(n, callKind === 'task' ? 'task' : 'request');
  const arrived = `${what} for ${name} reached ${seenIn} with no id`;
  if (how?.is === 'not taken') return `${arrived}, though ${how.caller} likely sent one.`;
  if (how?.is !== 'unknown caller') return `${arrived}. This is likely the caller.`;
  const whose = how.suspects.length
    ? `may be ${how.suspects.join(' or ')}`
    : 'cannot be told from these logs';
  return `${arrived}${how.from ? `, from ${how.from}` : ''}. The caller ${whose}.`;
}
