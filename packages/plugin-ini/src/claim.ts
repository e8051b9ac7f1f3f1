/** What a source of an INI file is, by its name. */
export function claimIni(path: string): {role: 'file' | 'patch'; output: string} | undefined {
  const [, output, suffix] = /^(.*\.ini)((?:\.patch)?\.ya?ml)?$/i.exec(path) ?? []
  return output === undefined ? undefined : {role: /patch/i.test(suffix ?? '') ? 'patch' : 'file', output}
}
