import type { ProviderInvocation } from '../provider-filter';

// Hosts write "none" as an empty string, and Java writes no version as 0.0.0.
const textOrNone = (value: unknown): string | undefined =>
  typeof value === 'string' && value !== '' && value !== '0.0.0' ? value : undefined;

/** On the Dubbo2 protocol, the attachments say which service is meant. */
export function dubbo2Invocation(
  attachments: Readonly<Record<string, unknown>>,
  method: string | undefined,
  remoteAddress: string | undefined,
): ProviderInvocation {
  return {
    service: textOrNone(attachments.path),
    method,
    version: textOrNone(attachments.version),
    group: textOrNone(attachments.group),
    remoteAddress,
    attachments,
  };
}
