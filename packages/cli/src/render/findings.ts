import type { Break } from '../check/breaks';
import type { Findings } from '../check/fleet';
import type { Service, Writer } from '../check/service';
import { MAX_REQUESTS } from '../limits';
import type { Screen } from './paint';
import { breakWords, remedyFor } from './remedies';
import { clip, count, hanging, inert, pad, widthOf, withCommas } from './text';

/** What `check` found. The breaks are last, where a long list of services leaves them in sight. */
export function* findingLines(findings: Findings, screen: Screen): Generator<string> {
  const { services, breaks, hasIdsAlone } = findings;
  const { paint, columns } = screen;
  yield* serviceLines(services, screen);
  for (const one of breaks) yield* ['', ...breakLines(one, screen)];
  const broken = services.filter(({ name }) => breaks.some(({ service }) => service === name));
  const where = broken.length
    ? `, in ${broken.length} of ${count(services.length, 'service')}`
    : '';
  const verdict = breaks.length
    ? `✖ ${count(breaks.length, 'break')}${where}`
    : hasIdsAlone
      ? 'No break can be seen without call records'
      : `✔ No break in ${count(services.length, 'service')}`;
  yield* ['', paint(breaks.length ? 'red' : hasIdsAlone ? 'bold' : 'green', verdict)];
  for (const note of notesOn(findings)) {
    yield* hanging('· ', inert(note), columns).map((line) => paint('dim', line));
  }
}

export function notesOn({ services, isCut, hasIdsAlone }: Findings): string[] {
  const named = (test: (service: Service) => boolean): string =>
    services.flatMap((service) => (test(service) ? service.name : [])).join(', ');
  const beginsOverHttp = (service: Service): boolean => service.beginsOverHttp;
  const idless = named(({ records, withId }) => records > 0 && withId === 0);
  const unrecorded = named(({ callRecords, withId }) => callRecords === 0 && withId > 0);
  return [
    idless &&
      `No line of ${idless} has an id. If it served requests, trace its way in and let its logger ` +
        'print the id; --key names a label of your own.',
    !idless &&
      services.some(({ records, withId }) => withId < records) &&
      'Lines of start-up and of idle threads have no id, so a share below 100% is no break.',
    hasIdsAlone &&
      'Call records would show calls made outside any trace, requests that arrive with no id, and ' +
        'ids that requests share. Node: DUBBO_TRACE_CALL_RECORDS=1, or the option onCall. ' +
        'Java: dubbo.trace.call-records=true.',
    !hasIdsAlone &&
      unrecorded &&
      `No call records from ${unrecorded}, so a break there may not show.`,
    !hasIdsAlone &&
      !services.some(({ marksNewIds }) => marksNewIds) &&
      'No call record has newId. If an earlier release wrote them, requests that arrive with no id do not show.',
    services.filter(beginsOverHttp).length > 1 &&
      `HTTP requests with no id begin traces in ${named(beginsOverHttp)}. That is right for a public ` +
        'edge or a probe. If your own service calls one, list its host there, in ' +
        'DUBBO_TRACE_HTTP_HOSTS or dubbo.trace.http-hosts, and let it trust its callers.',
    isCut &&
      `Cut at the limit for ${count(MAX_REQUESTS, 'request')}, so only breaks that a record states ` +
        'were sought. --since and --until narrow the check.',
  ].filter((note): note is string => !!note);
}

function* serviceLines(services: Service[], { paint, columns }: Screen): Generator<string> {
  const width = services.reduce((most, { name }) => Math.max(most, widthOf(inert(name))), 7);
  const nameWidth = Math.min(width, columns ? columns - 40 : width);
  const figures = (records: string, calls: string): string[] => [
    records.padStart(11),
    calls.padStart(14),
  ];
  const [records, calls] = figures('records', 'call records');
  yield paint('dim', `${pad('service', nameWidth)}${records}  with id${calls}`);
  for (const service of services) {
    const [records, calls] = figures(withCommas(service.records), withCommas(service.callRecords));
    // Rounded down, so that 100% means all.
    const share = Math.floor((100 * service.withId) / service.records);
    const style = share < 50 ? 'red' : share < 90 ? 'yellow' : undefined;
    yield (
      paint('bold', pad(clip(inert(service.name), nameWidth), nameWidth)) +
      `${records}${paint(style, (service.records ? `${share}%` : '-').padStart(9))}${calls}`
    );
    for (const writer of service.withoutId) {
      const line = `  ${withCommas(writer.count)} without: ${inert(writerWords(writer))}`;
      yield paint('dim', columns ? clip(line, columns) : line);
    }
  }
}

const writerWords = ({ logger, thread, message }: Writer): string =>
  [logger, thread && `on ${thread}`, `"${message}"`].filter(Boolean).join(' ');

function* breakLines(one: Break, { paint, columns }: Screen): Generator<string> {
  const lines = hanging(
    one.likely ? '? ' : '✖ ',
    inert(`${one.service}: ${breakWords(one)}`),
    columns,
  );
  yield* lines.map((line) => paint(one.likely ? 'yellow' : 'red', line));
  yield `  ${paint('dim', 'Example:')} ${one.traceId}`;
  yield* hanging('  ', inert(remedyFor(one)), columns);
}
