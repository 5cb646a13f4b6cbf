import { LOOPBACK } from '../loopback';

export interface ProviderAddress {
  readonly service: string;
  readonly port: number;
  readonly version?: string | undefined;
  readonly group?: string | undefined;
}

/** Stands in for ZooKeeper with dubbo-js 4, for providers and consumers alike. */
export function staticRegistry(...providers: ProviderAddress[]): object {
  // dubbo-js loses a URL's first query parameter.
  const url = ({ service, port, version = '0.0.0', group = '' }: ProviderAddress): string =>
    `dubbo://${LOOPBACK}:${port}/${service}?side=provider&dubbo=2.0.2&version=${version}&group=${group}`;
  return {
    ready: async () => undefined,
    registerServices: async () => undefined,
    registerConsumers: async () => undefined,
    close: () => undefined,
    subscribe(subscriber: { onData(urls: Map<string, string[]>): void }) {
      subscriber.onData(new Map(providers.map((provider) => [provider.service, [url(provider)]])));
    },
  };
}
