import { apacheDubboConsumer, dubboDirectlyInvoker } from './apache-dubbo-consumer';
import { apacheDubboJs, DIRECTLY_DUBBOS, dubbo2Js } from './apache-dubbo-js';
import { apacheDubboService } from './apache-dubbo-service';
import { grpcProvider } from './grpc-js';
import type { ConsumerHost, ProviderHost } from './host';
import { sofaProvider } from './sofa-rpc-node';
import { tripleProvider } from './triple';

export const DUBBO_JS_CONSUMERS: readonly ConsumerHost[] = [
  apacheDubboConsumer,
  dubboDirectlyInvoker,
  apacheDubboJs,
  dubbo2Js,
  ...DIRECTLY_DUBBOS,
];
export const DUBBO2_PROVIDERS: readonly ProviderHost[] = [apacheDubboService, sofaProvider];
export const TRIPLE_PROVIDERS: readonly ProviderHost[] = [tripleProvider, grpcProvider];
