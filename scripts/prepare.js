// npm runs this before it packs the tool, also when it installs from a git URL.
import {execSync} from 'node:child_process'
import {existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync} from 'node:fs'
import path from 'node:path'

const {env} = process

/**
 * For a git URL, npm runs `npm install` in a temporary clone, and passes -g on to it. That puts a link to the clone
 * where the tool is about to be unpacked, and the clone is then deleted. This gives npm its empty folder back.
 */
function unlinkTemporaryClone() {
  if (!path.basename(process.cwd()).startsWith('git-clone')) return
  const prefix = env.npm_config_global_prefix ?? ''
  const target = path.join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', env.npm_package_name)
  if (!existsSync(target) || !lstatSync(target).isSymbolicLink() || realpathSync(target) !== realpathSync('.')) return
  unlinkSync(target)
  mkdirSync(target)
}

// The setup runs pnpm, which would run this again; and npm runs it twice in a clone, where the second time will do.
if (!env.npm_config_user_agent?.startsWith('pnpm') && !env._PACOTE_NO_PREPARE_) {
  unlinkTemporaryClone()
  // The settings of `npm install -g` would make the setup's own installs global too.
  const kept = Object.entries(env).filter(([name]) => !/^npm_config_(global|location|prefix|dry_run)$/i.test(name))
  // CI lets pnpm replace npm's node_modules without asking. Standard output is left to `npm pack`.
  execSync('npm run setup', {env: {...Object.fromEntries(kept), CI: 'true'}, stdio: ['ignore', 2, 2]})
}
