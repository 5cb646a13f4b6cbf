import { isRecord } from '../base/text';
import { isWellFormedId } from '../base/trace-id';
import { isMdcField, replaceMdc } from '../context/mdc';
import { IncomingParams } from '../context/param-list';
import { rootScope } from '../context/root-scope';
import { scopeOfUntracedCall } from '../context/untraced-call';
import { formatOfKey, FORMATS } from '../formats';
import type { Config } from '../options/config';
import { currentScope, emptyScopeBeside } from '../state/scope';
import type { MdcValue, Scope } from '../state/shared-state';
import { readFormat } from './read-context';
import { writeContext } from './write-context';

/**
 * Users store this in job queues, so every later release must open it. Add optional fields only;
 * anything else needs a new version, and a reader for this one. See docs/workers.md.
 */
export interface TaskContext {
  version: 1;
  traceId: string;
  mdc?: Record<string, MdcValue>;
  params?: Record<string, string>;
  formats?: Record<string, string>;
}

/** The current context as plain JSON. Outside a trace, that of a new one. */
export function saveContext(
  config: Config,
  scope: Scope = currentScope() ?? scopeOfUntracedCall(config),
): TaskContext {
  const saved: TaskContext = { version: 1, traceId: scope.traceId };
  const { mdc, params } = scope.local ?? {};
  if (mdc?.size) saved.mdc = Object.fromEntries(mdc);
  if (params?.length) {
    saved.params = Object.fromEntries(params.map(({ key, value }) => [key, value]));
  }
  // A task counts as a call, so its TLog children cannot collide with the submitter's.
  const written: Record<string, string> = {};
  writeContext(written, 'attachments', emptyScopeBeside(scope), config);
  const formats = Object.entries(written).filter(([key]) => formatOfKey(key.toLowerCase()));
  if (formats.length > 0) saved.formats = Object.fromEntries(formats);
  return saved;
}

const isMapOf = (value: unknown, isEntry: (key: string, value: unknown) => boolean): boolean =>
  value === undefined ||
  (isRecord(value) && Object.keys(value).every((key) => isEntry(key, value[key])));

const isTextMap = (value: unknown): boolean => isMapOf(value, (_, v) => typeof v === 'string');

function isTaskContext(saved: unknown): saved is TaskContext {
  return (
    isRecord(saved) &&
    saved.version === 1 &&
    // Not `isTraceId`: what a release stored opens whole, even if its id is a placeholder today.
    isWellFormedId(saved.traceId) &&
    isMapOf(saved.mdc, isMdcField) &&
    isTextMap(saved.params) &&
    isTextMap(saved.formats)
  );
}

/** The scope of a task. An unknown or damaged context begins a new trace, with a warning. */
export function loadContext(saved: unknown, config: Config): Scope {
  if (!isTaskContext(saved)) {
    config.warn(
      'DUBBO_TRACE_INVALID_TASK',
      "A task's context is damaged or of an unknown version, so it runs in a new trace. " +
        'Store what packTask() returns unchanged, and upgrade workers before submitters.',
    );
    return rootScope(config);
  }

  const fields = Object.fromEntries(
    Object.entries(saved.formats ?? {}).map(([key, value]) => [key.toLowerCase(), value]),
  );
  const formats = FORMATS.flatMap((format) => readFormat(format, fields, config) ?? []);
  const scope = rootScope(config, saved.traceId, formats.length > 0 ? formats : undefined);
  replaceMdc(scope, saved.mdc);

  const params = new IncomingParams();
  const refusals = Object.entries(saved.params ?? {}).map(([k, v]) => params.addUnchecked(k, v));
  const refusal = refusals.find((problem) => problem !== undefined);
  if (refusal) config.warn('DUBBO_TRACE_RESERVED_KEY', `A task's param was dropped: ${refusal}`);
  params.giveTo(scope, config.warn);
  return scope;
}
