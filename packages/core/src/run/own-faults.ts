import {pushTo, quote} from '@modwright/source/internal'
import type {Config} from '../config/load-config.ts'
import type {FoundMod} from '../config/requirements.ts'
import {hashOf} from '../disk/stamp.ts'
import type {ModName} from '../game/mods.ts'
import type {LinkDiagnostic} from '../game/scanned-file.ts'
import type {PluginRef} from '../game/settings.ts'
import {alreadyKnown, fingerprintOf, type Fingerprint} from '../link/fingerprint.ts'
import {loadGame} from '../plugins/load-game.ts'
import type {ExtendedGame} from '../plugins/with-plugins.ts'
import type {ScanCache} from '../scan/cache.ts'

/** The project as if it only required one mod, and had no sources. */
function configOf(config: Config, {mod}: FoundMod, game: ExtendedGame, plugins: PluginRef[]): Config {
  const required = config.required.filter((each) => each.mod === mod || mod.sees.includes(each.mod.name))
  return {
    ...config,
    game,
    required,
    leavesOutOwnSources: true,
    language: config.about.language,
    settings: {...config.settings, plugins, mods: required.map((each) => each.mod)},
  }
}

type Row = [file: string, rule: string, subject: string, near: string]

const rowOf = ({file, rule, subject, near}: Fingerprint): Row => [file, rule, subject, near()]

/**
 * Leaves out what a required mod has by itself. What stands in one and comes from the combination says so. `checkAlone`
 * is called only for a mod in which something was found, and its answer is kept while the mod and the findings stay.
 */
export async function withoutFaultsOfRequired(
  diagnostics: LinkDiagnostic[],
  config: Config,
  cache: ScanCache,
  checkAlone: (config: Config) => Promise<LinkDiagnostic[]>,
): Promise<LinkDiagnostic[]> {
  const byMod = new Map<ModName, LinkDiagnostic[]>()
  for (const each of diagnostics)
    pushTo(byMod, config.rules.get(each.rule)?.fatal ? undefined : each.file?.sourceAt(each.place).mod, each)
  const kept = byMod.get(undefined) ?? []
  for (const found of config.required) {
    const {name, sees} = found.mod
    const suspects = new Map(byMod.get(name)?.map((each) => [fingerprintOf(each) as Fingerprint, each]))
    if (suspects.size === 0) continue
    const isBelow = (mod: ModName): boolean => mod !== undefined && (mod === name || sees.includes(mod))
    const key = hashOf(
      JSON.stringify([
        config.required.flatMap(({mod, hash}) => (isBelow(mod.name) ? hash : [])),
        config.base.folders,
        [...suspects.keys()].map(rowOf),
      ]),
    )
    let [known, rows = []] = JSON.parse(cache.note(`alone ${name}`) ?? '[]') as [string?, Row[]?]
    if (known !== key) {
      const plugins = config.settings.plugins.filter(({mod}) => isBelow(mod))
      const alone = await checkAlone(configOf(config, found, await loadGame(config.gameUrl, plugins), plugins))
      ;[known, rows] = [key, alone.flatMap((each) => fingerprintOf(each) ?? []).map(rowOf)]
      cache.setNote(`alone ${name}`, JSON.stringify([known, rows]))
    }
    const old = alreadyKnown(
      [...suspects.keys()],
      rows.map(([file, rule, subject, near]) => ({file, rule, subject, near: () => near})),
    )
    for (const [print, each] of suspects)
      if (!old.has(print))
        kept.push({
          ...each,
          subject: each.subject ?? each.text,
          text: `${each.text} This comes from combining the mods: ${quote(name)} by itself does not have it.`,
        })
  }
  return kept
}
