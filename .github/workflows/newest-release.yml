# Tries the newest Vulkan-Headers tag every week. This workflow has not been run.
name: Newest release
on:
  schedule: [{cron: "17 5 * * 1"}]
  workflow_dispatch:
permissions: {contents: read}
jobs:
  try:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 25}
      - run: |
          tags=$(git ls-remote --tags --refs --sort=v:refname https://github.com/KhronosGroup/Vulkan-Headers 'v[0-9]*')
          scripts/try-release "${tags##*/}"
