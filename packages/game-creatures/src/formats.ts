import type {Format} from '@modwright/core/internal'
import type {VFile} from 'vfile'
import {checkSource} from './check-source.ts'
import {readSource, type SourceRoot} from './sources.ts'
import {type GameFile, gameFileNamed, readTable, type Table, writeTable} from './tables.ts'

export const sourceOfKind = {chemicals: 'chemicals.yaml', themes: 'themes.yaml'}

/** One of the game's own files. Link says what it is to hold. */
export const gameFile: Format<Table | undefined> = {
  name: 'table',
  claim: (path) => gameFileNamed(path) && {role: 'file', output: path},
  reads: (kind) => kind === 'table',
  parse(job) {
    const source = job.source()
    return source && readTable(gameFileNamed(job.path) as GameFile, source)
  },
  inspect(table, _, facts) {
    facts.data = table
    if (!table) facts.unreadable = {}
  },
  write: (_, job, amendment) =>
    amendment ? writeTable(gameFileNamed(job.path) as GameFile, amendment, job.settings.codePage) : undefined,
}

/** A source has no output of its own: link sends what it says to each of the game's files. */
export const source: Format<SourceRoot> = {
  name: 'source',
  hasTrees: true,
  claim(path) {
    const kind = /^(chemicals|themes)\.ya?ml$/i.exec(path)?.[1]?.toLowerCase()
    return kind === undefined ? undefined : {role: 'input', output: `${kind}.yaml`}
  },
  reads: () => false,
  parse(job) {
    const root =
      (job.plugins.parse() as SourceRoot | undefined) ??
      readSource(job.source() as VFile, job.path === sourceOfKind.themes ? 'themes' : 'chemicals')
    job.plugins.offer(root)
    return root
  },
  inspect(root, job, facts) {
    if (job.diagnostics().length > 0) facts.unreadable = {}
    for (const diagnostic of checkSource(root, job.settings.codePage)) job.report(diagnostic)
    facts.data = root.children
  },
}
