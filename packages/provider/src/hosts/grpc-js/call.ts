// What a served call of @grpc/grpc-js looks like at each level of its chain of interceptors.
import type { Http2Server, ServerHttp2Stream } from 'node:http2';

export interface Metadata {
  clone(): Metadata;
  /** Every value of each key, where `getMap` gives only the first. */
  toJSON(): Record<string, unknown[]>;
  set(key: string, value: string): void;
}

export interface Status {
  readonly code: number;
  readonly details: string;
  readonly metadata?: Metadata | null;
}

export interface Listener {
  onReceiveMetadata(metadata: Metadata): void;
  onReceiveMessage(message: unknown): void;
  onReceiveHalfClose(): void;
  onCancel(): void;
  /** Private: leads from one interceptor's listener to the next, and at last to the handler. */
  readonly nextListener?: Listener;
}

export interface Handler {
  func?: ((...args: never[]) => unknown) & { readonly __wrapped?: boolean };
}

export interface GrpcCall {
  start(listener: Listener): void;
  sendMessage(message: unknown, callback: () => void): void;
  sendStatus(status: Status): void;
  getPeer(): string;
  getDeadline(): Date | number;
  /** Private: an interceptor's call has the first, and the call under them all the others. */
  readonly nextCall?: GrpcCall;
  readonly stream?: ServerHttp2Stream & { readonly session?: { readonly server?: Http2Server } };
  readonly metadata?: Metadata;
  readonly handler?: Handler;
}

export const baseOf = (call: GrpcCall): GrpcCall => (call.nextCall ? baseOf(call.nextCall) : call);
