// For checking and wrapping a host, and for its headers. None of these knows of a scope. Like
// internal.ts, this is for the other @dubbo-trace packages alone.
export { bindEmitter, type Emitter } from './base/bind-emitter';
export { followMiddleware } from './base/follow-middleware';
export { claim, claimantOf, hasMethods, requireFunction, requireMembers } from './base/host-checks';
export { hostList, isHostPattern } from './base/host-list';
export { parseUrl } from './base/parse-url';
export { runMethodsIn } from './base/run-methods-in';
export { isRecord, textEntries, toText, type Carrier } from './base/text';
export { withoutSecrets } from './base/without-secrets';
export { wrapFunction } from './base/wrap-function';
export { expectMembers, NOT_DETACHED } from './options/expect-members';
export {
  fromTripleHeaders,
  parseTriplePath,
  replyTrailers,
  toTripleHeaders,
} from './propagation/triple-headers';
