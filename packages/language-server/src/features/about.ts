import path from 'node:path'
import {defaultCodePage} from '@modwright/source/internal'
import {keyOf, fileOf} from '../project/documents.ts'
import {knowsMeanings} from '../project/source.ts'
import type {Workspace} from '../project/workspace.ts'

/** What our extension needs to know of the mod that a file is in, if it is in one. */
export async function about(workspace: Workspace, uri: string): Promise<object | undefined> {
  const file = fileOf(uri)
  const folder = file === undefined ? undefined : workspace.folderOf(workspace.copies.originalOf(file) ?? file)
  if (!folder?.state) await folder?.settled()
  if (!folder) return undefined
  const loaded = folder.state
  const base = loaded?.config.base.folders[0]
  const {game} = workspace.settings
  return {
    root: folder.root,
    isProject: !folder.isImplied,
    isFreelancer: !!loaded && knowsMeanings({loaded}),
    base,
    isBaseOfSetting:
      !!game && !!base && loaded.config.base.folders.length === 1 && keyOf(base) === keyOf(path.resolve(game)),
    codePage: loaded?.config.settings.codePage ?? defaultCodePage,
  }
}
