/** What a source of an INI file is, by its name. */
export function claimIni(path: string): {role: 'file' | 'patch'; output: string} | undefined {
  const found = /\.ini((\.patch)?\.ya?ml)?$/i.exec(path)
  return found ? {role: found[2] ? 'patch' : 'file', output: path.slice(0, found.index + '.ini'.length)} : undefined
}
