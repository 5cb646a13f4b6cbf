import { checkProcessOptions, type ProcessTraceOptions } from './process-options';

const PREFIX = 'DUBBO_TRACE_';
/** Those of the command, which may share a shell with a service. */
const OF_THE_COMMAND = /^DUBBO_TRACE_ES_/;

const text = (value: string): string => value;

const list = (value: string): string[] =>
  value
    .split(',')
    .map((entry) => entry.trim())
    .filter(Boolean);

function flag(value: string): boolean {
  if (!/^(?:[01]|true|false)$/i.test(value)) throw new Error('Use 1 or 0.');
  return /^(?:1|true)$/i.test(value);
}

const VARIABLES = new Map<string, [keyof ProcessTraceOptions, (value: string) => unknown]>([
  ['KEY', ['key', list]],
  ['HEADER', ['header', text]],
  ['FORWARD', ['forward', list]],
  ['SEND', ['send', list]],
  ['TRUST', ['trust', flag]],
  ['HTTP_HOSTS', ['httpHosts', list]],
  ['SKIP', ['skip', list]],
  ['QUIET_PATHS', ['quietPaths', list]],
  ['SERVICE', ['service', text]],
  ['CALL_RECORDS', ['callRecords', flag]],
  ['CONSOLE', ['console', flag]],
  ['DEBUG', ['debug', flag]],
]);

/** Throws for a bad value, by its variable's name. An empty variable counts as none. */
export function readEnvironment(
  environment: NodeJS.ProcessEnv,
  tell: (message: string) => void,
): ProcessTraceOptions {
  const options: ProcessTraceOptions = {};
  for (const name of Object.keys(environment)) {
    const value = name.startsWith(PREFIX) && environment[name]?.trim();
    if (!value || OF_THE_COMMAND.test(name)) continue;
    const variable = VARIABLES.get(name.slice(PREFIX.length));
    if (!variable) {
      tell(
        `${name} is ignored. After ${PREFIX} comes one of: ${[...VARIABLES.keys()].join(', ')}.`,
      );
      continue;
    }
    try {
      const option = { [variable[0]]: variable[1](value) };
      checkProcessOptions(option);
      Object.assign(options, option);
    } catch (cause) {
      const problem = (cause as Error).message;
      throw new Error(`${name}=${JSON.stringify(value)} will not do. ${problem}`, { cause });
    }
  }
  return options;
}
