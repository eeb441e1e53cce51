name: Build

on: [push, pull_request, workflow_dispatch]

permissions:
  contents: read

jobs:
  debian:
    runs-on: ubuntu-24.04
    container: debian:12
    steps:
      # Without git the checkout is no repository, and .ci/lint finds no sources.
      - name: Install git
        run: |
          apt-get update
          apt-get install -y --no-install-recommends ca-certificates git
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/checkout@v6
      - name: Build and test
        run: .ci/run
      - name: Package
        run: cd build && cpack
      - uses: actions/upload-artifact@v6
        with:
          name: gyradius-debian
          path: build/gyradius_*.deb
          if-no-files-found: error

  # Debian's fonts go into the other two packages, so that a report is set alike on all three systems.
  fonts:
    runs-on: ubuntu-24.04
    container: debian:12
    steps:
      - name: Install the fonts
        run: |
          apt-get update
          apt-get install -y --no-install-recommends ca-certificates git fonts-inter fonts-liberation2 fonts-dejavu-core \
            libzip-dev libfast-float-dev nlohmann-json3-dev
      - uses: actions/checkout@v6
      - run: resources/packaging/collect-fonts build-fonts
      - uses: actions/upload-artifact@v6
        with:
          name: fonts
          path: build-fonts
          if-no-files-found: error

  windows:
    needs: fonts
    runs-on: windows-2025
    defaults:
      run:
        shell: msys2 {0}
    env:
      PYTHONUTF8: 1
    steps:
      - name: Keep the line endings
        shell: pwsh
        run: git config --global core.autocrlf false
      - uses: actions/checkout@v6
      - uses: actions/download-artifact@v7
        with:
          name: fonts
          path: build-fonts
      - uses: msys2/setup-msys2@v2
        with:
          msystem: UCRT64
          update: true
          install: bzip2 curl diffutils make tar
          pacboy: >-
            gcc:p cmake:p ninja:p pkgconf:p python:p nsis:p
            qt6-base:p qt6-charts:p qt6-svg:p qt6-tools:p qt6-translations:p qt6-imageformats:p
            nlohmann-json:p fast_float:p libutf8proc:p libzip:p libiconv:p gtest:p poppler:p
      - name: Build what MSYS2 lacks
        run: resources/packaging/windows/build-dependencies build-dependencies
      - name: Build
        run: |
          cmake -S . -B build -G Ninja -DCMAKE_PREFIX_PATH="$PWD/build-dependencies" -DGYRADIUS_FONTS="$PWD/build-fonts"
          cmake --build build
      - name: Test
        run: ctest --test-dir build --output-on-failure --no-tests=error
      - name: Package
        run: cd build && cpack
      - uses: actions/upload-artifact@v6
        with:
          name: gyradius-windows
          path: build/gyradius-*.exe
          if-no-files-found: error

  macos:
    needs: fonts
    runs-on: macos-15
    env:
      # Homebrew's libraries are built for the system that installs them.
      MACOSX_DEPLOYMENT_TARGET: "15.0"
    steps:
      - uses: actions/checkout@v6
      - uses: actions/download-artifact@v7
        with:
          name: fonts
          path: build-fonts
      - name: Install the libraries
        run: >-
          brew install cmake ninja qtbase qtcharts qtsvg qttools qttranslations qtimageformats
          nlohmann-json eigen@3 fast_float ginac dxflib utf8proc libzip googletest poppler
      - name: Build
        run: |
          cmake -S . -B build -G Ninja -DCMAKE_PREFIX_PATH="$(brew --prefix eigen@3);$(brew --prefix)" \
            -DGYRADIUS_FONTS="$PWD/build-fonts"
          cmake --build build
      - name: Test
        run: ctest --test-dir build --output-on-failure --no-tests=error
      - name: Package
        run: cd build && cpack
      - uses: actions/upload-artifact@v6
        with:
          name: gyradius-macos
          path: build/gyradius-*.dmg
          if-no-files-found: error
