import {hashOf, modNamed, type Job} from '@modwright/core/internal'
import type {UtfRoot} from '@modwright/plugin-utf'
import type {Parent} from '@modwright/plugin-utf/internal'
import {asBuffer, byteOf, didYouMean, Unreadable, type Complain, type Placed} from '@modwright/source/internal'
import type {VFile} from 'vfile'

/** A model or a library while its layers are applied. */
export interface AssetDraft {
  root: UtfRoot
  job: Job
  /** For a value that is wrong, and for one that does not fit the file. */
  complain: Complain
  mismatch: Complain
  /** Set if it has started as a copy of another, whose names it must not use for anything else. */
  copy?: {libraries: UtfRoot[]; changedParts: Set<Parent>}
}

/** Letters that no other file of any mod has. */
export const saltOf = (job: Job, what = job.path): string =>
  Buffer.from(hashOf(`${job.settings.name} ${what}`.toLowerCase()), 'base64url').toString('hex', 0, 4)

/** The whole game shares the names of meshes, materials, textures and part files, and the first that it loads wins. */
export function ownName(job: Job, name: string): string {
  const salt = saltOf(job)
  const [, stem = '', ending = ''] = /^(.*?)(\.\w{3})?$/s.exec(name) ?? []
  // The end is what tells most names apart. A hash stands for the rest.
  const kept = stem.length > 48 ? `${stem.slice(-39)}_${saltOf(job, stem)}` : stem
  return stem.endsWith(salt) ? name : `${kept}_${salt}${ending}`
}

/** Opens a picture or a sound that a source names. What is wrong with it is told on that line. */
export function readPart<Made>(
  job: Job,
  {value, place}: Placed<string>,
  read: (bytes: Buffer) => Made,
): Made | undefined {
  const file = job.part(value, place)
  try {
    return file && read(asBuffer(file.value))
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error
    const byte = byteOf(error.place)
    // A file that is too large has had its message, and reads as empty.
    if (file?.value !== '')
      job.report({
        rule: 'invalid-source',
        place,
        length: value.length,
        text: `${file?.path}${byte ? `, byte ${byte}` : ''}: ${error.message}`,
        fix: error.fix,
      })
    return undefined
  }
}

/** A source's name from the folder of its own mod, which is the same wherever that lies. */
export function nameInMod(job: Job, {path, data}: VFile): string {
  const mod = modNamed(job.settings, job.sources[data.sourceIndex ?? 0]?.mod)
  return mod ? `${mod.name}:${path.slice(mod.prefix.length)}` : path
}

export function fixAmong(word: string, names: string[]): string | undefined {
  const shown = names.slice(0, 20).join(', ') + (names.length > 20 ? ' and more' : '')
  return didYouMean(word, names) ?? (names.length > 0 ? `It has ${shown}.` : undefined)
}
