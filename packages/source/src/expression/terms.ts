/** What an expression says, in the branches that are not taken too. */
export interface Terms {
  names: string[]
  /** Each name that is compared with a text or a number. */
  comparisons: [name: string, value: string][]
  /** Those that `value` reads. */
  files: string[]
}

export const noTerms: Terms = {names: [], comparisons: [], files: []}
