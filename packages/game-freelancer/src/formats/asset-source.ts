import {parsing, writing, type Claim, type Job} from '@modwright/core/internal'
import {andThen, asBuffer, inTurn, Unreadable, type MaybeAsync, type YamlNode} from '@modwright/source/internal'
import type {PluggableList, Plugin} from 'unified'
import type {Node} from 'unist'
import {changesOver} from '../assets/layers.ts'
import {damagedModel} from '../rules/models/damaged-model.ts'
import {reportIn} from '../rules/rule.ts'
/** Whether a patch can make or change a file that is no INI. */
export const isAssetPath = (path: string): boolean => /\.(3db|cmp|mat|txm|utf|sur|wav)$/i.test(path)

/** Claims the files with some endings, and their patches. */
export function claimAsset(path: string, endings: RegExp): Claim | undefined {
  const output = path.replace(/\.patch\.ya?ml$/i, '')
  if (!endings.test(output)) return undefined
  return output === path ? {role: 'file', output} : isAssetPath(output) ? {role: 'patch', output} : undefined
}

/** What models, hitboxes and sounds have in common: they are copied unless something changes them. */
export const assetTraits = {readsRanges: true, isLeaf: true, takesLayers: true, compiles: 'changes'} as const

/** Whether a file goes to the game as it is, and nobody has asked for its tree. */
export const staysAsItIs = ({layers, purpose}: Job): boolean => layers.length === 0 && purpose === 'scan'

export function reportingDamage(job: Job, inspect: () => unknown): void {
  try {
    inspect()
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error
    reportIn(damagedModel, job)(error, error.message, {fix: error.fix})
  }
}

/** A file that has no tree but its bytes. */
export interface WholeFile extends Node {
  bytes: Uint8Array | undefined
}

/** `make` gives the bytes that one change of a patch leaves. */
export function wholeFileSteps(
  job: Job,
  make: (change: YamlNode) => MaybeAsync<Uint8Array | undefined>,
): PluggableList {
  const apply: Plugin<[], WholeFile> = () => (tree) => {
    const applyAll = (changes: YamlNode[]): MaybeAsync<unknown> =>
      inTurn(changes, (change) => andThen(make(change), (bytes) => (tree.bytes = bytes)))
    return andThen(andThen(changesOver(job), applyAll), () => tree)
  }
  return [
    parsing((): WholeFile => ({
      type: 'root',
      bytes: job.layers.length > 0 ? undefined : asBuffer(job.source()?.value ?? ''),
    })),
    apply,
    writing<WholeFile>(job, ({bytes}) => bytes),
  ]
}
