import {once} from 'node:events'
import type {AsyncCompleter} from 'node:readline'
import {start} from 'node:repl'
import {type Atlas, Entity, fieldsOf} from '@modwright/game-freelancer/atlas/internal'
import {withAtlas} from '../open-atlas.ts'
import type {Call, Flags} from '../options.ts'

const sets = [
  'systems',
  'bases',
  'objects',
  'zones',
  'factions',
  'commodities',
  'equipment',
  'goods',
  'ships',
  'npcs',
] as const

const greeting = `The world is \`atlas\`. Its sets are ${sets.join(', ')}.
Try systems.get('li01').planets, bases.where({system: 'br01'}) or route('Manhattan', 'New Berlin').
Tab completes, nicknames too. Ctrl-D ends.
`

/** Node completes nothing behind a call, in case it has effects. Looking a nickname up has none. */
function completions(atlas: Atlas, line: string): [string[], string] | undefined {
  const starting = (names: string[], typed: string): [string[], string] => [
    names
      .filter((name) => name.toLowerCase().startsWith(typed.toLowerCase()))
      .map((name) => typed + name.slice(typed.length)),
    typed,
  ]
  const [, name, nickname = '', path] = /(\w+)\.get\(['"](\w*)(?:['"]\)\.([\w.]*))?$/.exec(line) ?? []
  const set = sets.find((each) => each === name)
  if (!set) return undefined
  if (path === undefined) return starting(atlas[set].map(String), nickname)
  const steps = path.split('.')
  const typed = steps.pop() ?? ''
  const entity = atlas[set].get(nickname)
  const members: string[] = []
  let holder = steps.length > 0 ? entity?.field(steps.join('.')) : entity
  for (; typeof holder === 'object' && holder && holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
    const fields =
      holder instanceof Entity ? [...fieldsOf(holder).values(), 'infocard', 'referrers', 'field'] : undefined
    members.push(...(fields ?? Object.getOwnPropertyNames(holder)))
    if (fields) break
  }
  return [members.filter((member) => member.startsWith(typed) && member !== 'constructor').sort(), typed]
}

export function shell(call: Call<Flags>): Promise<number> {
  return withAtlas(call, async (atlas) => {
    // The frames of a mistake at the prompt would all be ours.
    Error.stackTraceLimit = 0
    const isTyped = process.stdin.isTTY
    if (isTyped) process.stderr.write(greeting)
    const repl = start({prompt: isTyped ? 'mod> ' : '', ignoreUndefined: true})
    const furnish = (context: object): void => {
      Object.assign(context, {atlas, route: atlas.route.bind(atlas)})
      for (const set of sets) Object.defineProperty(context, set, {get: () => atlas[set], configurable: true})
    }
    furnish(repl.context)
    repl.on('reset', furnish)
    const usual = repl.completer as AsyncCompleter
    const completer: AsyncCompleter = (line, done) => {
      const ours = completions(atlas, line)
      return ours ? done(null, ours) : usual.call(repl, line, done)
    }
    Object.assign(repl, {completer})
    await once(repl, 'exit')
    return 0
  })
}
