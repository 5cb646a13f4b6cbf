import { apacheDubboService } from './apache-dubbo-service';
import { grpcProvider } from './grpc-js';
import type { ProviderHost } from './host';
import { sofaProvider } from './sofa-rpc-node';
import { tripleProvider } from './triple';

export const DUBBO2_PROVIDERS: readonly ProviderHost[] = [apacheDubboService, sofaProvider];
export const TRIPLE_PROVIDERS: readonly ProviderHost[] = [tripleProvider, grpcProvider];
