import {ZipFile} from 'yazl'
import {under} from './folders.js'
import {config, modFolder, openMod} from './mods.js'

/** The files of a project in a folder of its name. `more` are lines of its mod.yaml. */
export const projectNamed = (name, files = {}, more = '') =>
  under(name, {'mod.yaml': `name: ${name}\nversion: 1.2.0\ngame: freelancer\n${more}`, 'src/.keep': '', ...files})

/** A mod on the small game that requires the folders of these names, each with some more keys. */
export function requiring(entries, files, more = '') {
  const lines = Object.entries(entries).map(
    ([name, keys]) => `  ${name}: {${keys.includes('path:') ? keys : `path: ./${name}${keys && `, ${keys}`}`}}\n`,
  )
  return openMod(modFolder({'mod.yaml': `${config}requires:\n${lines.join('')}${more}`, ...files}))
}

export async function zipOf(files) {
  const zip = new ZipFile()
  for (const [name, content] of Object.entries(files)) zip.addBuffer(Buffer.from(content), name, {compress: false})
  zip.end()
  return Buffer.concat(await zip.outputStream.toArray())
}
