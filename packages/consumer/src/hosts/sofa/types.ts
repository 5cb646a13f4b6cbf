import type { Emitter } from '@dubbo-trace/core/host-tools';

export type Props = Record<string, unknown>;

export interface InvokeOptions {
  readonly requestProps?: unknown;
}

/** A consumer's options, which begin as its client's. */
export interface Settings {
  readonly interfaceName?: string | undefined;
  readonly version?: string | undefined;
  readonly group?: string | undefined;
  readonly proto?: unknown;
  readonly errorAsNull?: boolean;
  readonly protocol?: { readonly name?: string };
  readonly connectionOpts?: { readonly protocol?: { readonly name?: string } };
  readonly connectionClass?: { readonly prototype: object };
  readonly connectionManager?: ConnectionManager;
}

export interface Request {
  readonly serverSignature: string;
  readonly methodName: string;
  readonly group?: string;
  readonly meta: { readonly error: unknown; readonly address: { readonly host: string } | null };
  requestProps: unknown;
}

export interface Context {
  readonly req: Request;
  readonly res?: { readonly error: unknown; readonly responseProps?: Props | null };
}

export interface Connection {
  /** The first on Dubbo and bolt, the second on gRPC. */
  readonly _socket?: Emitter;
  readonly _session?: Emitter & { request(...args: unknown[]): NodeJS.EventEmitter };
  invoke(req: Request, ...rest: unknown[]): Promise<unknown>;
}

export interface ConnectionManager {
  readonly connections: Map<string, Connection>;
  createAndGet(...args: unknown[]): Promise<unknown>;
  doSetConn(address: unknown, connection: Connection): unknown;
}

export interface AddressGroup {
  readonly options: { logger: object };
  _onNext?(counts: unknown): void;
}

export interface Consumer {
  readonly options: Settings;
  readonly _addressGroup?: AddressGroup;
  readonly _middlewares?: unknown[];
  use(middleware: unknown): void;
  _init?(): Promise<void>;
  createAddressGroup?(...args: unknown[]): AddressGroup;
  invoke(method: string, args: unknown, options?: InvokeOptions, ...rest: unknown[]): unknown;
  createRequest(
    method: string,
    args: unknown,
    options?: InvokeOptions,
    ...rest: unknown[]
  ): Request;
  /** Called when a request has passed every middleware. */
  getConnection(req: Request, ...rest: unknown[]): Promise<unknown>;
}

export interface Invocation extends Settings {
  readonly methodName: string;
  readonly options?: InvokeOptions;
}

export interface Client {
  readonly options: Settings;
  readonly _middlewares?: readonly unknown[];
  readonly consumerMap: Map<string, Consumer>;
  readonly consumerClass?: { readonly prototype: object };
  readonly connectionManager: ConnectionManager;
  createConsumer(...args: unknown[]): Consumer;
  invoke(invocation: Invocation, ...rest: unknown[]): unknown;
  prependListener(event: 'request', listener: (req: Request) => void): void;
  prependListener(event: 'response', listener: (ctx: Context) => void): void;
}
