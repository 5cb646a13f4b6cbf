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
}

export interface ProviderHost {
  readonly name: string;
  start(setup: ProviderSetup): Promise<Listening>;
}

export interface ConsumerSetup {
  readonly port: number;
  readonly installs: Installs;
  readonly timeoutMs: number;
  /** Put on every call in the host's own way, as one and the same object. */
  readonly attachments?: Readonly<Record<string, string>> | undefined;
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
  /** Returns before the connection is up. */
  connect(setup: ConsumerSetup): Consumer;
}

export const javaString = (value: string): { $class: string; $: string } => ({
  $class: 'java.lang.String',
  $: value,
});
