import {didYouMean, listed, quote, sameName, type Placed} from '@modwright/source/internal'
import type {Config} from '../config/load-config.ts'
import {isWithin, realPath} from '../disk/paths.ts'
import {findPlugins} from '../plugins/find-plugins.ts'
import {loadGame} from '../plugins/load-game.ts'
import {loadPlugins, type Plugins} from '../plugins/load-plugins.ts'
import type {Resolved} from './resolve.ts'

/** Loads the plugins of a required mod, if the project allows each of them. They are a stranger's code. */
export async function pluginsOf({name, root, config, entry, file}: Resolved, top: Config): Promise<Plugins> {
  const {plugins: wanted, sought} = await findPlugins(root, config.file)
  const [, allowance] = Object.entries(top.allowedPlugins?.value ?? {}).find(([mod]) => sameName(mod, name)) ?? []
  const allowed = allowance?.value ?? []
  const plain = (plugin: string): string => plugin.replaceAll('\\', '/').replace(/^\.\//, '').toLowerCase()
  const allowing = (plugin: string): Placed<string> | undefined =>
    allowed.find(({value}) => plain(value) === plain(plugin))
  const names = wanted.map((each) => each.name)
  const unasked = names.filter((each) => !allowing(each))
  const stray = wanted.find(({files}) => files.some((each) => !isWithin(realPath(root), each)))

  for (const {value, place} of allowed)
    if (!names.some((each) => plain(each) === plain(value)))
      top.file.complain(place, `${quote(name)} has no plugin ${quote(value)}.`, didYouMean(value, names))
  if (stray)
    config.file.complain(
      stray.place,
      `The plugin ${quote(stray.name)} has files outside the folder of ${quote(name)}, so it is not run.`,
    )
  else if (unasked.length > 0)
    file.complain(
      entry.place,
      `${quote(name)} needs ${listed(unasked.map(quote))}, and a plugin is a program that can do anything on your computer.`,
      `If you trust it, add this to your mod.yaml: \`allow_plugins: {${name}: [${names.join(', ')}]}\`.`,
    )
  if (wanted.length === 0 || stray || unasked.length > 0 || config.file.hasErrors)
    return {refs: [], schemas: [], files: sought}
  const plugins = await loadPlugins(root, config.file, await loadGame(top.gameUrl))
  return {...plugins, refs: plugins.refs.map((ref) => ({...ref, mod: name, place: allowing(ref.name)?.place ?? 0}))}
}
