name: CI

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # `deno task compat` checks out the releases.
      - uses: denoland/setup-deno@v2
        with:
          deno-version: 2.9.6
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: deno task check
      - name: Test with the real @std/assert, and seed ${{ github.run_number }}
        run: deno test -A --doc --parallel
        env:
          DENO_V8_FLAGS: --random-seed=${{ github.run_number }}
      - name: Run the tests and examples of each release against this source
        run: deno task compat --all
      - name: Build with dnt
        run: deno task build:npm
      - name: Try the dnt build, with the size check and the consumer tests
        run: bash .ci/package npm
        env:
          CHROMIUM: /usr/bin/google-chrome
      - name: Build the site, check its links and try it in a browser
        run: bash .ci/site
        env:
          CHROMIUM: /usr/bin/google-chrome

  pages:
    if: github.ref == 'refs/heads/main'
    needs: test
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      contents: read
      pages: write
      id-token: write # GitHub Pages checks through OIDC where a site comes from.
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: denoland/setup-deno@v2
        with:
          deno-version: 2.9.6
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - id: address
        uses: actions/configure-pages@v5
      - run: deno task doc
        env:
          SITE_BASE: ${{ steps.address.outputs.base_path }}/
      - uses: actions/upload-pages-artifact@v3
        with:
          path: site
      - id: deploy
        uses: actions/deploy-pages@v4

  publish:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: test
    runs-on: ubuntu-latest
    permissions:
      contents: read
      id-token: write # JSR and npm both trust this workflow through OIDC.
    steps:
      - uses: actions/checkout@v4
      - uses: denoland/setup-deno@v2
        with:
          deno-version: 2.9.6
      - uses: actions/setup-node@v4
        with:
          node-version: 24 # Its npm is new enough for trusted publishing.
      - name: Check that the tag is the version
        run: test "$GITHUB_REF_NAME" = "v$(jq -r .version deno.json)"
      - run: deno task build:npm
      - name: Name this repository in the package, as npm's provenance needs
        working-directory: npm
        run: npm pkg set repository.type=git repository.url="git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
      - name: Publish to JSR, which skips a version that it has
        run: deno publish
      - name: Publish to npm, unless the version is there
        working-directory: npm
        run: |
          release=$(jq -r '.name + "@" + .version' package.json)
          if [ -n "$(npm view "$release" version 2>/dev/null)" ]; then
            echo "$release is on npm already"
            exit 0
          fi
          npm publish --access public --provenance
