import { javaString, SERVICE, type ConsumerSetup } from './host';

export interface EchoProxy {
  echo(input: string): Promise<{ res: string; err: unknown }>;
}

export const echoService = (
  timeout: number,
): {
  dubboInterface: string;
  timeout: number;
  methods: Record<string, (i: string) => unknown>;
} => ({
  dubboInterface: SERVICE,
  timeout,
  methods: { echo: (input) => [javaString(input)] },
});

/** dubbo-js clients resolve to `{ res, err }`. */
export async function callEcho(proxy: EchoProxy, input: string): Promise<string> {
  const { res, err } = await proxy.echo(input);
  if (err) throw err;
  return res;
}

/** A user's middleware, added before the filter and asynchronous, as real ones are. */
export function userMiddleware({ attachments, middleware }: ConsumerSetup) {
  return async (ctx: { attachments: object }, next: () => Promise<unknown>): Promise<void> => {
    await Promise.resolve();
    if (attachments) ctx.attachments = attachments;
    await (middleware ? middleware(next) : next());
  };
}
