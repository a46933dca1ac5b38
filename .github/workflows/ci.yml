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
    # Debian, because the tests use its chromium and redis-server packages. Ubuntu's chromium is a snap.
    container:
      image: node:${{ matrix.node }}-bookworm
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
      - name: Add the backports, which have Valkey
        run: echo "deb http://deb.debian.org/debian bookworm-backports main" > /etc/apt/sources.list.d/backports.list
      - run: npm test
        env:
          REQUIRE_VALKEY: 1
