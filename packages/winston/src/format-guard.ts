import type { FieldGuard } from '@dubbo-trace/core/internal';
import { copyInfo, type Info } from './copy-info';

interface Format {
  transform(info: Info, options: unknown): unknown;
}

/** A logger or a transport. */
export interface HasFormat {
  format?: Format | undefined;
}

export interface FormatGuard {
  /** Tells of an MDC field that is on its way to the formats. */
  suspect(key: string): void;
  protect(owner: HasFormat): void;
}

const MAX_SUSPECTS = 1000;

/** As an MDC value is. This runs no getter of the caller's. */
function isPlainValue(info: Info, key: string): boolean {
  const value: unknown = Object.getOwnPropertyDescriptor(info, key)?.value;
  return value !== undefined && typeof value !== 'object';
}

/**
 * A format that expects `user` to be an object throws on the MDC's text: at the caller, or, behind
 * a slow transport, where nothing can catch it. A transport's format gets a copy of the line, so we
 * know our fields there by name alone.
 */
export function createFormatGuard(fields: FieldGuard): FormatGuard {
  const suspects = new Set<string>();
  const guarded = new WeakSet<Format>();

  function guard(format: Format): Format {
    function transform(info: Info, options: unknown): unknown {
      const keys = Object.keys(info).filter((key) => suspects.has(key) && isPlainValue(info, key));
      if (keys.length === 0) return format.transform(info, options);
      return fields.format(keys, (omitted) => {
        const copy = copyInfo(info);
        for (const key of omitted) Reflect.deleteProperty(copy, key);
        return format.transform(copy, options);
      });
    }
    return Object.assign(Object.create(format) as Format, { transform });
  }

  return {
    suspect(key) {
      if (suspects.size < MAX_SUSPECTS) suspects.add(key);
    },
    protect(owner) {
      if (owner.format && !guarded.has(owner.format)) {
        guarded.add((owner.format = guard(owner.format)));
      }
    },
  };
}
