import { MethodKind, StringValue } from '@bufbuild/protobuf';
import { SERVICE } from './host';

const types = { I: StringValue, O: StringValue };

/** One method of each kind. All of them answer each input with the handler's result. */
export const echoProto = {
  typeName: SERVICE,
  methods: {
    echo: { name: 'echo', kind: MethodKind.Unary, ...types },
    serverStream: { name: 'serverStream', kind: MethodKind.ServerStreaming, ...types },
    clientStream: { name: 'clientStream', kind: MethodKind.ClientStreaming, ...types },
    bidiStream: { name: 'bidiStream', kind: MethodKind.BiDiStreaming, ...types },
  },
} as const;

export type EchoMethod = keyof typeof echoProto.methods;

export const ECHO_METHODS = Object.keys(echoProto.methods) as EchoMethod[];

export async function lastValue(messages: AsyncIterable<{ value: string }>): Promise<string> {
  let last = '';
  for await (const { value } of messages) last = value;
  return last;
}
