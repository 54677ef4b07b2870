# Builds every package, and leaves them as the run's artifacts. It publishes nothing.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/test.yml

  linux:
    strategy:
      fail-fast: false
      matrix:
        # The Debian and npm packages need the builder's glibc or a later one.
        system: [ubuntu-22.04, ubuntu-22.04-arm]
    runs-on: ${{ matrix.system }}
    env:
      DEBFULLNAME: ${{ vars.DEBFULLNAME }}
      DEBEMAIL: ${{ vars.DEBEMAIL }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: rustup toolchain install stable --profile minimal --no-self-update && rustup default stable
      - run: sudo apt-get update && sudo apt-get install -y libjna-java default-jdk-headless
      - run: pip install ziglang
      - run: make test-packages jar
      - run: cargo package --locked
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.system }}
          if-no-files-found: error
          path: |
            target/packages/*
            target/package/*.crate
            target/apnum-*.tar.gz
            target/aarithmetic.jar

  elsewhere:
    strategy:
      fail-fast: false
      matrix:
        system: [macos-15, windows-2022]
    runs-on: ${{ matrix.system }}
    env:
      ARCHFLAGS: -arch arm64
      _PYTHON_HOST_PLATFORM: ${{ matrix.system == 'macos-15' && 'macosx-11.0-arm64' || 'win-amd64' }}
      MACOSX_DEPLOYMENT_TARGET: "11.0"
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - name: Put cl on PATH
        if: runner.os == 'Windows'
        run: |
          $studio = & "${env:ProgramFiles(x86)}/Microsoft Visual Studio/Installer/vswhere.exe" -latest -property installationPath
          & "$studio/Common7/Tools/Launch-VsDevShell.ps1" -Arch amd64 -SkipAutomaticLocation
          'PATH', 'INCLUDE', 'LIB' | ForEach-Object { "$_=$([Environment]::GetEnvironmentVariable($_))" } >> $env:GITHUB_ENV
      - run: rustup toolchain install stable --profile minimal --no-self-update && rustup default stable
      - run: pip install build conan
      - run: python -m build --wheel --outdir target/packages bindings/python
      - run: npm pack --pack-destination ../../target/packages
        working-directory: bindings/node
      - run: conan profile detect && conan create packaging/conan --no-remote
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.system }}
          if-no-files-found: error
          path: target/packages/*
