/** What `mod init --workflow` adds to a project. */
export const workflow = {
  '.github/workflows/mod.yml': `# Checks each pull request, and makes a release of each tag that starts with v.
#
# Set these under Settings > Secrets and variables > Actions:
#   variable MODWRIGHT         what \`npm install -g\` is given: the URL of Modwright's tarball or git repository
#   variable BASE_REPOSITORY   owner/name of a private repository with your copy of the game, if the mod has a base
#   secret   BASE_TOKEN        a token that can read that repository
#
# Before you add the game's files to that repository, give it a .gitattributes with the one line \`* -text\`.
# Without it git changes their line ends, and a release made here has other bytes than yours.
name: mod
on:
  pull_request:
  push:
    tags: ['v*']
jobs:
  mod:
    runs-on: ubuntu-latest
    permissions:
      contents: write
    env:
      MODWRIGHT: \${{ vars.MODWRIGHT }}
      MOD_BASE: \${{ vars.BASE_REPOSITORY && '.base' || '' }}
    steps:
      - uses: actions/checkout@v4
      - if: vars.BASE_REPOSITORY
        uses: actions/checkout@v4
        with:
          repository: \${{ vars.BASE_REPOSITORY }}
          token: \${{ secrets.BASE_TOKEN }}
          path: .base
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm install -g "\${MODWRIGHT:?Set the variable MODWRIGHT}"
      - run: mod check --frozen --format github
      - if: github.ref_type == 'tag'
        run: mod release && gh release create "$GITHUB_REF_NAME" release/* --generate-notes
        env:
          GH_TOKEN: \${{ github.token }}
`,
}
