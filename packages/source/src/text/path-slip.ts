/** What a shell or YAML has done to a Windows path that leads nowhere, if that shows. */
export function slipInPath(path: string): string | undefined {
  if (/[\0-\x1f\x85\xa0\u2028\u2029]/.test(path))
    return 'Between double quotes a backslash is special: \\n is a line break. Leave the quotes out, or write / in the place of each \\.'
  if (/"[^"]*"/.test(path))
    return 'The quotes have become part of the path. Set MOD_BASE without quotes, even if the path has spaces in it.'
  if (path.includes('"'))
    return 'A backslash before a closing quote makes that quote part of the path. Leave the last backslash out.'
  return undefined
}

/** A sentence about a folder that is not there, with the likely cause. */
export function withPathHint(problem: string, path: string): string {
  return `${problem} ${slipInPath(path) ?? ''}`.trim()
}
