import type { Attempt, Loose } from '../loading/hook';

type Around = (call: (...args: Loose[]) => Loose, args: Loose[], self: Loose) => unknown;

export function functionAt(owner: Loose, name: string | symbol): Loose {
  const found: unknown = owner?.[name];
  if (typeof found !== 'function') throw new Error(`it has no "${String(name)}"`);
  return found;
}

/** Puts `around` in place of a function, on the prototype that has it. A proxy keeps its shape. */
export function wrapMember(target: Loose, name: string | symbol, around: Around): void {
  const original = functionAt(target, name);
  let owner = target;
  while (!Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner);
  owner[name] = new Proxy(original, {
    apply: (_, self, args) =>
      around((...given) => Reflect.apply(original, self, given), args, self),
  });
}

/** Gives `trace` each instance of a class or a subclass, as soon as it is made. */
export function traceInstances(
  owner: Loose,
  name: string,
  attempt: Attempt,
  trace: (instance: object) => unknown,
): void {
  const traced = (make: Loose, args: unknown[]): object => {
    const instance = make(...args);
    attempt(() => trace(instance));
    return instance;
  };
  const Class = functionAt(owner, name);
  owner[name] = Class.prototype.constructor = new Proxy(Class, {
    construct: (_, args, Subclass) => traced(() => Reflect.construct(Class, args, Subclass), args),
  });
  // dubbo-js's from() constructs by the class's inner name.
  if (Object.hasOwn(owner[name], 'from')) wrapMember(owner[name], 'from', traced);
}

/** A copy with some members changed. It keeps what a class, a getter or a hidden member gives. */
export function copyWith(given: object, changes: object): Loose {
  return Object.create(Object.getPrototypeOf(given), {
    ...Object.getOwnPropertyDescriptors(given),
    ...Object.getOwnPropertyDescriptors(changes),
  });
}
