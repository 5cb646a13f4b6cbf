interface Closable {
  close(): unknown;
}

const open: Closable[] = [];

/** Closes the resource when the current test ends, in the reverse order of these calls. */
export function closeAfterTest<T extends Closable>(resource: T): T {
  open.push(resource);
  return resource;
}

export async function closeAll(): Promise<void> {
  for (const resource of open.splice(0).reverse()) await resource.close();
}
