import { runMethodsIn } from '@dubbo-trace/core/host-tools';
import { captureContext } from '@dubbo-trace/core/internal';
import type { Hook, Loose } from '../loading/hook';
import { BIND_BY_HAND, bindCallbacksOf, bound } from './callbacks';
import { copyWith, wrapMember } from './patching';

/** How a client tells a Query, a cursor or a stream of what the server sent. */
const HANDLERS = [
  ...['RowDescription', 'DataRow', 'PortalSuspended', 'EmptyQuery', 'CommandComplete'],
  ...['CopyInResponse', 'CopyData', 'Error', 'ReadyForQuery'],
].map((message) => `handle${message}`);

function boundQuery(query: Loose): unknown {
  if (typeof query?.submit === 'function') runMethodsIn(captureContext(), query, HANDLERS);
  else if (query?.callback) return copyWith(query, { callback: bound(query.callback) });
  return query;
}

const client: Hook = {
  library: 'pg',
  files: ['lib/client.js'],
  byHand: BIND_BY_HAND,
  patch({ exports: { prototype } }) {
    bindCallbacksOf(prototype, ['connect', 'end']);
    wrapMember(prototype, 'query', (query, [first, ...rest]) =>
      query(boundQuery(first), ...rest.map(bound)),
    );
  },
};

/** Its query() goes through connect(). */
const pool: Hook = {
  library: 'pg',
  package: 'pg-pool',
  files: ['index.js'],
  byHand: BIND_BY_HAND,
  patch: ({ exports }) => bindCallbacksOf(exports.prototype, ['connect', 'end']),
};

export const pg: readonly Hook[] = [client, pool];
