import { isRecord } from '../base/text';
import { TraceError } from '../base/trace-error';
import { quote } from '../base/warning';
import { FORMAT_NAMES, SENDABLE_NAMES } from '../formats';

/** For each option: whether a value will do, and what to use instead. */
export type OptionRules = Readonly<
  Record<string, readonly [isValid: (value: unknown) => boolean, expected: string]>
>;

const isText = (value: unknown): boolean => typeof value === 'string';
const isFunction = (value: unknown): boolean => typeof value === 'function';

const listOf = (names: readonly string[]): OptionRules[string] => [
  (value) => Array.isArray(value) && value.every((name) => names.includes(name)),
  `an array of these names: ${names.join(', ')}`,
];

const COMMON_RULES: OptionRules = {
  key: [
    (value) => isText(value) || (Array.isArray(value) && value.length > 0 && value.every(isText)),
    'the name of an attachment, such as "traceId", or a list of names',
  ],
  generateId: [isFunction, 'a function that returns an id'],
  forward: [
    (value) => Array.isArray(value) || isFunction(value),
    'an array of keys and params, or a function that returns the attachments to keep',
  ],
  accept: listOf(FORMAT_NAMES),
  send: listOf(SENDABLE_NAMES),
  sampled: [(value) => typeof value === 'boolean', 'true or false'],
  bridge: [(value) => isRecord(value) && isFunction(value.activeSpan), 'otelBridge()'],
  deadline: [(value) => typeof value === 'boolean', 'true or false'],
  onCall: [isFunction, 'a function that takes a record, such as (call) => log.info(call)'],
  onWarning: [isFunction, 'a function that takes a warning'],
};

export const takesOption = (name: string, ownRules: OptionRules = {}): boolean =>
  Object.hasOwn(COMMON_RULES, name) || Object.hasOwn(ownRules, name);

export function checkOptions(options: unknown, ownRules?: OptionRules): void {
  const refuse = (message: string): TraceError =>
    new TraceError('DUBBO_TRACE_INVALID_OPTION', message);
  if (!isRecord(options)) {
    throw refuse(`Options must be an object, not ${quote(options)}. Leave them out for defaults.`);
  }
  const rules = ownRules ? { ...COMMON_RULES, ...ownRules } : COMMON_RULES;
  for (const [name, value] of Object.entries(options)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (!rule) {
      throw refuse(`Unknown option ${quote(name)}. Use one of: ${Object.keys(rules).join(', ')}.`);
    }
    if (value !== undefined && !rule[0](value)) {
      throw refuse(`The option "${name}" must be ${rule[1]}.`);
    }
  }
}
