import path from 'node:path'
import {writeFileSync} from 'node:fs'
import {parseArgs} from 'node:util'
import {idOf} from '@modwright/freelancer-model/internal'
import {hintsFrom} from './hints.ts'
import {allRoles, openGame, sampleOf} from './sample.ts'
import {survey, tableText} from './table.ts'

const {values} = parseArgs({options: {retail: {type: 'string'}, install: {type: 'string'}, write: {type: 'boolean'}}})
const corpus = process.env.MOD_CORPUS
const retailFolder = values.retail ?? (corpus && path.join(corpus, 'retail'))
const modFolder = values.install ?? (corpus && path.join(corpus, 'bmod'))
if (!retailFolder || !modFolder) {
  console.error('Usage: npm run survey -- --retail GAME --install MODDED_GAME [--write]')
  process.exit(2)
}

const [retail, mod] = [await openGame(path.resolve(retailFolder)), await openGame(path.resolve(modFolder))]
const text = tableText(survey(retail, mod))
if (values.write) writeFileSync(new URL('../../../freelancer-model/src/roles/habits.ts', import.meta.url), text)
else {
  console.log(`${text}\n// For a reader to take up by hand:`)
  for (const role of allRoles())
    for (const hint of hintsFrom(sampleOf(retail, role))) console.log(`// ${idOf(role)}: ${hint}`)
}
