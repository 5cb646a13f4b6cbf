import type { Shape } from '../parse/envelopes/shape';
import type { Entry } from '../parse/line';
import { runsBackwards } from '../parse/records/newest-first';
import { Streams } from '../parse/records/streams';
import type { Charset } from './bytes/charset';
import type { Window } from './bytes/windows';
import { Lines } from './lines';
import type { Probe } from './probe';
import { HitScanner } from './scan-hits';
import type { Watch } from './watch';

/** Turns the windows of one file into entries. */
export interface Scanner {
  scan(window: Window, lines: Lines): void;
  end(): void;
}

/** Gives every entry, or with a probe at least those that pass it. */
export function scannerFor(
  shape: Shape,
  emit: (entry: Entry) => void,
  probe?: Probe,
  watch?: Watch,
): Scanner {
  const isNewestFirst = runsBackwards(shape.sample);
  if (probe && !isNewestFirst && !isTangled(shape))
    return new HitScanner(shape, probe, emit, watch);
  const streams = new Streams(shape, emit, isNewestFirst);
  return {
    scan({ from, to }, lines) {
      for (let at = from; at < to;) {
        const { line, end } = lines.at(at);
        streams.add(line);
        at = end;
      }
    },
    end: () => streams.flush(),
  };
}

/** Whether a record cannot be found from a hit: its stream is inside another, or its bytes are hidden. */
function isTangled({ sample, envelopes }: Shape): boolean {
  const isNested = sample.some(
    ({ piece, stream }) => piece && (piece.stream !== stream || piece.opened.length > 1),
  );
  return isNested || (envelopes.length > 1 && envelopes.some(({ opaque }) => opaque));
}

/** Every entry in some whole lines. */
export function entriesIn(bytes: Buffer, charset: Charset): Entry[] {
  const entries: Entry[] = [];
  const lines = new Lines(bytes, charset, () => undefined);
  const scanner = scannerFor(lines.shape, (entry) => entries.push(entry));
  scanner.scan({ bytes, from: 0, to: bytes.length, base: 0 }, lines);
  scanner.end();
  return entries;
}
