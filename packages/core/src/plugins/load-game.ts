import {remember} from '@modwright/source/internal'
import type {Game} from '../game/game.ts'
import type {PluginRef} from '../game/settings.ts'
import {importModule} from './import-module.ts'
import {importPlugin, type LoadedPlugin} from './import-plugin.ts'
import {withPlugins, type ExtendedGame} from './with-plugins.ts'

const games = new Map<string, ReturnType<typeof importModule>>()
const loaded = new Map<string, Promise<LoadedPlugin>>()

/** The same plugin with the same options is made once in each thread. */
export function loadPlugin(ref: PluginRef, files?: string[]): Promise<LoadedPlugin> {
  const {name, url, version, options, globs} = ref
  return remember(loaded, JSON.stringify([name, url, version, options, globs]), () => importPlugin(ref, files))
}

export async function loadGame(url: string, plugins: PluginRef[] = []): Promise<ExtendedGame> {
  const game = (await remember(games, url, () => importModule(url))).default as Game
  return withPlugins(game, await Promise.all(plugins.map((plugin) => loadPlugin(plugin))))
}
