import * as latest from '@grpc/grpc-js';
import * as oldest from 'grpc-js-1.9';

export type Grpc = typeof latest;

export const grpc: Grpc = latest;
export const grpc19 = oldest as unknown as Grpc;

export const GRPC_VERSIONS: readonly [version: string, grpc: Grpc][] = [
  ['1.14', latest],
  ['1.9', grpc19],
];
