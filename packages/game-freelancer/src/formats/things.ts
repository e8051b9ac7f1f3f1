import {inspecting, parsing, type Format} from '@modwright/core/internal'
import {readItems} from '@modwright/plugin-ini/internal'
import {andThen} from '@modwright/source/internal'
import type {Plugin} from 'unified'
import {markIfUnreadable} from './unreadable.ts'

const withItems: Plugin = () => (tree, file) => andThen(readItems(file), (items) => ({...tree, items}))

/** Sources that hold declarations. They have no output of their own: generators expand them into layers. */
export const things: Format = {
  name: 'things',
  claim: (path) => (/(^|[./])things\.ya?ml$/i.test(path) ? {role: 'input', output: path} : undefined),
  reads: () => false,
  steps: (job) => [parsing(() => ({type: 'root'})), withItems, inspecting(job, () => markIfUnreadable(job))],
}
