import { once } from 'node:events';
import { connect } from 'node:net';
import { SERVICE, sofaProvider, VERSION } from '@dubbo-trace/testing';
import codec from 'dubbo-remoting/lib/protocol';
import { getTraceId, RpcContext, withTrace } from 'dubbo-trace';
import { consumerFilter } from 'dubbo-trace/consumer';
import { readAttachments, writeAttachments } from 'dubbo-trace/wire';

const filter = consumerFilter();

/** Traces a client whose only seam is the frame that it sends and the frame that it gets back. */
async function sendTraced(
  frame: Buffer,
  send: (f: Uint8Array) => Promise<Buffer>,
): Promise<Buffer> {
  const call = filter({});
  try {
    const response = await send(
      writeAttachments(frame, call.attachments as Record<string, string>),
    );
    call.end({ attachments: readAttachments(response) });
    return response;
  } catch (error) {
    call.end({ error });
    throw error;
  }
}

async function main(): Promise<void> {
  const provider = await sofaProvider.start({
    installs: [{}],
    async handler(name) {
      RpcContext.getServerContext().setAttachment('providerSaw', getTraceId());
      return `hello, ${name}`;
    },
  });
  const socket = connect(provider.port, '127.0.0.1');
  const request = {
    serverSignature: `${SERVICE}:${VERSION}`,
    methodName: 'echo',
    args: [{ $class: 'java.lang.String', $: 'lilei' }],
    requestProps: { dubbo: '2.0.2' },
  };

  await withTrace({ traceId: '100001' }, async () => {
    const response = await sendTraced(codec.requestEncode(1, request), async (frame) => {
      socket.write(frame);
      // A response this small arrives in one piece.
      return (await once(socket, 'data'))[0] as Buffer;
    });
    const result = codec.decode(response).data.appResponse;
    console.log(JSON.stringify({ result, ...RpcContext.getServerContext().getAttachments() }));
  });
  socket.destroy();
  await provider.close();
}

void main();
