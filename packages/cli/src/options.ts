export const formats = ['text', 'json', 'github', 'sarif'] as const

export interface Call<Options> {
  /** The folder that relative paths count from. */
  cwd: string
  version: string
  args: string[]
  options: Options
}

export interface Flags {
  base?: string[]
  format?: (typeof formats)[number]
  set?: Record<string, string>
  lang?: string
  all?: boolean
  maxWarnings?: number
  baseline?: boolean
  updateBaseline?: boolean
  frozen?: boolean
  jobs?: number
  cache?: boolean
  out?: string
  ini?: string
  thn?: string
  full?: boolean
  timings?: boolean
  install?: string
  dryRun?: boolean
  force?: boolean
}
