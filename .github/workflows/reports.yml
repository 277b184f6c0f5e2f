name: Reports

on:
  push:
  pull_request:

permissions:
  contents: read

jobs:
  plan:
    name: What changed
    runs-on: ubuntu-24.04
    outputs:
      base: ${{ steps.affected.outputs.base }}
      matrix: ${{ steps.affected.outputs.matrix }}
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
          cache: pip
      - run: pip install .
      - name: Find the affected projects
        id: affected
        env:
          BASE: ${{ github.event.pull_request.base.sha || github.event.before }}
        run: reportgen affected projects/* --since "$BASE" --matrix 200 >> "$GITHUB_OUTPUT"
      - name: Write the differences to the job summary
        # A project that cannot be calculated fails its own job below, and must not hold up the others.
        continue-on-error: true
        env:
          BASE: ${{ steps.affected.outputs.base }}
        run: reportgen diff projects/* --against "$BASE" --markdown >> "$GITHUB_STEP_SUMMARY"

  build:
    name: ${{ matrix.name }}
    needs: plan
    if: needs.plan.outputs.matrix != '[]'
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        include: ${{ fromJSON(needs.plan.outputs.matrix) }}
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
          cache: pip
      - run: sudo apt-get update -qq && sudo apt-get install -y -qq libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
      - run: pip install .
      - name: Build
        env:
          BASE: ${{ needs.plan.outputs.base }}
          SHARD: ${{ matrix.shard }}
        run: reportgen build projects/* --changed-since "$BASE" --shard "$SHARD" --against "$BASE"
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: reports-${{ strategy.job-index }}
          path: output/
