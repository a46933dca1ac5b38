name: CI

on:
  pull_request:
  # The release workflow runs these tests on each push to main.
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    name: Node ${{ matrix.node }}
    runs-on: ubuntu-latest
    # Debian, because the tests use its chromium, redis-server and valkey-server packages. Ubuntu's chromium is a snap.
    container:
      image: node:${{ matrix.node }}-trixie
      options: --init
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22, 24]
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - run: npm test
        env:
          REQUIRE_VALKEY: 1
