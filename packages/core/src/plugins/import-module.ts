/** By itself in a file, because the bundle leaves it out: a script that is loaded from a code cache cannot import. */
export function importModule(url: string): Promise<{default?: unknown}> {
  return import(url) as Promise<{default?: unknown}>
}
