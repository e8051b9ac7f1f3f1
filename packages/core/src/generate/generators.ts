import {once, quote, remember, type Complain} from '@modwright/source/internal'
import type {Config} from '../config/load-config.ts'
import {hashOf, type Stamp} from '../disk/stamp.ts'
import {MustWait, type GameFile} from '../game/game-file.ts'
import type {Generation} from '../game/game.ts'
import type {GeneratorParts, PluginExpander} from '../game/generator.ts'
import type {Stage} from '../game/layer.ts'
import {sees, type ModName} from '../game/mods.ts'
import {query} from '../game/query.ts'
import type {Settings} from '../game/settings.ts'
import type {View} from '../game/view.ts'
import type {WalkedWorld} from '../link/walked-world.ts'
import {derivedNote} from '../link/world-cache.ts'
import {describeFailure} from '../plugins/import-plugin.ts'
import {declaredKinds, type DeclaredKinds} from '../plugins/kinds.ts'
import {assertDone, configSpot} from '../plugins/plugin-run.ts'
import type {ScanCache} from '../scan/cache.ts'
import {ViewedFiles} from '../scan/viewed-files.ts'
import {withUnits, type Discovery} from '../view/discover.ts'
import type {Context} from '../workers/file-job.ts'
import {declarationsIn, spotIn, type Declaration} from './declarations.ts'
import {GeneratorCache, type Asker} from './generator-cache.ts'
import {GeneratorRun, type GeneratorOutput, type GeneratorReport} from './generator-run.ts'
import {gather, Layering, type Gathered, type LayeredView} from './layers.ts'
import {DeclarationIndex, thingOf} from './thing.ts'

/** What the mod declares. */
interface Declared {
  kinds: DeclaredKinds
  index: DeclarationIndex
  reports: GeneratorReport[]
  /** False if a declaration could not be read, so that any name may be one that it would have made. */
  isWhole: boolean
}

/** What one stage has come to. */
export interface Generated extends Gathered, LayeredView {}

export const kindsOf = (config: Config): DeclaredKinds => declaredKinds(...partsOf(config))

/** The game's own come first. */
const partsOf = ({game}: Config): (GeneratorParts & {name: string})[] => [
  {name: '', ...game.generation?.generators},
  ...(game.plugins ?? []),
]

/** The plugin of a required mod serves that mod, and those that require it. */
function mayExpand(settings: Settings, owner: ModName, declaration: Declaration): boolean {
  const {mod} = spotIn(declaration, declaration.place).source
  return owner === undefined || mod === owner || sees(settings, mod, owner)
}

const hashOfDeclaration = query((declaration: Declaration) => hashOf(JSON.stringify(declaration)))

/** Runs a project's generators, and keeps what each has made from run to run. */
export class Generators {
  private readonly caches: Record<Stage, GeneratorCache>
  private readonly layerings = {expand: new Layering(), derive: new Layering()}
  private declared: Declared = {kinds: new Map(), index: new DeclarationIndex(), reports: [], isWhole: true}
  private last: {view: View; discovery: Discovery} | undefined
  private readonly declaring = new WeakMap<View, string[]>()

  constructor(cache: ScanCache) {
    this.caches = {
      expand: new GeneratorCache(cache, 'generated expand'),
      derive: new GeneratorCache(cache, derivedNote),
    }
  }

  /** The files that they have read beside those that were scanned. */
  get stamps(): [file: string, stamp: Stamp][] {
    const all = Object.values(this.caches).flatMap(({dependencies}) => dependencies)
    return all.flatMap(({file, stamp, signature}): [string, Stamp][] =>
      signature === undefined ? [[file, stamp]] : [],
    )
  }

  /** `context` is that of the discovery's view. Gives the discovery with the layers on it. */
  async expand(
    config: Config,
    discovery: Discovery,
    context: Context,
  ): Promise<Generated & {discovery: Discovery; isWhole: boolean}> {
    const files = new ViewedFiles(discovery.view, context, config.game)
    this.caches.expand.start({key: discovery.key, context, answer: this.answerer()})
    this.declared = await this.readDeclarations(config, files)
    const generated = await this.runStage('expand', config, files, discovery.baseView)
    const {view, shape} = generated
    if (this.last?.view !== view) this.last = {view, discovery: shape ? withUnits(discovery, view, shape) : discovery}
    const isWhole = this.declared.isWhole && !generated.reports.some(({severity = 'error'}) => severity === 'error')
    return {
      ...generated,
      reports: [...this.declared.reports, ...generated.reports],
      discovery: this.last.discovery,
      isWhole,
    }
  }

  derive(config: Config, discovery: Discovery, context: Context, world: WalkedWorld): Promise<Generated> {
    this.caches.derive.start({key: discovery.key, context, topics: world.table.topics, answer: this.answerer()})
    return this.runStage('derive', config, new ViewedFiles(world.view, context, config.game), discovery.baseView, world)
  }

  private answerer(): (question: string) => string {
    const hashes = new Map<string, string>()
    return (question) =>
      remember(hashes, question, () => hashOf(this.declared.index.find(question).map(hashOfDeclaration).join()))
  }

  private async readDeclarations(config: Config, files: ViewedFiles): Promise<Declared> {
    const format = config.game.generation?.declarations
    const kinds = kindsOf(config)
    const declared: Declared = {kinds, index: new DeclarationIndex(), reports: [], isWhole: true}
    const paths = remember(this.declaring, files.view, () =>
      [...files.view.units.values()].flatMap((unit) =>
        format && unit.own && unit.format?.name === format.name ? unit.path : [],
      ),
    )
    for (const path of paths) {
      const {declarations, reports, isWhole} = await this.caches.expand.get(`declared ${path}`, () => {
        const file = files.file(path) as GameFile
        const reports: GeneratorReport[] = []
        const complain: Complain = (place, text, fix) =>
          void reports.push({
            rule: 'invalid-source',
            text,
            fix,
            spot: {source: file.sourceAt(place), place, at: {path, place}},
          })
        return {...declarationsIn(file, kinds, complain), reports}
      })
      for (const declaration of declarations) declared.index.add(declaration)
      declared.reports.push(...reports)
      declared.isWhole &&= isWhole
    }
    return declared
  }

  private async runStage(
    stage: Stage,
    config: Config,
    files: ViewedFiles,
    baseView: View,
    scanned?: WalkedWorld,
  ): Promise<Generated> {
    const {game, root, settings} = config
    const {kinds, index: declarations} = this.declared
    const generation = game.generation as Generation
    const base = config.base.state === 'found' ? files.with(baseView) : undefined
    const world = once(() => generation.worldOf({game: files, base, scanned}))
    const thingFor = (each: Declaration): ReturnType<typeof thingOf> =>
      thingOf(each, kinds.get(each.kind)?.name ?? each.kind)
    const outputs: GeneratorOutput[] = []
    for (const [plugin, {name: by, [stage]: generators = []}] of partsOf(config).entries()) {
      for (const [index, generator] of (generators as PluginExpander[]).entries()) {
        for (const declaration of 'kind' in generator ? declarations.find(generator.kind.toLowerCase()) : [undefined]) {
          if (declaration && !mayExpand(settings, settings.plugins[plugin - 1]?.mod, declaration)) continue
          const spot = declaration ? spotIn(declaration, declaration.place) : configSpot(root, settings, plugin - 1)
          const name = `${plugin} ${index} ${declaration ? hashOfDeclaration(declaration) : ''}`
          const work = ({ask, remember}: Asker): GeneratorOutput => {
            const things = (kind: string, key?: string, word = ''): ReturnType<typeof thingOf>[] => {
              const question = (key === undefined ? kind : `${kind} ${key} ${word}`).toLowerCase()
              ask(question)
              return declarations.find(question).map(thingFor)
            }
            const run = new GeneratorRun({
              stage,
              by,
              generation,
              world: world(),
              codePage: settings.codePage,
              spot,
              declaration,
              things,
              remember,
            })
            try {
              assertDone(generator.run(run, (declaration && thingFor(declaration)) as ReturnType<typeof thingOf>))
              return run.output
            } catch (error) {
              if (error instanceof MustWait || !by) throw error
              const text = `The plugin ${quote(by)} failed to ${stage}: ${describeFailure(error)}.`
              return {changes: [], reports: [{rule: 'plugin-failed', text, spot}]}
            }
          }
          outputs.push(await this.caches[stage].get(name, work))
        }
      }
    }
    this.caches[stage].finish()
    const {view} = files
    const seesWholeGame = config.base.state !== 'missing' && game.markers.some((marker) => view.get(marker)?.source)
    const gathered = gather(stage, outputs, view, {seesWholeGame, isWhole: this.declared.isWhole, settings})
    return {...gathered, ...this.layerings[stage].over(view, gathered.layers, game, root)}
  }
}
