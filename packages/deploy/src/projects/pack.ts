import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import {projectNameOf, statOf, unpack, unwrapped, type Game} from '@modwright/core/internal'
import {Fault, quotedYaml, withPathHint, yamlScalar} from '@modwright/source/internal'
import {modNameFor} from './create-project.ts'

/** The name that a project has given itself, if it is one. */
async function ownNameOf(origin: string, game: Game): Promise<string | undefined> {
  if (!statOf(origin)?.isFile()) return projectNameOf(origin)
  const temporary = mkdtempSync(path.join(tmpdir(), 'modwright-'))
  try {
    await unpack(origin, temporary)
    return projectNameOf(unwrapped(temporary, await game.importer()))
  } finally {
    rmSync(temporary, {recursive: true, force: true})
  }
}

/** The `requires:` of a project at `root`, for some folders and archives. */
export async function requiresFor(root: string, origins: string[], game: Game): Promise<string> {
  const lines = new Map<string, string>()
  for (const origin of origins) {
    if (!statOf(origin)) throw new Fault(withPathHint(`${origin} does not exist.`, origin))
    const name =
      (await ownNameOf(origin, game))?.toLowerCase() ??
      modNameFor(origin.replace(/([-_ ]v?\d+(\.\d+)+)?(\.zip|\.flmod)+$/i, ''))
    if (lines.has(name) || name === modNameFor(root))
      throw new Fault(`Two mods would be named ${name}. Rename ${origin}, or leave it out.`)
    lines.set(
      name,
      `  ${yamlScalar(name)}: {path: ${quotedYaml(path.relative(root, origin).split(path.sep).join('/'))}}\n`,
    )
  }
  return `\nrequires:\n${[...lines.values()].join('')}`
}
