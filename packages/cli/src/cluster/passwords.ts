// `scheme://user:password@host`, however the scheme is misspelt, or `user:password@host:port`.
const WITH_PASSWORD = /^[^@]*?\/\/[^:/]*:(.+)@|^[^:/]*:(?:\/[^:/]*:)?(.+)@[\w.-]+:\d/s;

/**
 * Gives a function that hides, in a message, the password of any URL on the command line. A URL in
 * the wrong place is quoted back as an id, a text, a path or an option's value.
 */
export function passwordHider(argv: readonly string[]): (message: string) => string {
  const passwords = argv.flatMap((word) => WITH_PASSWORD.exec(word)?.slice(1).find(Boolean) ?? []);
  return (message) =>
    passwords.reduce((text, password) => text.replaceAll(`:${password}@`, ':***@'), message);
}
