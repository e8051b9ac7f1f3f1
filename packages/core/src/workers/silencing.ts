import {parsedText, splitLines} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import type {Facts} from '../game/facts.ts'

const comment = /(?:;|#|--)\s*mod-ignore:?\s+([a-z0-9-]+(?:\s*,\s*[a-z0-9-]+)*)/

/** A `mod-ignore RULE` comment counts for its own line, or for the next if it stands alone. */
export function silencedLines(file: VFile): Facts['silenced'] {
  const text = parsedText(file)
  if (!text?.includes('-ignore')) return []
  return splitLines(text).flatMap((content, index) => {
    const found = comment.exec(content)
    if (!found?.[1]) return []
    const line = index + (content.slice(0, found.index).trim() === '' ? 2 : 1)
    return {source: file.data.sourceIndex ?? 0, line, rules: found[1].split(/\s*,\s*/)}
  })
}
