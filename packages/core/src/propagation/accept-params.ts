import type { Config } from '../config';
import { formatOfKey } from '../formats';
import { decodeHeaderText } from '../header-text';
import { IncomingParams, MAX_BYTES, type ParamEntry } from '../param-list';
import { isRecord, textEntries, toText, type Carrier } from '../text';
import { catchRejection } from '../warning';
import type { CarrierKind } from './read-context';

// A value past the limit is dropped in any case, and decoding it would take many times its size.
const decode = (text: string, kind: CarrierKind): string =>
  kind === 'headers' && text.length <= MAX_BYTES ? decodeHeaderText(text) : text;

function select(carrier: Carrier, kind: CarrierKind, config: Config): [string, string][] {
  const offered = textEntries(carrier).map(([key, text]) => [key, decode(text, kind)]);
  let cause: unknown;
  try {
    const chosen = config.forwardSelector?.(Object.fromEntries(offered));
    if (isRecord(chosen) && typeof chosen.then !== 'function') return textEntries(chosen);
    catchRejection(chosen);
  } catch (error) {
    cause = error;
  }
  config.warn(
    'DUBBO_TRACE_CALLBACK_FAILED',
    'The forward function gave no attachments, so none were accepted. ' +
      'Make it return an object of keys and values, synchronously.',
    cause,
  );
  return [];
}

function acceptSelected(chosen: [string, string][], config: Config): readonly ParamEntry[] {
  const params = new IncomingParams();
  let refusal: string | undefined;
  for (const [key, value] of chosen) {
    const name = key.toLowerCase();
    // These go on by themselves, and a stale copy must not stand beside them.
    if (config.idNames.includes(name) || formatOfKey(name)) continue;
    const problem = params.addUnchecked(key, value);
    refusal ??= problem;
  }
  if (refusal) {
    config.warn(
      'DUBBO_TRACE_RESERVED_KEY',
      `The forward function's choice was dropped: ${refusal}`,
    );
  }
  return params.finish(config.warn);
}

/** Applies the option `forward`. `found` has the listed keys of `carrier`, in lower case. */
export function acceptParams(
  carrier: Carrier,
  found: Carrier,
  kind: CarrierKind,
  config: Config,
): readonly ParamEntry[] | undefined {
  if (config.forwardSelector) return acceptSelected(select(carrier, kind, config), config);
  let params: IncomingParams | undefined;
  for (const key of config.forwardKeys) {
    const text = toText(found[key.name]);
    if (text !== undefined) (params ??= new IncomingParams()).add(key, decode(text, kind));
  }
  return params?.finish(config.warn);
}
