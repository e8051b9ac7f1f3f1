import path from 'node:path'
import {ESLint} from 'eslint'
import {expect, test} from 'vitest'
import {repository} from './folders.js'

test.each([
  ['core', "export {iniParse} from '@modwright/plugin-ini'", 1],
  ['core', "await import('../../plugin-ini/src/index.ts')", 1],
  ['plugin-dll', "export {Project} from '@modwright/core'", 1],
  ['plugin-dll', "export {Entry} from '@modwright/plugin-ini/internal'", 1],
  ['plugin-bini', "export {Entry} from '@modwright/plugin-ini/internal'", 0],
])('in %s, `%s` breaks the import table %i times', async (name, code, errors) => {
  const [result] = await new ESLint({cwd: repository}).lintText(code, {
    filePath: path.join(repository, 'packages', name, 'src/probe.ts'),
  })
  expect(result.errorCount).toBe(errors)
})
