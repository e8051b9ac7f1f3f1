// npm runs this before it packs the tool, also when it installs from a git URL.
import {execSync} from 'node:child_process'

// The setup runs pnpm, which would run this again.
if (!process.env.npm_config_user_agent?.startsWith('pnpm')) {
  // The settings of `npm install -g` would make the setup's own installs global too.
  const kept = Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(global|location|prefix|dry_run)$/i.test(name),
  )
  // CI lets pnpm replace npm's node_modules without asking. Standard output is left to `npm pack`.
  execSync('npm run setup', {env: {...Object.fromEntries(kept), CI: 'true'}, stdio: ['ignore', 2, 2]})
}
