import {once} from 'node:events'
import type {AsyncCompleter} from 'node:readline'
import {start} from 'node:repl'
import {completions, sets} from '../completions.ts'
import {withAtlas} from '../open-atlas.ts'
import type {Call, Flags} from '../options.ts'

const greeting = `The world is \`atlas\`. Its sets are ${sets.join(', ')}.
Try systems.get('li01').planets, bases.where({system: 'br01'}) or route('Manhattan', 'New Berlin').
Tab completes, nicknames too. Ctrl-D ends.
`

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
