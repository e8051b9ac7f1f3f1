import {writeEditorFiles} from '@modwright/deploy/internal'
import {games} from '../games.ts'
import {findRoot} from '../open-project.ts'
import type {Call} from '../options.ts'

export async function schemas({cwd}: Call<unknown>): Promise<number> {
  const files = await writeEditorFiles(findRoot(cwd), games)
  process.stdout.write(files.map((file) => `Wrote ${file}\n`).join('') || 'This game has no schemas.\n')
  return 0
}
