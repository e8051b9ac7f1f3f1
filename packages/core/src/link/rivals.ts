import path from 'node:path'
import {Message, once, quote} from '@modwright/source/internal'
import {haveSameBytes} from '../disk/same-bytes.ts'
import type {Source} from '../disk/source.ts'
import {settleHint} from '../game/mods.ts'
import type {World} from '../game/world.ts'
import type {Rivals} from '../view/stack.ts'

/** A file that two mods have with different contents. Pictures and tables that do not ship are no rivals. */
export function rivalMessages(rivals: Rivals[], world: World): Message[] {
  const parts = once(() => new Set(world.ownFilesWith('parts').flatMap(({facts}) => facts.parts.map(({file}) => file))))
  return rivals.flatMap(({path: output, used, lost, isSettled}) => {
    const [isUsedPart, isLostPart] = [used, lost].map(({file}) => parts().has(file))
    if (isLostPart || (isSettled && !isUsedPart) || haveSameBytes(used.file, lost.file)) return []
    const whose = (source: Source): string => (source.mod === undefined ? 'Your mod' : quote(source.mod))
    const text = `${whose(used)} and ${whose(lost)} both have ${output}, and the two cannot be merged.`
    const fix =
      used.mod === undefined || isUsedPart
        ? `Rename ${path.basename(used.file)}, or replace the whole file.`
        : settleHint(used.mod, lost.mod, 'put a file of your own in its place')
    const other = {file: lost.name, absolutePath: lost.file, line: 1, column: 1, text: 'This is the other.'}
    return new Message({rule: 'mods-conflict', place: 0, length: 0, text, fix}, used, 'error', undefined, [other])
  })
}
