/** Whether a file, known by any of these paths, is picked. */
export type Matcher = (...paths: string[]) => boolean

/** Patterns as globby takes them: a folder stands for all in it, and a `!` takes back what those before it picked. */
export async function matcherOf(patterns: string[] = []): Promise<Matcher> {
  if (patterns.length === 0) return () => false
  const {default: picomatch} = await import('picomatch')
  const tests = patterns.map((written) => {
    const glob =
      written
        .replace(/^!/, '')
        .replace(/\\(?![()[\]])/g, '/')
        .replace(/^\.?\/|\/$/g, '') || '**'
    return {picks: !written.startsWith('!'), matches: picomatch([glob, `${glob}/**/*`], {nocase: true})}
  })
  const otherwise = !tests.some(({picks}) => picks)
  return (...paths) => tests.findLast(({matches}) => paths.some((path) => matches(path)))?.picks ?? otherwise
}
