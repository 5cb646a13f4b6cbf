import { basename } from 'node:path';
import { ENVELOPES } from '../parse/envelopes/tools';
import type { Origin } from '../parse/record';
import { ifTelling, withoutReplica, type FileServices } from '../parse/services';
import type { Member } from './bytes/member';
import type { Sample } from './sample';

const DATE = /(20\d\d)-?(0[1-9]|1[0-2])-?([0-3]\d)/;

/** What a file's name, age, first lines and neighbours tell about its records. */
export function originOf(
  { name, path, modified }: Member,
  services: FileServices,
  sample: Sample,
  head: string,
): Origin {
  const [, year, month, day] = DATE.exec(basename(path)) ?? [];
  services.add(path);
  const label = ENVELOPES.flatMap(({ labelOfAll }) => labelOfAll?.(head) ?? [])[0];
  const named = label && (label.service ?? ifTelling(withoutReplica(label.container ?? '')));
  const origin: Origin = {
    name,
    // A later member of an archive can show that the file's name is not its service's.
    get service() {
      return named ?? services.serviceOf(path);
    },
    day: year ? Date.UTC(Number(year), Number(month) - 1, Number(day)) : undefined,
    modified,
    sample: () => sample.records(origin),
    lookUp: (ids) => sample.recordsOf(ids, origin),
    // Standard input may be one service's file after another's, with nothing to part them.
    recordedService: (source, container) =>
      path === 'stdin' && source === name
        ? undefined
        : sample.services(origin).serviceOf(source, container),
  };
  return origin;
}
