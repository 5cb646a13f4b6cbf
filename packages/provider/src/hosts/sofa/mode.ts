import type { Emitter } from '@dubbo-trace/core/host-tools';
import type { ServedCall } from '@dubbo-trace/core/internal';
import type { ProviderInvocation } from '../../provider-filter';

export const SERVED: unique symbol = Symbol('served');

export const TIMED_OUT = '03';

export interface Request {
  readonly data: {
    readonly methodName: string;
    /** On Dubbo, whatever the peer sent as `path`, which need not be text. */
    readonly serverSignature: unknown;
    readonly requestProps?: Record<string, unknown> | null;
  } | null;
  readonly options?: { readonly codecType?: string };
  [SERVED]?: ServedCall;
}

export interface Response {
  readonly meta: { readonly resultCode: string };
  readonly isClosed: boolean;
  /** On gRPC. */
  readonly stream?: { readonly headersSent: boolean };
}

export interface Result {
  readonly isError: boolean;
  readonly errorMsg: string | null;
  readonly appResponse: unknown;
}

export interface Connection {
  readonly remoteAddress: string;
  readonly socket?: Emitter & { readonly writable: boolean };
  readonly _decoder?: {
    readonly _buf?: Buffer | null;
    prependListener(event: 'request', listener: (req: Request) => void): unknown;
  };
  once(event: 'close', listener: () => void): unknown;
  send(req: Request, result: Result): Promise<unknown>;
}

/** What differs between sofa's protocols. `Source` is what a request arrived on. */
export interface Mode<Source> {
  invocationOf(req: Request, source: Source): ProviderInvocation;
  isOneWay?(frame: Buffer): boolean;
  /** Sees to it that the response ends `served`, and carries its attachments. */
  prepareResponse(served: ServedCall, source: Source): void;
}

/** A handler may also return its error, which reaches the caller as an exception. */
export function errorOf({ isError, errorMsg, appResponse }: Result): object | undefined {
  if (isError) return { message: errorMsg };
  if (appResponse instanceof Error) return appResponse;
  const { $class: name, $: fields } = Object(appResponse) as Record<string, unknown>;
  if (typeof name !== 'string' || !name.endsWith('Exception')) return undefined;
  const { message, detailMessage } = Object(fields) as Record<string, unknown>;
  return { name, message: message ?? detailMessage };
}

export function targetOf({ data }: Request): ProviderInvocation {
  const signature = data?.serverSignature;
  const [service, version] = typeof signature === 'string' ? signature.split(':') : [];
  return { service, method: data?.methodName, version };
}
