name: release
on:
  push:
    tags: ['v*']
permissions:
  contents: read
jobs:
  programs:
    strategy:
      matrix:
        include:
          - {os: windows-latest, made: mod.exe, name: mod.exe}
          - {os: ubuntu-latest, made: mod, name: mod-linux}
          - {os: macos-latest, made: mod, name: mod-macos}
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm run exe -- --out made
      - run: made/${{ matrix.made }} -C examples/kestrel release
      - run: mkdir -p release && cp made/${{ matrix.made }} release/${{ matrix.name }}
      - if: matrix.os == 'ubuntu-latest'
        run: npm run vsix
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.name }}
          path: release/
  publish:
    needs: programs
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: release
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" release/* --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
