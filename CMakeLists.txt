# Has cargo build the library, and defines the same targets as an installed copy does. As a project of its
# own, it also builds the program and the tests, and installs. docs/installing.md has the commands.
cmake_minimum_required(VERSION 3.14)
project(apnum LANGUAGES NONE)

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" is_top_level)
option(APNUM_INSTALL "Build the apnum program too, and install everything" ${is_top_level})
option(APNUM_TESTS "Build the C tests" ${is_top_level})
option(APNUM_CXX_TESTS "Build the C++ tests too, and libgmpxx" ON)
option(APNUM_GMP_TESTS "Build the tests of libgmp too" ON)
if(APPLE AND NOT "${CMAKE_OSX_ARCHITECTURES}" MATCHES "^(arm64|x86_64)?$")
  message(FATAL_ERROR "apnum is built for one of arm64 and x86_64 at a time, and CMAKE_OSX_ARCHITECTURES is "
                      "${CMAKE_OSX_ARCHITECTURES}. Build each in a folder of its own, and join the libraries with lipo.")
endif()
if(is_top_level OR APNUM_TESTS)
  enable_language(C)
endif()

find_program(APNUM_CARGO cargo HINTS "$ENV{HOME}/.cargo/bin" "$ENV{USERPROFILE}/.cargo/bin")
if(NOT APNUM_CARGO)
  message(FATAL_ERROR "Building apnum needs Rust's cargo.")
endif()

# On Windows, Rust's default target need not be the compiler's.
set(default_target "")
if(WIN32)
  set(processor x86_64)
  if("${CMAKE_C_COMPILER_ARCHITECTURE_ID}${CMAKE_CXX_COMPILER_ARCHITECTURE_ID}" MATCHES "ARM64")
    set(processor aarch64)
  elseif(CMAKE_SIZEOF_VOID_P EQUAL 4)
    set(processor i686)
  endif()
  if(MINGW)
    set(default_target ${processor}-pc-windows-gnu)
  else()
    set(default_target ${processor}-pc-windows-msvc)
  endif()
endif()
set(APNUM_RUST_TARGET "${default_target}" CACHE STRING "Rust's name of the platform, if not this one")
set(rust_target "${APNUM_RUST_TARGET}")
if(APPLE AND CMAKE_OSX_ARCHITECTURES)
  string(REPLACE arm64 aarch64 processor "${CMAKE_OSX_ARCHITECTURES}")
  if(NOT rust_target AND CMAKE_SYSTEM_NAME STREQUAL Darwin)
    set(rust_target ${processor}-apple-darwin)
  elseif(NOT rust_target MATCHES "^${processor}-")
    message(FATAL_ERROR "Set APNUM_RUST_TARGET to suit CMAKE_OSX_ARCHITECTURES, which is ${CMAKE_OSX_ARCHITECTURES}.")
  endif()
endif()
if((is_top_level OR APNUM_TESTS) AND APNUM_CXX_TESTS)
  enable_language(CXX)
endif()
set(APNUM_CARGO_DIR "${CMAKE_CURRENT_BINARY_DIR}/cargo" CACHE PATH "Where cargo builds")

set(built "${APNUM_CARGO_DIR}/release")
if(rust_target)
  set(built "${APNUM_CARGO_DIR}/${rust_target}/release")
  set(cargo_target --target "${rust_target}")
endif()
if(rust_target MATCHES "^wasm")
  set(APNUM_INSTALL OFF)
endif()
if(NOT APNUM_INSTALL)
  set(cargo_parts --lib --no-default-features)
endif()

set(archive "${built}/libapnum.a")
set(unsealed "${built}/libapnum_unsealed.a")
# On Windows and macOS, Rust brings no mathematical functions of its own.
set(seal "${CMAKE_COMMAND}" -E copy)
set(is_elf FALSE)
set(binutils "")
set(exports "")
set(shared "")
set(import "")
set(system_libraries "")
if(WIN32)
  set(shared "${built}/apnum.dll")
  set(import "${built}/libapnum.dll.a")
  set(system_libraries ntdll userenv ws2_32 dbghelp)
  if(NOT MINGW)
    set(import "${built}/apnum.dll.lib")
    set(archive "${built}/apnum.lib")
    set(unsealed "${built}/apnum_unsealed.lib")
  endif()
elseif(APPLE)
  set(shared "${built}/libapnum.dylib")
elseif(NOT rust_target MATCHES "^wasm")
  set(shared "${built}/libapnum.so")
  set(is_elf TRUE)
  if(CMAKE_CROSSCOMPILING AND NOT DEFINED ENV{CROSS_COMPILE} AND CMAKE_OBJCOPY MATCHES "^(.*-linux-[a-z]*-)objcopy$")
    set(binutils "CROSS_COMPILE=${CMAKE_MATCH_1}")
  endif()
  set(seal "${CMAKE_COMMAND}" -E env ${binutils} sh packaging/seal)
  set(exports "ap_*")
  set(system_libraries pthread dl m)
endif()

# make names a job server that it does not pass on, and Rust's tools would warn of that.
set(without_make "${CMAKE_COMMAND}" -E env --unset=MAKEFLAGS --unset=MFLAGS)
set(cargo ${without_make} "${APNUM_CARGO}")
set(cargo_options --release --locked ${cargo_parts} ${cargo_target} --target-dir "${APNUM_CARGO_DIR}")
if(shared)
  add_custom_target(apnum_cargo ALL
    COMMAND ${cargo} build ${cargo_options}
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
    BYPRODUCTS "${shared}" ${import}
    USES_TERMINAL VERBATIM)
  add_custom_command(OUTPUT "${archive}"
    COMMAND ${cargo} build ${cargo_options} -p apnum -p apnum-unsealed
    COMMAND ${seal} "${unsealed}" "${archive}" ${exports}
    COMMAND "${CMAKE_COMMAND}" -E remove "${unsealed}"
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
    DEPENDS "${shared}" packaging/seal
    VERBATIM)
else()
  add_custom_target(apnum_cargo ALL
    COMMAND ${cargo} rustc --crate-type staticlib ${cargo_options}
    COMMAND "${CMAKE_COMMAND}" -E env "AR=${CMAKE_AR}" sh packaging/seal-wasm "${archive}"
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
    BYPRODUCTS "${archive}"
    USES_TERMINAL VERBATIM)
endif()
# Not part of ALL, so that only those who link or install the static library need its tools.
add_custom_target(apnum_archive DEPENDS "${archive}")
add_dependencies(apnum_archive apnum_cargo)

add_library(apnum::static STATIC IMPORTED GLOBAL)
set_target_properties(apnum::static PROPERTIES IMPORTED_LOCATION "${archive}" INTERFACE_LINK_LIBRARIES "${system_libraries}")
if(is_elf)
  set_target_properties(apnum::static PROPERTIES INTERFACE_LINK_OPTIONS "-Wl,--gc-sections")
endif()
add_dependencies(apnum::static apnum_archive)

if(shared)
  add_library(apnum::apnum SHARED IMPORTED GLOBAL)
  set_target_properties(apnum::apnum PROPERTIES IMPORTED_LOCATION "${shared}")
  if(WIN32)
    set_target_properties(apnum::apnum PROPERTIES IMPORTED_IMPLIB "${import}")
  elseif(APPLE)
    set_target_properties(apnum::apnum PROPERTIES IMPORTED_SONAME "@rpath/libapnum.dylib")
  else()
    set_target_properties(apnum::apnum PROPERTIES IMPORTED_NO_SONAME TRUE)
  endif()
else()
  add_library(apnum::apnum STATIC IMPORTED GLOBAL)
  set_target_properties(apnum::apnum PROPERTIES IMPORTED_LOCATION "${archive}")
endif()
add_dependencies(apnum::apnum apnum_cargo)

foreach(library apnum::apnum apnum::static)
  target_include_directories(${library} INTERFACE "${CMAKE_CURRENT_SOURCE_DIR}/include")
endforeach()

add_library(apnum::compat INTERFACE IMPORTED GLOBAL)
target_include_directories(apnum::compat INTERFACE "${CMAKE_CURRENT_SOURCE_DIR}/include/apnum/compat")

include(packaging/gmp/targets.cmake)

if(APNUM_INSTALL)
  get_filename_component(cargo_folder "${APNUM_CARGO}" DIRECTORY)
  find_program(APNUM_RUSTC rustc HINTS "${cargo_folder}")
  set(APNUM_LIBDIR lib CACHE STRING "The library folder, relative to the prefix or absolute")
  # It runs on this machine, whatever the target. Only Windows needs the suffix, and the others do not mind.
  set(installer "${CMAKE_CURRENT_BINARY_DIR}/apnum-layout.exe")
  add_custom_command(OUTPUT "${installer}"
    COMMAND ${without_make} "${APNUM_RUSTC}" --edition=2024 packaging/install.rs -o "${installer}"
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
    DEPENDS packaging/install.rs
    VERBATIM)
  add_custom_target(apnum_installer ALL DEPENDS "${installer}")
  add_dependencies(apnum_installer apnum_archive ${gmp_targets})
  install(CODE "
    get_filename_component(prefix \"\${CMAKE_INSTALL_PREFIX}/\" ABSOLUTE)
    execute_process(
      COMMAND [==[${CMAKE_COMMAND}]==] -E env [==[CC=${CMAKE_C_COMPILER}]==] [==[INSTALL_NAME_TOOL=${CMAKE_INSTALL_NAME_TOOL}]==]
              [==[${installer}]==] install [==[${built}]==] \"\${prefix}\" [==[${APNUM_LIBDIR}]==] \"--destdir=\$ENV{DESTDIR}\"
      WORKING_DIRECTORY [==[${CMAKE_CURRENT_SOURCE_DIR}]==]
      RESULT_VARIABLE failure)
    if(failure)
      message(FATAL_ERROR \"apnum was not installed.\")
    endif()
    message(STATUS \"Installed apnum in \${prefix}\")")
endif()

if(APNUM_TESTS)
  enable_testing()
  add_subdirectory(c_tests)
endif()
