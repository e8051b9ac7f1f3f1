import {inspecting, parsing, writing, type Format, type Job} from '@modwright/core/internal'
import {checkSource} from './check-source.ts'
import {readSource, type SourceRoot} from './sources.ts'
import {gameFileNamed, readTable, writeTable, type GameFile} from './tables.ts'

export const sourceOfKind = {chemicals: 'chemicals.yaml', themes: 'themes.yaml'}

/** One of the game's own files. Link says what it is to hold. */
export const gameFile: Format = {
  compiles: true,
  name: 'table',
  claim: (path) => gameFileNamed(path) && {role: 'file', output: path},
  reads: (kind) => kind === 'table',
  steps(job) {
    const {facts, amendment, settings} = job
    const kind = gameFileNamed(job.path) as GameFile
    return [
      parsing((file) => ({type: 'root', data: job.source() && readTable(kind, file)})),
      inspecting(job, ({data}) => (data ? (facts.data.table = data) : (facts.unreadable = {}))),
      writing(job, () => (amendment ? writeTable(kind, amendment, settings.codePage) : undefined)),
    ]
  },
}

function inspectSource(root: SourceRoot, job: Job): void {
  if (job.hasErrors) job.facts.unreadable = {}
  for (const diagnostic of checkSource(root, job.settings.codePage)) job.report(diagnostic)
  job.facts.data.nodes = root.children
}

/** A source has no output of its own: link sends what it says to each of the game's files. */
export const source: Format = {
  name: 'source',
  hasTrees: true,
  claim(path) {
    const kind = /^(chemicals|themes)\.ya?ml$/i.exec(path)?.[1]?.toLowerCase()
    return kind === undefined ? undefined : {role: 'input', output: `${kind}.yaml`}
  },
  reads: () => false,
  steps: (job) => [
    job.plugins.parser ??
      parsing((file) => readSource(file, job.path === sourceOfKind.themes ? 'themes' : 'chemicals')),
    job.plugins.transformers(),
    job.plugins.rules,
    inspecting(job, inspectSource),
  ],
}
