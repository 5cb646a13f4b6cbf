import type { TraceOptions } from '@dubbo-trace/core';
import type { Listening } from '../listen';

export const SERVICE = 'com.example.EchoService';
export const VERSION = '1.0.0';
export const GROUP = 'tests';

/** The options of each installation of the filter: none for an untraced peer, two for a mistake. */
export type Installs = readonly TraceOptions[];

export interface ProviderSetup {
  readonly handler: (input: string) => Promise<string>;
  readonly installs: Installs;
  readonly port?: number | undefined;
  /** Leaves out what the consumers call. */
  readonly lacks?: 'service' | 'method' | undefined;
}

export interface ProviderHost {
  readonly name: string;
  /** Its protocol does not say which group is meant. */
  readonly hasNoGroup?: boolean;
  /** It carries attachments as UTF-8, which has no form for half a surrogate pair. */
  readonly isUtf8?: boolean;
  /** When a response has room for attachments, if not always. */
  readonly replies?: 'with results' | 'never';
  /** It is traced by wrapping it, so the last of `installs` is the first to act. */
  readonly isWrapped?: boolean;
  /** Its protocol tells it when a caller stops waiting. */
  readonly hearsOfTimeouts?: boolean;
  /** It sends nothing for a result that it cannot encode. */
  readonly givesUpSilently?: boolean;
  start(setup: ProviderSetup): Promise<Listening>;
}

export interface ConsumerSetup {
  readonly port: number;
  readonly installs: Installs;
  readonly timeoutMs: number;
  /** Put on every call in the host's own way, as one and the same object. */
  readonly attachments?: Readonly<Record<string, string>> | undefined;
  /** Runs around every call, on a host that `hasMiddleware`. */
  readonly middleware?: ((next: () => Promise<unknown>) => Promise<unknown>) | undefined;
  /** Gets the host's own client before it is traced. */
  readonly prepare?: ((client: never) => void) | undefined;
}

export interface Consumer {
  /** Makes its call synchronously, and rejects with the host's own error. */
  echo(input: string): Promise<string>;
  close(): unknown;
}

export interface ConsumerHost {
  readonly name: string;
  /** The remote method that `echo` calls, if not "echo". */
  readonly method?: string;
  readonly hasMiddleware?: boolean;
  /** A call whose connection drops fails only at its timeout. */
  readonly missesDrops?: boolean;
  /** Returns before the connection is up. */
  connect(setup: ConsumerSetup): Consumer;
}

/** The service and methods that a provider has, given what it `lacks`. */
export const offered = <M extends object>(
  lacks: ProviderSetup['lacks'],
  methods: M,
): { service: string; methods: M } => ({
  service: lacks === 'service' ? 'com.example.Other' : SERVICE,
  methods: lacks === 'method' ? ({} as M) : methods,
});

export const javaString = (value: string): { $class: string; $: string } => ({
  $class: 'java.lang.String',
  $: value,
});
