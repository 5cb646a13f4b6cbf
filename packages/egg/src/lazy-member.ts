/** The descriptor that `target[name]` goes by, own or inherited. */
export function findMember(target: object | null, name: string): PropertyDescriptor | undefined {
  if (!target) return undefined;
  return (
    Object.getOwnPropertyDescriptor(target, name) ?? findMember(Object.getPrototypeOf(target), name)
  );
}

/** Does what assigning would, were there no setter. */
export function keep(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, {
    value,
    configurable: true,
    enumerable: true,
    writable: true,
  });
}

/**
 * Watches a member that is assigned, or that a getter makes on first use, and returns a way to be
 * given its object, whether that was made before or is made later. Reading a getter ourselves
 * would change the app: `rpcServer` publishes services, and `rpcClient` connects.
 */
export function watchMember<T extends object>(
  app: object,
  name: string,
): (listener: (made: T) => void) => void {
  const member = findMember(app, name);
  const get = member?.get;
  let made: T | undefined = member?.value;
  let listener: ((made: T) => void) | undefined;
  if (get) {
    Object.defineProperty(app, name, {
      ...member,
      configurable: true,
      get() {
        const value: T | undefined = get.call(this);
        if (value && value !== made) {
          made = value;
          listener?.(value);
        }
        return value;
      },
    });
  } else if (!member) {
    Object.defineProperty(app, name, {
      configurable: true,
      set(value: T | undefined) {
        keep(app, name, (made = value));
        if (value) listener?.(value);
      },
    });
  }
  return (given) => {
    listener = given;
    if (made) given(made);
  };
}
