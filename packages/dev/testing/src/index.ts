export { closeAfterTest } from './close-after-test';
export { DUBBO2_PROVIDERS, DUBBO_JS_CONSUMERS, TRIPLE_PROVIDERS } from './hosts';
export { apacheDubboConsumer, dubboDirectlyInvoker } from './hosts/apache-dubbo-consumer';
export { apacheDubboJs, DIRECTLY_DUBBOS, dubbo2Js } from './hosts/apache-dubbo-js';
export { apacheDubboService, startDubboService } from './hosts/apache-dubbo-service';
export { ECHO_METHODS, echoProto } from './hosts/echo-proto';
export {
  createGrpcClient,
  grpcConsumer,
  grpcDefinition,
  grpcProvider,
  listenGrpc,
} from './hosts/grpc-js';
export { GROUP, javaString, SERVICE, VERSION } from './hosts/host';
export type { Consumer, ConsumerHost, ProviderHost } from './hosts/host';
export {
  createSofaClient,
  sofaConsumer,
  sofaProvider,
  sofaTarget,
  startSofaServer,
} from './hosts/sofa-rpc-node';
export { staticRegistry } from './hosts/static-registry';
export { tripleConsumer, tripleProvider } from './hosts/triple';
export { listen, manage, type Listening } from './listen';
export { forceLoopback, LOOPBACK } from './loopback';
export {
  AWKWARD_TEXTS,
  gate,
  GENERATED_ID,
  LineRecorder,
  never,
  recordCalls,
  recordLog,
  recordWarnings,
} from './recorders';
export { describePairs } from './suites/describe-pairs';
export { outcomeOf, testUnchanged } from './suites/differential';
export { pairOf } from './suites/pair';
export { answerOf, httpGet, openRequest } from './raw-http';
export { sampleTask } from './sample-task';
export { describeEdge } from './suites/edge-suite';
export { describeTasks } from './suites/task-suite';
export { createQueue } from './queue';
