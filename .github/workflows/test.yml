name: test
on: [push, pull_request]
permissions:
  contents: read
jobs:
  test:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - run: scripts/test
      - name: Upload the waveforms, views and pictures of the failed cases
        if: failure() || cancelled()
        uses: actions/upload-artifact@v4
        with:
          name: failures
          path: |
            build/failures
            build/tb/families/*/*.scn
          if-no-files-found: ignore
