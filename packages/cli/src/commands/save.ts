import {existsSync} from 'node:fs'
import path from 'node:path'
import {editSave, showSave} from '@modwright/game-iwar2/internal'
import type {Call, Flags} from '../options.ts'
import {printMessages} from '../output/print-result.ts'

export async function show(call: Call<Flags>): Promise<number> {
  const [file = ''] = call.args
  const {yaml, messages} = showSave(path.resolve(call.cwd, file))
  if (messages.length > 0)
    await printMessages({messages, written: [], removed: []}, call, () => `${file} cannot be shown.`)
  else process.stdout.write(yaml)
  return messages.length > 0 ? 1 : 0
}

export async function edit(call: Call<Flags>): Promise<number> {
  const [file = '', ...written] = call.args
  const changes = written.map((each) => {
    const named = path.resolve(call.cwd, each)
    return each.includes('=') && !existsSync(named) ? {assignment: each} : {file: named}
  })
  const {messages, changed, backup} = editSave(path.resolve(call.cwd, file), changes)
  await printMessages({messages, written: backup ? [file] : [], removed: []}, call, () =>
    backup
      ? `Changed ${changed.join(', ')}. The old file is kept as ${path.basename(backup)}.`
      : `${file} was not changed${messages.length > 0 ? '' : ': it already says all that'}.`,
  )
  return messages.length > 0 ? 1 : 0
}
