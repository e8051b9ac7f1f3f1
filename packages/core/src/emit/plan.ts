import type {Config} from '../config/load-config.ts'
import {hashOf} from '../disk/stamp.ts'
import type {Amendments, Format} from '../game.ts'
import type {World} from '../link/world.ts'
import type {Scan} from '../scan/cache.ts'
import type {Request} from '../scan/scanner.ts'
import {claimOf} from '../view/discover.ts'
import type {Unit} from '../view/view.ts'

/** One file of the output, and how it is made. */
export type Output =
  | {how: 'copy'; path: string; from: string}
  /** Two compilations with the same `recipe` give the same bytes. */
  | {how: 'compile'; path: string; request: Request; scan: Scan | undefined; amendment: unknown; recipe: string}

export function planOutputs(
  config: Config,
  world: World,
  amendments: Amendments,
  salt: string,
  full: boolean,
): Output[] {
  const amended = new Map([...amendments].map(([path, amendment]) => [path.toLowerCase(), amendment]))
  const parts = new Set(
    [...world.files.values()].flatMap((file) => (file.unit.own ? file.facts.parts.map(({file}) => file) : [])),
  )
  const forms = JSON.stringify(config.settings.forms)

  function outputOf(unit: Unit): Output {
    const amendment = amended.get(unit.key)
    const file = world.files.get(unit.key)
    const format = file?.format ?? unit.format
    if (unit.source && (!format?.write || (!unit.own && amendment === undefined))) {
      return {how: 'copy', path: unit.path, from: unit.source.file}
    }
    const kinds = file?.kinds ?? []
    const content = file?.scan.inputs.map(({hash}) => hash)
    const recipe = hashOf(JSON.stringify([salt, forms, kinds, unit.source?.name, unit.patch?.name, content, amendment]))
    const request = {unit, format: format as Format, kinds}
    return {how: 'compile', path: unit.path, request, scan: file?.scan, amendment, recipe}
  }

  const created = [...amendments.keys()]
    .filter((path) => !world.view.get(path))
    .map((path): Unit => {
      const {format} = claimOf(config.game, path)
      return {
        key: path.toLowerCase(),
        path: world.view.spell(path),
        format,
        source: undefined,
        patch: undefined,
        own: true,
        emitted: true,
      }
    })
  return [...world.view.units.values(), ...created]
    .filter((unit) => unit.emitted && (unit.own || full || amended.has(unit.key)))
    .filter((unit) => !unit.source || !parts.has(unit.source.file))
    .map(outputOf)
}
