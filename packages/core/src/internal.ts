// What the other @dubbo-trace packages build on. They depend on one exact version of core, so this
// may change in any release; the `dubbo-trace` package does not expose it.
export { bindEmitter, type Emitter } from './bind-emitter';
export type { BridgeHooks, BridgeSpan } from './bridge';
export type { OptionRules } from './check-options';
export { cachedConfig, createConfig, type Config } from './config';
export { encodeHeaderText } from './header-text';
export { claim, hasMethods, requireMembers } from './host-checks';
export { keyProblem } from './keys';
export { logFieldsWith } from './log-fields';
export { injectWith } from './propagation/inject-extract';
export { readContext, type CarrierKind } from './propagation/read-context';
export { loadContext, saveContext } from './propagation/task-context';
export { fromTripleHeaders, parseTriplePath, toTripleHeaders } from './propagation/triple-headers';
export { writeContext } from './propagation/write-context';
export {
  currentScope,
  localOf,
  rootScope,
  runInScope,
  sharedOf,
  type Scope,
  type ServedRequest,
} from './scope';
export { isRecord, textEntries, type Carrier } from './text';
export { requireFunction } from './trace-error';
export { catchRejection, type Warn } from './warning';
export { wrapFunction } from './wrap-function';
