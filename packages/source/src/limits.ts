const megabyte = 2 ** 20

/** All are far above what real mods need; docs/commands.md states them. */
export const limits = {
  parsedFileBytes: 64 * megabyte,
  yamlCharacters: 16 * megabyte,
  writtenAssetBytes: 512 * megabyte,
  pictureSide: 4096,
  soundSeconds: 900,
  nesting: 64,
  archiveEntries: 200_000,
  archiveBytes: 16 * 1024 * megabyte,
  /** Beyond these a zip needs its 64-bit form, which old tools cannot read. */
  releaseFiles: 65_000,
  releaseBytes: 4000 * megabyte,
  tableRows: 100_000,
  /** Files in a row that each copy from the next. */
  copyDepth: 100,
  /** Each is a search through every name. This many messages of one build get a "did you mean", and this many of one patch. */
  suggestions: 300,
  patchSuggestions: 30,
  /** Nodes that aliases may add to one YAML file. */
  aliasedNodes: 1_000_000,
} as const
