import {posix} from 'node:path'
import {andThen, quote, type MaybeAsync, type Place} from '@modwright/source/internal'
import type {Node} from 'unist'
import type {ReadOther, Refusal} from './patch/originals.ts'
import type {IniRoot} from './tree.ts'

/** Where `from` may lead: a path from the game's folder, from this file's, or from the top folder that this file is in. */
function pathsMeantBy(written: string, here: string): string[] {
  const relative = written.replaceAll('\\', '/').replace(/(\.patch)?\.ya?ml$/i, '')
  const folders = ['.', posix.dirname(here), here.split('/')[0] ?? '.']
  return [...new Set(folders.map((folder) => posix.join(folder, relative)))]
}

interface Sourced {
  /** The name of the source that a place is in, from the project's folder. */
  nameAt(place: Place): string
}

/** What is needed of a build's job. */
interface Copier extends Sourced {
  path: string
  /** A place in the source that the author wrote. */
  top: Place
  has(path: string): boolean
  read(path: string): MaybeAsync<{tree: Node; job: Sourced} | Refusal>
}

/** Makes `readOther` for a job of a build. */
export function filesBeside(job: Copier): ReadOther {
  return (written) => {
    const path = (/\.ini\b/i.test(written) ? pathsMeantBy(written, job.path) : []).find((each) => job.has(each))
    if (path === undefined)
      return {
        problem: `There is no INI file ${quote(written)}.`,
        fix: "The path counts from the game's folder, or from this file's. A base must be set.",
      }
    return andThen(job.read(path), (found) => {
      if ('problem' in found) return found
      const cardPath = (card: string, place: Place): string => {
        const file = posix.join('/', posix.dirname(found.job.nameAt(place)), card.replaceAll('\\', '/'))
        return posix.relative(posix.join('/', posix.dirname(job.nameAt(job.top))), file)
      }
      return {sections: (found.tree as IniRoot).children, cardPath}
    })
  }
}
