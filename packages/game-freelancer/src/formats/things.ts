import {declaredKeyAt, declaredKinds, inspecting, parsing, type Format, type Job} from '@modwright/core/internal'
import {generators} from '@modwright/freelancer-things'
import {readItems} from '@modwright/plugin-ini/internal'
import {andThen} from '@modwright/source/internal'
import type {Plugin} from 'unified'
import {markIfUnreadable} from './unreadable.ts'

const withItems: Plugin<[Job]> = (job) => (tree, file) => {
  const kinds = declaredKinds(generators, ...job.plugins.generators)
  return andThen(
    readItems(file, (keys) => /^(lines|card)$/.test(declaredKeyAt(kinds, keys)?.type ?? '')),
    (items) => ({...tree, items}),
  )
}

/** Sources that hold declarations. They have no output of their own: generators expand them into layers. */
export const things: Format = {
  name: 'things',
  claim: (path) => (/(^|[./])things\.ya?ml$/i.test(path) ? {role: 'input', output: path} : undefined),
  reads: () => false,
  steps: (job) => [parsing(() => ({type: 'root'})), [withItems, job], inspecting(job, () => markIfUnreadable(job))],
}
