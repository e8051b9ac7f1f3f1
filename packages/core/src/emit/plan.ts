import type {Config} from '../config/load-config.ts'
import {hashOf, statOf, trustedStamp} from '../disk/stamp.ts'
import type {Format} from '../game/format.ts'
import {claimOf} from '../game/game.ts'
import {generatedFileOf, isGenerated, noLayers, patchOf} from '../game/layer.ts'
import type {Unit, View} from '../game/view.ts'
import type {Amendments} from '../game/world.ts'
import type {WalkedWorld} from '../link/walked-world.ts'
import type {CacheEntry} from '../scan/cache-entry.ts'
import type {CachedFile} from '../scan/cached-file.ts'
import {isCompiled, type Request} from '../scan/request.ts'

/** One file of the output, and how it is made. */
export type Output =
  | {how: 'copy'; path: string; from: string}
  /** A generator has made it. */
  | {how: 'write'; path: string; base64: string}
  /** Two compilations with the same `recipe` give the same bytes. */
  | {how: 'compile'; path: string; request: Request; entry: CacheEntry | undefined; amendment: unknown; recipe: string}

/** Says what the output folder must hold. How a file is made is worked out once, unless link amends it. */
export class Planner {
  private prefix = ''
  private view: View | undefined
  private known = new Map<Unit, Output>()

  constructor(private readonly salt: string) {}

  plan(config: Config, world: WalkedWorld, amendments: Amendments, full: boolean): Output[] {
    const forms = JSON.stringify(config.settings.forms)
    const prefix = hashOf(this.salt + forms).slice(0, 12)
    const {files, view} = world
    if (prefix !== this.prefix || view !== this.view) [this.prefix, this.view, this.known] = [prefix, view, new Map()]
    const amended = new Map([...amendments].map(([path, amendment]) => [path.toLowerCase(), amendment]))
    const hasParts = world.ownFilesWith('parts').length > 0

    const created = [...amendments.keys()].filter((path) => !view.get(path)).map((path) => newUnit(config, view, path))
    const outputs: Output[] = []
    for (const unit of [...view.units.values(), ...created]) {
      const amendment = amended.get(unit.key)
      if (!unit.emitted || !(unit.own || full || amendment !== undefined)) continue
      if (hasParts && world.isPart(unit)) continue
      const file = files.get(unit.key)
      if (!unit.own && amendment === undefined) {
        outputs.push(this.outputOfBase(unit, file, config))
        continue
      }
      const known = amendment === undefined ? this.known.get(unit) : undefined
      const holds =
        known &&
        known.how !== 'write' &&
        (known.how === 'copy'
          ? !file?.entry.has('isRewritten')
          : known.entry === file?.entry && known.request.kinds === file?.kinds)
      const output = holds ? known : this.outputOf(unit, file, amendment)
      if (!holds && amendment === undefined) this.known.set(unit, output)
      outputs.push(output)
    }
    return outputs
  }

  /** A file of the base is copied, unless a form is asked for. It may never have been opened. */
  private outputOfBase(unit: Unit, file: CachedFile | undefined, {settings}: Config): Output {
    const [format, kinds, from] = [file?.format ?? unit.format, file?.kinds ?? [], unit.source?.file ?? '']
    if (!format || settings.forms[format.name] === undefined) return {how: 'copy', path: unit.path, from}
    const stats = statOf(from)
    const recipe = `${this.prefix} ${kinds.join()} ${from} ${(stats && trustedStamp(stats)) || Math.random()}`
    return {
      how: 'compile',
      path: unit.path,
      request: {unit, format, kinds},
      entry: undefined,
      amendment: undefined,
      recipe,
    }
  }

  private outputOf(unit: Unit, file: CachedFile | undefined, amendment: unknown): Output {
    const format = file?.format ?? unit.format
    const isChanged = unit.layers.some(
      (layer) => !isGenerated(layer) || layer.changes.some(({change}) => change !== undefined),
    )
    if (unit.source?.isGenerated && (!format?.compiles || (format.compiles === 'changes' && !isChanged)))
      return {how: 'write', path: unit.path, base64: generatedFileOf(unit)?.base64 ?? ''}
    if (unit.source && !isCompiled(unit, format) && !file?.entry.has('isRewritten')) {
      return {how: 'copy', path: unit.path, from: unit.source.file}
    }
    const kinds = file?.kinds ?? []
    // A file that was only skimmed has no hash, and a stamp that is too fresh vouches for nothing.
    const content = file?.entry.dependencies.map(({hash, stamp}) => hash ?? (stamp || Math.random()))
    const amended = amendment === undefined ? '' : hashOf(JSON.stringify(amendment))
    const name = (patchOf(unit) ?? unit.source)?.name.slice(-10)
    const recipe = `${this.prefix} ${kinds.join()} ${name} ${content?.join()} ${amended}`
    const request = {unit, format: format as Format, kinds}
    return {how: 'compile', path: unit.path, request, entry: file?.entry, amendment, recipe}
  }
}

function newUnit({game}: Config, view: View, path: string): Unit {
  const {format} = claimOf(game, path)
  return {
    key: path.toLowerCase(),
    path: view.spell(path),
    format,
    source: undefined,
    layers: noLayers,
    own: true,
    emitted: true,
  }
}
