import {writeEditorFiles} from '@modwright/core/internal'
import {games} from '../games.ts'
import {findRoot} from '../open-project.ts'
import type {Call} from '../options.ts'

export async function schemas({cwd}: Call<unknown>): Promise<number> {
  process.stdout.write((await writeEditorFiles(findRoot(cwd), games)).map((file) => `Wrote ${file}\n`).join(''))
  return 0
}
