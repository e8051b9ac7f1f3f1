import {spawn, type ChildProcess} from 'node:child_process'
import {ProcessExecution, Task, TaskScope, Uri, commands, env, tasks, window, workspace, type Disposable} from 'vscode'
import {askForFolder, gameSetting} from './game.ts'
import type {About, Mods} from './mods.ts'

/** VS Code's own program is a Node too. */
const asNode = {ELECTRON_RUN_AS_NODE: '1'}

export function registerTasks(program: string, mods: Mods): Disposable[] {
  let explorer: ChildProcess | undefined

  async function presentMod(): Promise<About | undefined> {
    const folders = (workspace.workspaceFolders ?? []).map(({uri}) => Uri.joinPath(uri, 'mod.yaml'))
    for (const uri of [window.activeTextEditor?.document.uri ?? [], ...folders].flat()) {
      const about = await mods.about(uri)
      if (about) return about
    }
    return undefined
  }

  const argumentsFor = ({root, base, isBaseOfSetting}: About, words: string[]): string[] => [
    ...[program, '-C', root, ...words],
    ...(isBaseOfSetting && base ? ['--base', base] : []),
  ]

  async function runTask(about: About, ...words: string[]): Promise<void> {
    const execution = new ProcessExecution(process.execPath, argumentsFor(about, words), {cwd: about.root, env: asNode})
    await tasks.executeTask(
      new Task({type: 'process'}, TaskScope.Workspace, words[0] ?? '', 'Modwright', execution, []),
    )
  }

  async function install(about: About): Promise<void> {
    const other = 'Another folder…'
    const known = [...new Set([gameSetting(), about.base])].flatMap((folder) => folder ?? [])
    const picked = await window.showQuickPick([...known, other], {title: 'Install in which copy of the game?'})
    const game = picked === other ? await askForFolder('The game to install in') : picked
    if (game) await runTask(about, 'install', game)
  }

  function explore(about: About): void {
    explorer?.kill()
    const started = (explorer = spawn(process.execPath, argumentsFor(about, ['explore']), {
      env: {...process.env, ...asNode},
    }))
    started.stderr.on('data', (text) => void window.showErrorMessage(String(text)))
    started.stdout.on('data', (text) => {
      const address = /http:\/\/\S+/.exec(String(text))?.[0]
      if (address) void env.openExternal(Uri.parse(address))
    })
  }

  const register = (name: string, run: (about: About) => unknown): Disposable =>
    commands.registerCommand(`modwright.${name}`, async () => {
      const about = await presentMod()
      if (!about) return window.showErrorMessage('Open a file of a mod first.')
      if (!about.isProject)
        return window.showErrorMessage('This needs a mod.yaml. `mod import` makes a project of this folder.')
      if (!workspace.isTrusted)
        return window.showErrorMessage("This runs the mod's plugins, so trust its folder first.")
      await workspace.saveAll()
      return run(about)
    })

  return [
    register('build', (about) => runTask(about, 'build')),
    register('install', install),
    register('explore', explore),
    {dispose: () => explorer?.kill()},
  ]
}
