// All that an adapter may ask of the context. Adapters depend on one exact version of core, so this
// may change in any release; the `dubbo-trace` package does not expose it.
export { currentFallbackRequest } from './calls/fallback-request';
export { OutgoingCall } from './calls/outgoing-call';
export { beginRequest } from './calls/outgoing-request';
export { ServedCall } from './calls/served-call';
export {
  hasOwnEdge,
  resumeRequest,
  serveRequest,
  type ServedRequest,
} from './calls/served-request';
export { openTask, runTask, runToEnd, submitTask, type Task } from './calls/task';
export { isTrusted, isTrustedByProcess } from './calls/trust';
export { captureContext, runOutsideTrace } from './context/capture-context';
export {
  createFieldGuard,
  LOGGER_RULES,
  nameOfField,
  type FieldGuard,
} from './context/field-guard';
export { logFieldsWith } from './context/log-fields';
export { markContext } from './context/mark-context';
export { cachedConfig, createConfig, type Config, type OptionRules } from './options/config';
export { createHeaderConfig } from './options/header-config';
export { asFallback } from './options/process-options';
export { claimSetUp, meetSetUp, setProcessOptions } from './options/set-up';
export { injectWith } from './propagation/inject-extract';
export { saveContext } from './propagation/task-context';
export { HTTP_REQUEST_KEY } from './state/otel-sdk';
export type { BridgeHooks, BridgeSpan, CallFacts, Runner } from './state/shared-state';
export { warnOnceAbout } from './state/warn-once';
export { attachConnection, detachConnection } from './sockets/detach-connection';
