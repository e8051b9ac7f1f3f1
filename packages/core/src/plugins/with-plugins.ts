import {quote} from '@modwright/source/internal'
import type {Claim, Format} from '../game/format.ts'
import {claimOf, type Game} from '../game/game.ts'
import type {Reporter, Span} from '../game/scanned-file.ts'
import {parsing, writing} from '../game/steps.ts'
import type {World} from '../game/world.ts'
import type {PluginReport, PluginSpot} from './api.ts'
import {describeFailure, type LoadedPlugin} from './import-plugin.ts'
import {assertDone, formatFor, isCollectedFrom, pluginDiagnostic} from './plugin-run.ts'

/** Makes what a plugin's format gives for a file that the game has no trees for. */
const madeFile: Format = {
  name: 'plugin',
  claim: () => undefined,
  reads: () => false,
  compiles: true,
  steps: (job) => [
    parsing(() => ({type: 'root', data: {bytes: job.plugins.parseToBytes()}})),
    writing(job, ({data}) => (data as {bytes?: Uint8Array}).bytes),
  ],
}

function checkAcrossFiles(plugins: LoadedPlugin[], world: World, reporter: Reporter): void {
  const spanOf = (at: PluginSpot | undefined): Span[] => {
    const file = at && world.file(at.path)
    return file ? [{file, place: at.place}] : []
  }
  if (!plugins.some(({rules}) => rules?.length)) return
  const files = [...world.files.values()].filter(
    ({unit, format}) => format.hasTrees && isCollectedFrom(plugins, unit.path, format),
  )
  // What goes wrong on a file of the base would otherwise be dropped, like a fault of the base's own.
  const failure = files
    .flatMap(({unit, facts}) => (unit.own ? [] : facts.diagnostics))
    .find(({rule}) => rule === 'plugin-failed')
  if (failure) reporter(failure)
  for (const {name, rules = []} of plugins) {
    for (const rule of rules) {
      const collected = files.flatMap(({facts}) =>
        facts.collected && rule.id in facts.collected ? [facts.collected[rule.id]] : [],
      )
      const report: PluginReport = (at, text, {fix, blame = []} = {}) =>
        reporter({
          ...pluginDiagnostic(rule, at, text, fix),
          file: at && world.file(at.path),
          blame: blame.flatMap(spanOf),
        })
      try {
        // A copy, because facts are kept from build to build and a plugin may change what it is given.
        assertDone(rule.check?.(structuredClone(collected), report))
      } catch (error) {
        reporter({
          rule: 'plugin-failed',
          place: 0,
          text: `The plugin ${quote(name)} failed in ${quote(rule.id)}: ${describeFailure(error)}.`,
        })
      }
    }
  }
}

/** A game, with what the mod's plugins add to it. */
export interface ExtendedGame extends Game {
  plugins?: LoadedPlugin[]
}

export function withPlugins(game: Game, plugins: LoadedPlugin[]): ExtendedGame {
  if (plugins.length === 0) return game
  const formats = [...game.formats, madeFile]

  function claimant(path: string): [Format, Claim] | undefined {
    const format = formatFor(plugins, path)?.[1]
    if (!format) return undefined
    const output = path.slice(0, -format.from.length) + format.to
    const {format: theirs, ...claim} = claimOf(game, output)
    return theirs?.hasTrees === true && claim.role !== 'patch' ? [theirs, claim] : [madeFile, {role: 'file', output}]
  }

  return {
    ...game,
    plugins,
    formats: formats.map((format) => ({
      ...format,
      // A plugin's rule sees the whole tree of each file that it matches.
      skim: format.skim && ((job, slice) => !isCollectedFrom(plugins, job.path, format) && !!format.skim?.(job, slice)),
      claim(path) {
        const [taker, claim] = claimant(path) ?? [format, format.claim(path)]
        return taker === format ? claim : undefined
      },
    })),
    rules: [
      ...game.rules,
      ...plugins.flatMap(({rules = []}) =>
        rules.map(({id, severity, summary, effect}) => ({id, severity, summary, effect})),
      ),
    ],
    link(world, lock, reporter, focus) {
      const amendments = game.link(world, lock, reporter, focus)
      checkAcrossFiles(plugins, world, reporter)
      return amendments
    },
  }
}
