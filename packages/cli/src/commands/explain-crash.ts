import {findingsOf, type Rule, type Session} from '@modwright/core/internal'
import {colorsFor} from '../output/colors.ts'
import {asText} from '../output/text.ts'

export interface Crash {
  /** In lower case, without its ending. */
  module: string
  offset: number
}

/** As people write it, and as the Event Viewer does: `common.dll+0x10dea`, `Common.dll 00010dea`. */
export function readCrash(text: string): Crash | undefined {
  const [, module, offset = ''] =
    /^(?:.*[\\/])?([\w-]+)(?:(?:\.dll|\.exe)[\s+:,]+|\s*\+\s*)(?:0x)?([\da-f]+)$/i.exec(text.trim()) ?? []
  return module === undefined ? undefined : {module: module.toLowerCase(), offset: parseInt(offset, 16)}
}

/** An offset in a line of evidence is one of the module that was named last before it. */
function cites(evidence: string, {module, offset}: Crash): boolean {
  let last: string | undefined
  for (const [, name, number] of evidence.matchAll(/([\w-]+)\.(?:dll|exe)|(0x[\da-f]+)/gi)) {
    last = name?.toLowerCase() ?? last
    if (last === module && Number(number) === offset) return true
  }
  return false
}

/** Prints the rules that cite a crash and, with a project, what they find in it. */
export async function explainCrash(
  crash: Crash,
  rules: readonly Rule[],
  project: Session | undefined,
  all = false,
): Promise<void> {
  const colors = colorsFor(process.stdout)
  const say = (text: string): unknown => process.stdout.write(`${text}\n`)
  const citing = rules.flatMap((rule) => {
    const lines = rule.evidence?.filter((line) => cites(line, crash)) ?? []
    return lines.length > 0 ? {rule, lines} : []
  })
  if (citing.length === 0) {
    say('No rule knows this crash. It may not come from the files at all, or this may be another version of the game.')
    say("Look it up in the Starport KnowledgeBase's list of crashes, and see what `mod log` says.")
    return
  }
  for (const {rule, lines} of citing)
    say([`${colors.bold(rule.id)}: ${rule.summary}`, ...lines.map((line) => `  - ${line}`), ''].join('\n'))
  if (!project) return void say('In the folder of a mod, this also shows what these rules find there.')
  const {shown, hidden} = await findingsOf(
    project,
    citing.map(({rule}) => rule.id),
  )
  if (shown.length > 0) say(`In this mod:\n\n${asText(shown, all, colors).trimEnd()}\n`)
  if (hidden.length > 0)
    say(`In this mod, but silenced or in the baseline:\n\n${asText(hidden, all, colors).trimEnd()}`)
  if (shown.length + hidden.length === 0)
    say('This mod has no such fault, not even a silenced one. See what `mod log` says.')
}
