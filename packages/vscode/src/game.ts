import {ConfigurationTarget, window, workspace} from 'vscode'

export const gameSetting = (): string | undefined =>
  workspace.getConfiguration('modwright').get<string>('game') || undefined

export async function askForFolder(title: string): Promise<string | undefined> {
  const picked = await window.showOpenDialog({title, canSelectFiles: false, canSelectFolders: true})
  return picked?.[0]?.fsPath
}

/** It is kept for the user and not for the mod, as each member of a team has the game somewhere else. */
export async function chooseGame(): Promise<string | undefined> {
  const folder = await askForFolder("The game's folder, which has DATA and EXE in it")
  if (folder) await workspace.getConfiguration('modwright').update('game', folder, ConfigurationTarget.Global)
  return folder
}
