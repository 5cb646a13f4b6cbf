import { claim, isRecord } from '@dubbo-trace/core/host-tools';
import type { Config } from '@dubbo-trace/core/internal';
import { errorOf, SERVED, targetOf, type Connection, type Mode } from './mode';
import { abandonUnsent } from './unsent';

const REQUEST_ONEWAY = 2;

function addResponseProps(connection: Connection, config: Config): void {
  const { send } = connection;
  connection.send = (req, result) => {
    const served = req[SERVED];
    // A result ends the call once it is written, since encoding it may yet fail.
    const error = errorOf(result);
    const reply = error ? served?.end({ error }) : served?.reply();
    if (!reply) return send.call(connection, req, result);
    if (result.isError || req.options?.codecType === 'protobuf') {
      config.warn(
        'DUBBO_TRACE_VALUE_DROPPED',
        'A response went without its attachments: on bolt, sofa sends them only with a result, ' +
          'and only in hessian. Return these values in the result, or use the Dubbo protocol.',
      );
      return send.call(connection, req, result);
    }
    const own = (result as { readonly responseProps?: object }).responseProps;
    const withProps = { ...result, responseProps: { ...reply, ...own } };
    return send.call(connection, req, withProps);
  };
}

/** With protobuf, the decoder adds SOFATracer's map to every request, even if it stays empty. */
function sentProps(props: unknown): Record<string, unknown> | undefined {
  if (!isRecord(props)) return undefined;
  const { rpc_trace_context: context, ...sent } = props;
  return isRecord(context) && Object.keys(context).length === 0 ? sent : props;
}

/** sofa's default protocol, and the best guess for one that we do not know. */
export function boltMode(config: Config, options?: { readonly proto?: unknown }): Mode<Connection> {
  if (options?.proto) {
    config.warn(
      'DUBBO_TRACE_HOST_LIMIT',
      'On bolt with protobuf, sofa has no room for response attachments. Ids and all else are ' +
        'traced. To return attachments, use hessian, gRPC or the Dubbo protocol.',
    );
  }
  return {
    invocationOf: (req, { remoteAddress }) => ({
      ...targetOf(req),
      remoteAddress,
      attachments: sentProps(req.data?.requestProps),
    }),
    // The type follows the protocol's code, and in bolt 2 its version too.
    isOneWay: (frame) => frame[frame[0] === 2 ? 2 : 1] === REQUEST_ONEWAY,
    prepareResponse(_, connection) {
      if (!claim(connection, 'sofa-connection')) return;
      addResponseProps(connection, config);
      abandonUnsent(connection);
    },
  };
}
