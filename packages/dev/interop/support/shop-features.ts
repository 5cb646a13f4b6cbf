import type { ShopSetup } from './shop';

export interface Feature {
  /** Of its URL, before the token. */
  readonly path: string;
  /** The status and the body, with T for the token. Of an error page, the exception. */
  readonly answer: string;
  /** The least number of entries that mention the token, in all three logs. */
  readonly entries: number;
  readonly tree: string;
}

const PRICE = '200 price of T';
const TAX = '200 tax on T';
const STREAMED = '200 10000 bytes, chunked';
const SYNC = `${PRICE}, price of T`;

const feature = (path: string, answer: string, entries: number, tree: string): Feature => ({
  path,
  answer,
  entries,
  tree,
});

/** What the shop does, and what should come of it. */
export function featuresOf({ build, container = 'tomcat', pools }: ShopSetup): Feature[] {
  const hasDubbo3 = !build.endsWith('2.7');
  const hasBoot3 = build.startsWith('shop-3');
  // Only Tomcat's line about an uncaught exception is inside the edge.
  const uncaught = container === 'tomcat' ? 1 : 0;
  const refused = '500 java.lang.IllegalStateException';
  return [
    feature('sync', SYNC, 6, 'web(stock(price) price)'),
    feature('gateway', SYNC, 7, 'price(web(stock(price) price))'),
    feature('future', PRICE, 6, 'web(stock(price) price)'),
    feature('generic', PRICE, 4, 'web(stock(price))'),
    feature('injvm', PRICE, 5, 'web(web price)'),
    feature('forking', PRICE, 6, 'web(stock(price) stock(price))'),
    feature('timeout', '200 timed out: true', 3, 'web(stock! stock)'),
    feature('exception', refused, 3 + uncaught, 'web!(stock!)'),
    feature(
      'futureError',
      '500 java.util.concurrent.ExecutionException',
      3 + uncaught,
      'web!(stock!)',
    ),
    feature('async', `${PRICE}, decorated, price of T`, 6, 'web(task(price) price)'),
    feature('asyncOnPlainPool', PRICE, 4, 'web(task(price))'),
    feature('asyncError', '200 submitted', 3, 'web(task!)'),
    feature('executor', `${PRICE}, decorated`, 4, 'web(task(price))'),
    feature('pool', PRICE, 4, 'web(price)'),
    feature('supplyAsync', PRICE, 4, 'web(price)'),
    feature('later/sync', SYNC, 6, 'web(task(stock(price) price))'),
    feature('aside/sync', SYNC, 6, 'web(stock(price) price)'),
    feature('upload', STREAMED, 3, 'web(price)'),
    feature('intercepted', TAX, 3, 'web(price)'),
    feature('restTemplate', TAX, 3, 'web(price)'),
    feature('restTemplateBean', TAX, 3, 'web(price)'),
    feature('feign', TAX, 3, 'web(price)'),
    feature(
      'httpError',
      '500 org.springframework.web.client.HttpServerErrorException$ServiceUnavailable',
      2 + uncaught,
      'web!(price!)',
    ),
    // The agent's own wrapper cannot be compared.
    ...(pools === 'wrap' ? [feature('ranked', PRICE, 4, 'web(price)')] : []),
    ...(hasBoot3
      ? [
          feature('restClient', STREAMED, 3, 'web(price)'),
          feature('fromTemplate', TAX, 3, 'web(price)'),
        ]
      : []),
    ...(hasDubbo3 ? [feature('stream', PRICE, 5, 'web(stock(price))')] : []),
  ];
}

/** In the form of `Feature.answer`. */
export async function answerOf(response: Response, token: string): Promise<string> {
  const body = await response.text();
  const told = response.ok ? body : (JSON.parse(body) as { exception: string }).exception;
  return `${response.status} ${told.replaceAll(token, 'T')}`;
}
