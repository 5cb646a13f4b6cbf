import type { AsyncLocalStorage } from 'node:async_hooks';
import type { traceKoa } from '@dubbo-trace/http';

export type EggContext = Parameters<ReturnType<typeof traceKoa>>[0] & {
  readonly app: EggApp;
  readonly method: string;
  readonly url: string;
};

export interface LogMeta {
  readonly ctx?: EggContext;
  readonly raw?: boolean;
  readonly paddingMessage?: string;
  readonly message?: string;
}

export interface BackgroundWork {
  (ctx: EggContext): unknown;
  readonly _name?: string;
}

export interface ScheduleItem {
  readonly schedule: { readonly disable?: boolean };
  task(ctx: EggContext, ...args: unknown[]): unknown;
}

export interface Transport {
  readonly options?: {
    readonly paddingMessageFormatter?: unknown;
    formatter?: (meta: LogMeta) => string;
  };
}

export interface EggLogger {
  values(): Iterable<Transport>;
  log(level: string, args: unknown[], meta?: LogMeta): void;
}

interface ContextHttpClient {
  readonly app: EggApp;
  readonly ctx: EggContext;
  curl(this: ContextHttpClient, ...args: unknown[]): unknown;
}

/** What we use of Egg's `Application`, on Egg 2, 3 and 4. */
export interface EggApp {
  readonly config: {
    readonly baseDir: string;
    readonly dubboTrace?: unknown;
  };
  readonly context: {
    getLogger(this: EggContext, name: string): object | null;
    _runInBackground(this: EggContext, work: BackgroundWork, ...rest: [name?: string]): unknown;
  };
  /** Made by us where Egg has none. */
  ctxStorage: AsyncLocalStorage<EggContext | undefined>;
  readonly loggers: Map<string, EggLogger>;
  readonly BaseContextClass: { readonly prototype: object };
  readonly ContextLogger: { readonly prototype: object };
  readonly ContextHttpClient: { readonly prototype: ContextHttpClient };
  readonly messenger: Record<'emit' | 'sendToAgent', (...args: unknown[]) => unknown>;
  readonly scheduleWorker?: {
    readonly scheduleItems: Record<string, ScheduleItem>;
  };
  runSchedule?(...args: unknown[]): unknown;
  ready(listener: () => void): unknown;
  toAsyncFunction?(work: BackgroundWork): BackgroundWork;
  createAnonymousContext(...args: unknown[]): EggContext;
  handleRequest(ctx: EggContext, ...rest: unknown[]): Promise<unknown>;
}
